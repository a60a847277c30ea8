#include "ldraw/bundle.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

// Such a line would speak for the whole of the new file, or start a block in it.
bool reaches_beyond_its_block(std::string_view line) {
  if (take_word(line) != "0") return false;
  const std::string_view word = take_word(line);
  return equals_ignoring_ascii_case(word, "!LLANG") || equals_ignoring_ascii_case(word, "FILE");
}

}  // namespace

std::string Bundle::claim(const std::string& wanted) {
  std::string name = printable(wanted);
  const std::size_t extension = std::min(name.find_last_of('.'), name.size());
  const std::string stem = name.substr(0, extension);
  const std::string ending = name.substr(extension);
  for (std::size_t copy = 2; name.empty() || !taken_.insert(name_key(name)).second;
       copy = std::max(copy + 1, taken_.size())) {
    name = format("{}-{}{}", stem, copy, ending);
  }
  return name;
}

std::string Bundle::add(Model& model, const Block& block) {
  if (const auto known = names_.find(&block); known != names_.end()) return known->second;
  blocks_.emplace_back(&model, &block);
  return names_[&block] = claim(block.name);
}

std::string Bundle::copy_lines(Model& model, const Block& block) {
  const Document& document = *block.document;
  std::string copy;
  for (std::string_view rest = block.text; !rest.empty();) {
    const std::size_t end = std::min(rest.find('\n'), rest.size() - 1) + 1;
    std::string line(trimmed(rest.substr(0, end)));
    rest.remove_prefix(end);
    if (line.empty() || reaches_beyond_its_block(line)) continue;
    if (const auto name = part_name(line)) {
      const Block* const inner = model.resolve(document, document.names.find(*name).value()).block;
      if (inner != nullptr) line.replace(line.size() - name->size(), name->size(), add(model, *inner));
    }
    append_copied_line(copy, std::move(line));
  }
  return copy;
}

std::vector<Bundle::Entry> Bundle::entries() {
  std::vector<Entry> all;
  // Copying a block adds the blocks that it names.
  while (all.size() < blocks_.size()) {
    const auto [model, block] = blocks_[all.size()];
    std::string lines = copy_lines(*model, *block);
    all.push_back({names_[block], std::move(lines)});
  }
  return all;
}

std::string Bundle::text() {
  std::string all;
  for (const Entry& entry : entries()) all += format("0 FILE {}\n{}0 NOFILE\n", entry.name, entry.text);
  return all;
}

}  // namespace llang::ldraw

#include "ldraw/bundle.hpp"

#include <algorithm>
#include <utility>

#include "base/file_names.hpp"
#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "ldraw/textures.hpp"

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
  const std::string stem(without_extension(name));
  const std::string ending(extension_of(name));
  for (std::size_t copy = 2; name.empty() || !taken_.insert(name_key(name)).second;
       copy = std::max(copy + 1, taken_.size())) {
    name = format("{}-{}{}", stem, copy, ending);
  }
  return name;
}

void Bundle::reserve(Model* model, std::string_view name, const Block* definition) {
  if (definition == nullptr) taken_.insert(name_key(name));
  for (std::vector<const Block*> waiting{definition}; !waiting.empty();) {
    const Block* const block = waiting.back();
    waiting.pop_back();
    if (block == nullptr || !reserved_.insert(block).second) continue;
    for (const std::string_view line : lines_of(block->text)) {
      const auto part = part_name(drawn_line(line));
      if (!part) continue;
      waiting.push_back(model->block_named_by(*block->document, drawn_line(line)));
      if (waiting.back() == nullptr) taken_.insert(name_key(*part));
    }
  }
}

std::string Bundle::name_only(const Block& block) {
  const auto [entry, is_new] = names_.try_emplace(&block);
  if (is_new) entry->second = claim(block.name);
  return entry->second;
}

std::string Bundle::add(Model& model, const Block& block) {
  if (!names_.contains(&block)) blocks_.emplace_back(&model, &block);
  return name_only(block);
}

std::string Bundle::add_texture(Model& model, const Document& document, std::string_view name) {
  const auto [known, is_new] = texture_names_.try_emplace({&document, std::string(name)}, name);
  const std::optional<std::string> data = is_new ? texture_data(model, document, name) : std::nullopt;
  if (!data) return known->second;
  const auto [texture, is_new_texture] = textures_by_data_.try_emplace(*data);
  if (is_new_texture) {
    texture->second = claim(std::string(name));
    data_ += format("0 !DATA {}\n{}", texture->second, *data);
  }
  return known->second = texture->second;
}

std::string Bundle::renamed(Model& model, const Document& document, std::string_view line) {
  std::string copy(line);
  const auto replace = [&](std::string_view piece, const std::string& name) {
    // Counted from the end, which an earlier replacement has not moved.
    const auto from_end = static_cast<std::size_t>(line.data() + line.size() - piece.data());
    copy.replace(copy.size() - from_end, piece.size(), name);
  };
  if (const Block* const inner = model.block_named_by(document, drawn_line(line))) {
    replace(part_name(drawn_line(line)).value(), add(model, *inner));
  }
  for (const std::string_view name : texture_names(line)) replace(name, add_texture(model, document, name));
  return copy;
}

std::string Bundle::take_data() { return std::exchange(data_, {}); }

std::vector<Bundle::Entry> Bundle::entries() {
  // Copying a block adds the blocks that it names.
  while (entries_.size() < blocks_.size()) {
    const auto [model, block] = blocks_[entries_.size()];
    std::string copy;
    for (const std::string_view line : lines_of(block->text)) {
      if (!reaches_beyond_its_block(line)) append_copied_line(copy, renamed(*model, *block->document, line));
    }
    entries_.push_back({names_[block], copy + take_data()});
  }
  return entries_;
}

std::string Bundle::text() {
  std::string all;
  for (const Entry& entry : entries()) all += format("0 FILE {}\n{}0 NOFILE\n", entry.name, entry.text);
  return all;
}

}  // namespace llang::ldraw

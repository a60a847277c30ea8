#include "ldraw/studio/studio_writer.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/flatten.hpp"
#include "ldraw/line.hpp"
#include "ldraw/studio/studio_colours.hpp"
#include "ldraw/textures.hpp"
#include "ldraw/zip/zip_writer.hpp"

namespace llang::ldraw {
namespace {

// Studio 2.23 is the first whose saves are not encrypted, and this one is not.
constexpr std::string_view studio_version = "2.23.1_1";

std::string as_studio_text(const std::string& text) {
  return "\xEF\xBB\xBF" + boost::algorithm::replace_all_copy(text, "\n", "\r\n");
}

bool is_primitive(const Block& block) {
  const auto says_so = [](std::string_view line) {
    return take_word(line) == "0" && take_word(line) == "!LDRAW_ORG" &&
           to_lower(take_word(line)).ends_with("primitive");
  };
  return std::ranges::any_of(lines_of(block.text), says_so);
}

// Empty if the block stays in model.ldr: a submodel, a posed part, or one whose name cannot be a file's.
std::string custom_part_path(const Block& block) {
  const std::string key = name_key(block.name);
  const bool is_subpart = key.starts_with("s/");
  const bool is_in_primitives = key.starts_with("48/") || key.starts_with("8/");
  const std::string file = is_subpart || is_in_primitives ? key.substr(key.find('/') + 1) : key;
  const bool is_file_name = is_part_file(file) && file.find_first_of("/:*?\"<>|") == std::string::npos;
  // All that is read from CustomParts is a part, but a block with both geometry and parts may be code.
  const bool is_part = block.declared_part || (block.has_geometry && block.parts().empty());
  if (block.is_main() || !is_file_name || !is_part) return {};
  return format("CustomParts/{}{}", is_subpart ? "s/" : is_in_primitives || is_primitive(block) ? "p/" : "", key);
}

std::string lines_for_studio(const Block& block, const std::map<std::string, std::string>& new_names) {
  std::string text;
  for (std::string_view line : lines_of(block.text)) {
    const auto name = part_name(line);
    const auto renamed = name ? new_names.find(name_key(*name)) : new_names.end();
    if (renamed != new_names.end()) line.remove_suffix(name.value_or("").size());
    text.append(line).append(renamed == new_names.end() ? "" : renamed->second) += '\n';
  }
  return text;
}

std::uint64_t count_parts(Model& model) {
  try {
    return Flattener(model, UINT64_MAX).count(model.main().blocks.front());
  } catch (const Failure&) {
    // A copy that shows a program's faults may have no end of parts.
    return model.main().parts.size();
  }
}

}  // namespace

std::string studio_save(Model& model, const std::map<std::string, std::string>& new_names, std::string thumbnail) {
  const std::shared_ptr<Model> recoloured = model.rewritten(with_studio_colours);
  const Document& document = recoloured->main();
  std::vector<ZipEntry> entries{{"model.ldr", ""}};
  std::string blocks;
  for (const Block& block : document.blocks) {
    const std::string text = format("0 FILE {}\n{}0 NOFILE\n", block.name, lines_for_studio(block, new_names));
    if (std::string path = custom_part_path(block); path.empty()) {
      blocks += text;
    } else {
      entries.push_back({std::move(path), as_studio_text(text)});
    }
  }
  const std::map<std::string, std::string_view> textures(document.data_by_key.begin(), document.data_by_key.end());
  for (const auto& [name, data] : textures) blocks += format("0 !DATA {}\n{}", name, data_lines(data));
  // Studio opens no block for a model that has no submodels.
  const bool is_plain = entries.size() == document.blocks.size() && textures.empty();
  entries.front().bytes = as_studio_text(is_plain ? lines_for_studio(document.blocks.front(), new_names) : blocks);
  if (!thumbnail.empty()) entries.push_back({"thumbnail.png", std::move(thumbnail)});
  entries.push_back({"errorPartList.err", "[]"});
  entries.push_back({".info", format(R"({{"version":"{}","total_parts":{}}})", studio_version, count_parts(model))});
  return make_zip(entries);
}

}  // namespace llang::ldraw

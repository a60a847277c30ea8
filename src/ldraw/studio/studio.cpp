#include "ldraw/studio/studio.hpp"

#include <algorithm>
#include <optional>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/decode.hpp"
#include "ldraw/line.hpp"
#include "ldraw/textures.hpp"
#include "ldraw/zip/zip_archive.hpp"

namespace llang::ldraw {
namespace {

// Every save before Studio 2.23 is encrypted with this one, publicly documented key.
constexpr const char* studio_key = "soho0909";

bool remove_prefix(std::string_view& text, std::string_view prefix) {
  const bool has_it = text.starts_with(prefix);
  if (has_it) text.remove_prefix(prefix.size());
  return has_it;
}

// The name by which part lines mean this entry. Subparts and primitives lie one folder deeper than their names say.
std::optional<std::string> custom_part_name(std::string_view key) {
  if (!key.ends_with(".dat") || !remove_prefix(key, "customparts/")) return std::nullopt;
  if (key.starts_with("s/s/") || key.starts_with("p/")) key.remove_prefix(2);
  remove_prefix(key, "parts/");
  return printable(key);
}

std::string as_embedded_part(const std::string& name, std::string text, const std::string& path) {
  const auto part = parse_document(std::move(text), path);
  std::string blocks;
  for (const Block& block : part->blocks) {
    blocks += format("0 FILE {}\n", block.is_main() ? name : block.name);
    // The first line is the title, by which editors list the part.
    std::string_view rest = block.text;
    if (rest.starts_with('0')) blocks.append(take_line(rest)) += '\n';
    blocks += format("{}{}\n", block.declared_part ? "" : "0 !LDRAW_ORG Unofficial_Part\n", trimmed(rest));
  }
  for (const auto& [key, data] : part->data_by_key) blocks += format("0 !DATA {}\n{}", key, data_lines(data));
  return blocks;
}

}  // namespace

bool is_archive(std::string_view bytes) { return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06"); }

std::unique_ptr<Document> read_studio_archive(std::string_view bytes, const std::string& path) {
  ZipArchive archive(bytes, path);
  std::vector<std::string> keys = archive.entry_names();
  std::ranges::transform(keys, keys.begin(), name_key);
  const auto model = static_cast<std::size_t>(std::ranges::find(keys, "model.ldr") - keys.begin());
  if (model == keys.size())
    refuse_foreign_file(path, "it is a zip archive, but without the model.ldr of a Studio save");
  std::string text = decode(archive.unpack(model, studio_key), path) + "\n";
  const std::size_t custom_parts_offset = text.size();
  for (std::size_t entry = 0; entry < keys.size(); ++entry) {
    if (const auto name = custom_part_name(keys[entry])) {
      const std::string entry_path = format("{}, {}", path, keys[entry]);
      text += as_embedded_part(*name, decode(archive.unpack(entry, studio_key), entry_path), entry_path);
    }
  }
  return parse_document(std::move(text), path, custom_parts_offset);
}

}  // namespace llang::ldraw

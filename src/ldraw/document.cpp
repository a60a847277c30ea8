#include "ldraw/document.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/decode.hpp"
#include "ldraw/line.hpp"
#include "ldraw/studio/studio.hpp"
#include "ldraw/studio/studio_colours.hpp"

namespace llang::ldraw {

std::span<const PartLine> Block::parts() const {
  return std::span(document->parts).subspan(first_part, end_part() - first_part);
}

bool Block::is_main() const { return this == document->blocks.data(); }

std::string_view Document::line_text(Line line) const {
  std::string_view rest = std::string_view(text).substr(line.offset);
  return trimmed(take_line(rest));
}

const Modifiers& Document::modifiers_at(std::uint32_t offset) const {
  static constexpr Modifiers none;
  const auto found = modifiers.find(offset);
  return found == modifiers.end() ? none : found->second;
}

const Block* Document::find_block(std::string_view name) const {
  const auto found = blocks_by_key.find(name_key(name));
  return found == blocks_by_key.end() ? nullptr : &blocks[found->second];
}

const Block& Document::block_of(std::uint32_t part) const {
  return *std::ranges::upper_bound(blocks, part, {}, &Block::end_part);
}

Place Document::place_of(std::uint32_t part) const {
  const Block& block = block_of(part);
  const auto step = std::ranges::upper_bound(block.step_ends, part) - block.step_ends.begin();
  return {.file = display_name(path),
          .line = parts[part].line.number,
          .submodel = block.is_main() ? "" : block.name,
          .step = static_cast<std::uint32_t>(step + 1)};
}

Diagnostic Document::malformed_line(std::uint32_t part) const {
  const std::string_view line = line_text(parts[part].line);
  Place place = place_of(part);
  place.excerpt = abridged(line, 80);
  return error(line_fault(line),
               "a part line is 1, a colour, 12 numbers and a name; save the model again from its editor", place);
}

std::unique_ptr<Document> rewritten(const Document& document,
                                    const std::function<std::string(const Block&)>& new_text) {
  std::string text;
  text.reserve(document.text.size());
  std::size_t copied = 0;
  std::size_t custom_parts_offset = document.custom_parts_offset;
  for (const Block& block : document.blocks) {
    const auto offset = static_cast<std::size_t>(block.text.data() - document.text.data());
    text.append(document.text, copied, offset - copied).append(new_text(block));
    copied = offset + block.text.size();
    if (document.custom_parts_offset != std::string::npos && copied <= document.custom_parts_offset)
      custom_parts_offset = text.size() + (document.custom_parts_offset - copied);
  }
  text.append(document.text, copied);
  return parse_document(std::move(text), document.path, custom_parts_offset);
}

std::unique_ptr<Document> read_document(std::string bytes, const std::string& path) {
  return with_ldraw_colours(is_archive(bytes) ? read_studio_archive(bytes, path)
                                              : parse_document(decode(std::move(bytes), path), path));
}

std::string title_of(const Block& block) {
  std::string_view text = block.text;
  std::string_view first = trimmed(take_line(text));
  const bool is_title = take_word(first) == "0" && !first.starts_with('!') && !first.starts_with("Name:");
  return is_title ? with_single_spaces(first) : "";
}

}  // namespace llang::ldraw

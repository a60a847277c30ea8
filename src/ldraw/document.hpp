#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/interner.hpp"
#include "ldraw/line.hpp"
#include "llang/diagnostic.hpp"

namespace llang::ldraw {

struct Document;

struct Line {
  std::uint32_t offset = 0;  // in Document::text
  std::uint32_t number = 0;
};

// A part line, or a line that cannot be read: that is an error only for whoever needs it.
struct PartLine {
  static constexpr std::uint32_t malformed = UINT32_MAX;

  Line line;
  std::uint32_t name = malformed;  // in Document::names
};

// A "0 !COLOUR" line.
struct ColourDefinition {
  Colour code = 0;
  std::uint32_t line = 0;
  std::string_view text;
};

// Whether a block's header calls it a part, and one from LDraw's official library.
enum class PartHeader : std::uint8_t { None, Unofficial, Official };

// A model, a submodel or an embedded part.
struct Block {
  const Document* document = nullptr;
  std::string name;
  std::uint32_t line = 0;
  std::string_view text;                 // without its FILE and NOFILE lines
  std::uint32_t first_part = 0;          // in Document::parts
  std::vector<std::uint32_t> step_ends;  // the same; empty steps count, as they do in editors
  bool declared_part = false;            // by its header, or as a flexible part
  bool is_flexible = false;              // an editor has bent it into shape
  PartHeader part_header = PartHeader::None;
  bool has_geometry = false;    // it draws more than its parts show, so it cannot be dissolved into them
  std::string_view posed_part;  // "30104.dat", if this is that part as Studio has bent it
  std::vector<ColourDefinition> colours;

  [[nodiscard]] std::uint32_t end_part() const { return step_ends.back(); }
  [[nodiscard]] std::uint32_t step_begin(std::size_t step) const {
    return step == 0 ? first_part : step_ends[step - 1];
  }
  [[nodiscard]] std::span<const PartLine> parts() const;
  [[nodiscard]] bool is_main() const;
};

// One LDraw file.
struct Document {
  std::string path;
  std::string text;
  std::vector<Block> blocks;  // the main model first
  std::vector<PartLine> parts;
  Interner names;
  std::vector<Line> remarks;  // the "0 //" comments and "0 !" commands, for other stages to read
  std::unordered_map<std::string, std::uint32_t> blocks_by_key;
  std::unordered_map<std::string, std::string_view> data_by_key;  // all the text after each "0 !DATA" line
  std::unordered_map<std::uint32_t, Modifiers> modifiers;         // by Line::offset; few lines have any
  Diagnostics warnings;
  std::size_t custom_parts_offset = std::string::npos;  // see parse_document
  bool may_have_studio_colours = false;

  [[nodiscard]] const Modifiers& modifiers_at(std::uint32_t offset) const;
  [[nodiscard]] std::string_view line_text(Line line) const;
  [[nodiscard]] const Block* find_block(std::string_view name) const;
  [[nodiscard]] const Block& block_of(std::uint32_t part) const;
  // The file, line, submodel and step of a part.
  [[nodiscard]] Place place_of(std::uint32_t part) const;
  [[nodiscard]] Diagnostic malformed_line(std::uint32_t part) const;
};

// What its first line says, unless that is a command. With single spaces.
std::string title_of(const Block& block);

// Reads decoded LDraw text. Blocks from `custom_parts_offset` on were added from an archive: they are never the main
// model, and yield without a word to a block of the same name.
std::unique_ptr<Document> parse_document(std::string text, std::string path,
                                         std::size_t custom_parts_offset = std::string::npos);

// The document as it would be with other text in each of its blocks.
std::unique_ptr<Document> rewritten(const Document& document, const std::function<std::string(const Block&)>& new_text);

// Reads the bytes of an LDraw file or a Studio archive.
std::unique_ptr<Document> read_document(std::string bytes, const std::string& path);

}  // namespace llang::ldraw

#include <algorithm>
#include <map>
#include <unordered_set>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/huge_pages.hpp"
#include "base/limits.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/decode.hpp"
#include "ldraw/document.hpp"
#include "ldraw/line.hpp"
#include "ldraw/model.hpp"
#include "ldraw/modifier_reader.hpp"

namespace llang::ldraw {
namespace {

bool is(std::string_view word, std::string_view keyword) { return equals_ignoring_ascii_case(word, keyword); }

// "Part", "Unofficial_Subpart", "48_Primitive" and the like.
bool names_a_kind_of_part(std::string_view type) {
  const std::string lower = to_lower(type);
  return lower.ends_with("part") || lower.ends_with("shortcut") || lower.ends_with("primitive");
}

// From before !LDRAW_ORG: "0 Unofficial Part", "0 Un-official Element", "0 Official LCAD Update 99-06",
// "0 Original LDraw Part". But MLCad starts every model with "0 Unofficial Model".
bool is_old_part_header(std::string_view word, std::string_view rest) {
  const bool is_official = is(word, "Official") || is(word, "Original");
  if (!is_official && !is(word, "Unofficial") && !is(word, "Un-official")) return false;
  std::string_view type = take_word(rest);
  const bool names_library = is(type, "LCAD") || is(type, "LDraw");
  if (names_library) type = take_word(rest);
  if (is_official && names_library) return !is(type, "Model");
  return names_a_kind_of_part(type) || is(type, "Element");
}

// "0 Rotstep demo" is more likely a title.
bool is_rotation_step(std::string_view word, std::string_view rest) {
  if (!is(word, "ROTSTEP")) return false;
  return word == "ROTSTEP" || rest.empty() || is(rest, "END") || rest.find_first_of("0123456789+-.") == 0;
}

// Studio's own codes have six digits and start with 100. This only spares most files a closer look.
bool may_have_studio_colour(std::string_view line) {
  std::size_t code = 1;
  while (code < line.size() && (line[code] == ' ' || line[code] == '\t')) ++code;
  return line.size() > code + 5 && line[code + 2] == '0' && line[code + 5] > ' ' &&
         line.substr(code).starts_with("100");
}

// One pass over a document's text, which sorts its lines into blocks and steps.
class Reader {
 public:
  Reader(Document& document, std::size_t custom_parts_offset, bool knows_names)
      : document_(document), custom_parts_offset_(custom_parts_offset) {
    for (std::uint32_t name = 0; knows_names && name < document.names.size(); ++name) {
      named_files_.insert(name_key(document.names[name]));
    }
  }

  void read() {
    const std::string_view text = document_.text;
    constexpr std::size_t shortest_usual_line = 36;
    reserve_in_huge_pages(document_.parts, text.size() / shortest_usual_line);
    open_block({}, 0);
    for (std::string_view rest = text; !rest.empty();) {
      line_ = {static_cast<std::uint32_t>(text.size() - rest.size()), line_.number + 1};
      const std::string_view line = trimmed(take_line(rest));
      next_line_ = text.size() - rest.size();
      if (!line.empty()) read_line(line);
    }
    close_block(text.size());
    if (saw_foreign_line_ && !saw_ldraw_line_) refuse_foreign_file(document_.path, "none of its lines is LDraw");
  }

  [[nodiscard]] bool saw_doubtful_file_line() const { return saw_doubtful_file_line_; }

 private:
  void read_line(std::string_view line) {
    document_.may_have_studio_colours |= may_have_studio_colour(line);
    if (const auto name = part_name(line)) {
      saw_ldraw_line_ = true;
      return add_part(document_.names.intern(*name));
    }
    std::string_view rest = line;
    const std::string_view type = take_word(rest);
    const bool has_type = type.size() == 1 && type[0] >= '0' && type[0] <= '5';
    // Prose may start a line with a digit too, but only a comment is LDraw for that alone.
    saw_ldraw_line_ |= type == "0";
    saw_foreign_line_ |= !has_type;
    if (type == "0") return read_command(rest);
    if (type.starts_with("0//")) return;
    if (!has_type || type == "1") return add_part(PartLine::malformed);
    if (is_open_) block().has_geometry = true;
    modifiers_.pass_geometry();
  }

  void add_part(std::uint32_t name) {
    if (!is_open_) return;
    if (modifiers_.has_any()) document_.modifiers[line_.offset] = modifiers_.take();
    has_part_line_ |= name != PartLine::malformed || document_.line_text(line_).starts_with('1');
    auto& parts = document_.parts;
    const bool step_has_parts = parts.size() > block().step_begin(block().step_ends.size());
    // One error is enough for a run of bad lines, and a file of nothing else stays small in memory.
    if (name == PartLine::malformed && step_has_parts && parts.back().name == name) return;
    parts.push_back({line_, name});
  }

  void read_command(std::string_view rest) {
    const std::string_view word = take_word(rest);
    if ((is(word, "STEP") && rest.empty()) || is_rotation_step(word, rest)) return end_step();
    if (is(word, "FILE")) return read_file_line(word, rest);
    if (is(word, "!DATA"))
      document_.data_by_key.emplace(name_key(rest), std::string_view(document_.text).substr(next_line_));
    if ((is(word, "NOFILE") && rest.empty()) || is(word, "!DATA")) return close_block(line_.offset);
    if (word.starts_with("//") || (word.starts_with('!') && word != "!:")) document_.remarks.push_back(line_);
    if (!is_open_) return;
    if (is(word, "BUFEXCHG")) return exchange_buffer(rest);
    modifiers_.read(word, rest, document_.line_text(line_));
    if (is(word, "!COLOUR")) return define_colour(document_.line_text(line_));
    if (const auto name = word == "!:" ? part_name(rest) : std::nullopt) document_.names.intern(*name);
    document_.may_have_studio_colours |= word == "!:" && may_have_studio_colour(rest);
    block().has_geometry |= word == "!:" || is(word, "!TEXMAP");
    read_part_header(word, rest);
  }

  void define_colour(std::string_view line) {
    if (const auto code = parse_colour(defined_code(line))) block().colours.push_back({*code, line_.number, line});
  }

  void read_part_header(std::string_view word, std::string_view rest) {
    if (is_old_part_header(word, rest)) {
      // Unless its name says so too, the line may be a mere title, and tokens in the block still count.
      (is_part_file(block().name.empty() ? document_.path : block().name) ? block().declared_part
                                                                          : block().has_geometry) = true;
      if (block().declared_part) note_part_header(PartHeader::Unofficial);
    }
    if (is(word, "FlexibleBrick:") && is_part_file(rest)) block().posed_part = rest;
    // Newer Studio saves put "FlexibleBrickControlPointUnitLength" in every model, so only the whole word counts.
    const bool is_flexible = is(word, "FlexibleBrick") || is(word, "FlexibleBrick:") ||
                             (is(word, "!LDCAD") && is(take_word(rest), "CONTENT"));
    const std::string_view type = is(word, "!LDRAW_ORG") || is(word, "LDRAW_ORG") ? take_word(rest) : "";
    if (names_a_kind_of_part(type))
      note_part_header(is(type, "Part") || is(type, "Shortcut") ? PartHeader::Official : PartHeader::Unofficial);
    block().is_flexible |= is_flexible;
    if (is_flexible || names_a_kind_of_part(type)) block().declared_part = true;
  }

  void note_part_header(PartHeader header) { block().part_header = std::max(block().part_header, header); }

  void read_file_line(std::string_view word, std::string_view name) {
    // "0 File sorter" is more likely a title.
    if (word != "FILE" && !named_files_.contains(name_key(name))) {
      saw_doubtful_file_line_ = true;
      return;
    }
    const bool repeats_own_name =
        is_open_ && block().first_part == part_count() && name_key(name) == name_key(block().name);
    if (word != "FILE" && repeats_own_name) return;
    close_block(line_.offset);
    const bool is_custom_part = line_.offset >= custom_parts_offset_;
    // Text before the first block, such as the head of an e-mail, is no model.
    if (!has_file_line_ && !has_part_line_ && !is_custom_part) {
      document_.blocks.clear();
      document_.parts.clear();
    }
    has_file_line_ = true;
    const auto [known, is_new] = document_.blocks_by_key.emplace(name_key(name), document_.blocks.size());
    if (is_new) return open_block(name, next_line_);
    if (is_custom_part || document_.warnings.size() == limits::messages) return;
    document_.warnings.push_back(warning("duplicate-submodel",
                                         format("there is already a submodel \"{}\", on line {}; this one is ignored",
                                                abridged(name), document_.blocks[known->second].line),
                                         "rename one of the two", {display_name(document_.path), line_.number}));
  }

  void exchange_buffer(std::string_view rest) {
    const std::string buffer = to_lower(take_word(rest));
    if (is(rest, "STORE")) stored_[buffer] = line_.number;
    const auto stored = stored_.find(buffer);
    if (!is(rest, "RETRIEVE") || stored == stored_.end()) return;
    auto& parts = document_.parts;
    while (!parts.empty() && parts.back().line.number > stored->second) parts.pop_back();
    // close_block passes this on to the steps before.
    if (auto& ends = block().step_ends; !ends.empty()) ends.back() = std::min(ends.back(), part_count());
  }

  void open_block(std::string_view name, std::size_t offset) {
    document_.blocks.push_back({&document_, std::string(name), line_.number, {}, part_count()});
    block_offset_ = offset;
    is_open_ = true;
    stored_.clear();
    modifiers_ = {};
  }

  void close_block(std::size_t offset) {
    if (!is_open_) return;
    end_step();
    auto& ends = block().step_ends;
    for (std::size_t step = ends.size() - 1; step > 0; --step) ends[step - 1] = std::min(ends[step - 1], ends[step]);
    block().text = std::string_view(document_.text).substr(block_offset_, offset - block_offset_);
    is_open_ = false;
  }

  void end_step() {
    if (is_open_) block().step_ends.push_back(part_count());
    modifiers_.end_step();
  }

  Block& block() { return document_.blocks.back(); }
  [[nodiscard]] std::uint32_t part_count() const { return static_cast<std::uint32_t>(document_.parts.size()); }

  Document& document_;
  std::size_t custom_parts_offset_;
  std::unordered_set<std::string> named_files_;
  std::map<std::string, std::uint32_t> stored_;  // the line of each buffer's STORE
  ModifierReader modifiers_;
  Line line_;
  std::size_t next_line_ = 0;
  std::size_t block_offset_ = 0;
  bool is_open_ = false;
  bool has_file_line_ = false;
  bool has_part_line_ = false;
  bool saw_ldraw_line_ = false;
  bool saw_foreign_line_ = false;
  bool saw_doubtful_file_line_ = false;
};

}  // namespace

std::unique_ptr<Document> parse_document(std::string text, std::string path, std::size_t custom_parts_offset) {
  auto document = std::make_unique<Document>(Document{std::move(path), std::move(text)});
  Reader first(*document, custom_parts_offset, false);
  first.read();
  if (first.saw_doubtful_file_line()) {
    // Whether "0 file x" starts a block depends on the part lines, which are all known now.
    *document = Document{std::move(document->path), std::move(document->text), {}, {}, std::move(document->names)};
    Reader(*document, custom_parts_offset, true).read();
  }
  document->custom_parts_offset = custom_parts_offset;
  return document;
}

}  // namespace llang::ldraw

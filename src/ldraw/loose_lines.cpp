#include "ldraw/loose_lines.hpp"

#include <map>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

using KeptLines = std::map<std::uint32_t, std::string>;  // by their offset in the document

// Whether the words after a line's "0" change how the lines below them look.
bool is_drawing_command(std::string_view words) {
  const std::string command = to_lower(take_word(words));
  if (command == "bfc") return !to_lower(words).ends_with("invertnext");
  return command == "!colour" || command == "!texmap";
}

// Follows MLCad's buffers: RETRIEVE takes back what has been drawn since STORE. `words` are those after "0 BUFEXCHG".
void exchange_buffer(std::string_view words, std::uint32_t offset, std::map<std::string, std::uint32_t>& stored,
                     KeptLines& drawn) {
  const std::string buffer = to_lower(take_word(words));
  if (equals_ignoring_ascii_case(words, "STORE")) stored[buffer] = offset;
  if (equals_ignoring_ascii_case(words, "RETRIEVE") && stored.contains(buffer)) {
    drawn.erase(drawn.lower_bound(stored[buffer]), drawn.end());
  }
}

}  // namespace

const Block* loose_lines(Model& model, const Block& block) {
  if (!block.has_geometry) return nullptr;
  const Document& document = *block.document;
  KeptLines drawn;
  KeptLines commands;
  std::map<std::string, std::uint32_t> stored;
  for (std::string_view rest = block.text; !rest.empty();) {
    const auto offset = static_cast<std::uint32_t>(rest.data() - document.text.data());
    const Modifiers& modifiers = document.modifiers_at(offset);
    const std::string_view line = trimmed(take_line(rest));
    std::string_view words = line;
    const std::string_view type = take_word(words);
    const bool is_textured_part = modifiers.is_textured && modifiers.hidden_from_step == 0;
    if (is_textured_part || (type.size() == 1 && type >= "2" && type <= "5") || drawn_line(line) != line) {
      drawn[offset] = (modifiers.is_inverted ? "0 BFC INVERTNEXT\n" : "") + std::string(line);
    } else if (type == "0" && is_drawing_command(words)) {
      commands[offset] = line;
    } else if (type == "0" && equals_ignoring_ascii_case(take_word(words), "BUFEXCHG")) {
      exchange_buffer(words, offset, stored, drawn);
    }
  }
  if (drawn.empty()) return nullptr;
  drawn.merge(commands);
  std::string text = "0 Loose lines\n0 !LDRAW_ORG Unofficial_Part\n";
  for (const auto& [offset, line] : drawn) text.append(line) += '\n';
  return &model.derive(block, "loose-lines.dat", std::move(text));
}

}  // namespace llang::ldraw

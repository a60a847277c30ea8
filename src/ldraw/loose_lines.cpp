#include "ldraw/loose_lines.hpp"

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

// Whether the words after a line's "0" change how the lines below them look.
bool is_drawing_command(std::string_view words) {
  const std::string command = to_lower(take_word(words));
  if (command == "bfc") return !to_lower(words).ends_with("invertnext");
  return command == "!colour" || command == "!texmap" || command == "!:";
}

}  // namespace

const Block* loose_lines(Model& model, const Block& block) {
  if (!block.has_geometry) return nullptr;
  const Document& document = *block.document;
  std::string text = "0 Loose lines\n0 !LDRAW_ORG Unofficial_Part\n";
  bool draws = false;
  for (std::string_view rest = block.text; !rest.empty();) {
    const Modifiers& modifiers = document.modifiers_at(static_cast<std::uint32_t>(rest.data() - document.text.data()));
    const std::string_view line = trimmed(take_line(rest));
    std::string_view words = line;
    const std::string_view type = take_word(words);
    const bool is_textured_part = modifiers.is_textured && modifiers.hidden_from_step == 0;
    const bool is_drawn = is_textured_part || (type.size() == 1 && type >= "2" && type <= "5");
    draws |= is_drawn || drawn_line(line) != line;
    if (modifiers.is_inverted && is_drawn) text += "0 BFC INVERTNEXT\n";
    if (is_drawn || (type == "0" && is_drawing_command(words))) text.append(line) += '\n';
  }
  return draws ? &model.derive(block, "loose-lines.dat", std::move(text)) : nullptr;
}

}  // namespace llang::ldraw

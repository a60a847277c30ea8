#include "ldraw/modifier_reader.hpp"

#include <charconv>
#include <utility>

#include "base/unicode.hpp"

namespace llang::ldraw {

void ModifierReader::read(std::string_view command, std::string_view rest, std::string_view line) {
  if (command == "!LEOCAD") {
    read_leocad(rest, line);
  } else if (equals_ignoring_ascii_case(command, "BFC")) {
    next_.is_inverted |= to_lower(rest).ends_with("invertnext");
  } else if (equals_ignoring_ascii_case(command, "!TEXMAP")) {
    const std::string action = to_lower(take_word(rest));
    if (action == "start") ++open_textures_;
    if (action == "end" && open_textures_ > 0) --open_textures_;
    next_.is_textured = action == "next";
  } else if (command == "!:") {
    pass_geometry();
  }
  has_read_ = next_.changes_shape() || next_.is_textured || next_.hidden_from_step != 0;
}

void ModifierReader::read_leocad(std::string_view rest, std::string_view line) {
  const std::string_view subject = take_word(rest);
  const std::string_view property = take_word(rest);
  if (subject == "PIECE" && property == "HIDDEN") next_.hidden_from_step = 1;
  if (subject == "PIECE" && property == "STEP_HIDE" && next_.hidden_from_step == 0) {
    std::from_chars(rest.data(), rest.data() + rest.size(), next_.hidden_from_step);
  }
  if (subject != "SYNTH") return;
  // From the first control point to this one. They are all pieces of one text.
  const char* const first = next_.control_points.empty() ? line.data() : next_.control_points.data();
  next_.control_points = property == "CONTROL_POINT" ? std::string_view(first, line.data() + line.size()) : "";
}

Modifiers ModifierReader::take() {
  next_.is_textured |= open_textures_ > 0;
  has_read_ = false;
  return std::exchange(next_, {});
}

}  // namespace llang::ldraw

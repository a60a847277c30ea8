#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "ldraw/placement.hpp"

// LDraw's colours, from partmaps/colours.txt.
namespace llang::parts {

struct ColourFacts {
  ldraw::Colour code = 0;
  std::string name;  // "Light Bluish Grey"
  std::int32_t rgb = 0;
  int alpha = 255;
  std::optional<int> bricklink;
  std::optional<int> rebrickable;
  bool is_common = false;  // a solid colour that plain bricks are commonly sold in
};

// By rising code.
std::span<const ColourFacts> all_colours();

// Null for a direct colour, and for a code that LDraw does not define.
const ColourFacts* find_colour(ldraw::Colour code);
// By LDraw's name or BrickLink's, in any case, with spaces, hyphens or underscores, and with grey or gray.
const ColourFacts* find_colour(std::string_view name);
// The code for such a name, or the direct colour for a web colour: "#ff8000" or "#f80".
std::optional<ldraw::Colour> colour_called(std::string_view name);
// "ff8000". Three such digits are more likely a word.
bool is_web_colour_without_sign(std::string_view word);
// The name that this one is most likely a misspelling of.
std::optional<std::string> suggest_colour(std::string_view name);

// Whether a viewer can draw it without being told more: one of LDraw's codes, or a direct colour.
bool is_defined_colour(ldraw::Colour colour);
// One of LDraw's colours that something can be made of: not the two codes that stand for an outer part's colour.
bool is_material(ldraw::Colour colour);
bool is_see_through(ldraw::Colour colour);
// "Red", "#12AB34", "colour 999"
std::string colour_name(ldraw::Colour colour);

// The codes and names in a model's "0 !COLOUR" lines.
std::map<ldraw::Colour, std::string> colours_defined_by(std::string_view lines);
// The same, without those that only repeat LDraw's own, as some editors' do.
std::map<ldraw::Colour, std::string> own_colours_in(std::string_view lines);

}  // namespace llang::parts

#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "ldraw/placement.hpp"

namespace llang::parts {

// Why a part may not be for sale in a colour, and what is.
struct ColourAdvice {
  std::string_view doubt;  // "not known" or "rare"
  std::string way_out;     // "use 3065, which is sold in that colour"
};

inline constexpr std::string_view doubtful_colour_code = "doubtful-colour";
inline constexpr std::string_view old_colours_caveat = "a colour that was given up before 1995 may exist all the same";

// For a part that is not known in the colour. Also for a see-through one that is rare while another mould of it is
// sold, since see-through parts often have a mould of their own, which is then surely the one meant.
std::optional<ColourAdvice> advice_on_colour(std::string_view number, ldraw::Colour colour);

}  // namespace llang::parts

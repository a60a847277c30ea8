#pragma once

#include <string>
#include <string_view>

namespace llang::cli {

// A copy of an LDraw model that LeoCAD draws in full, and in its true colours.
std::string adapted_for_leocad(std::string_view model);

}  // namespace llang::cli

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ldraw/model.hpp"

namespace llang::ldraw {

// The pictures that a "0 !TEXMAP" line names, as pieces of it without their quotes. None for any other line.
std::vector<std::string_view> texture_names(std::string_view line);

// The "0 !:" lines that hold a picture, from a !DATA block or from a file beside the model. Nothing if it is neither,
// and so the library's.
std::optional<std::string> texture_data(Model& model, const Document& from, std::string_view name);

// The "0 !:" lines that the text starts with.
std::string data_lines(std::string_view text);

}  // namespace llang::ldraw

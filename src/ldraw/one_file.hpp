#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "ldraw/model.hpp"

namespace llang::ldraw {

// The model's lines as they are, and after them the blocks and textures that it names in other files. With a `frame`,
// counted from 1 or UINT64_MAX for the last, the main model keeps only the parts of that one. Throws a Failure if there
// is no such frame.
std::string as_one_file(Model& model, std::optional<std::uint64_t> frame = {});

// Whether that is a "0 !LLANG FRAME" line, which ends a frame of an animation.
bool ends_frame(std::string_view line);

}  // namespace llang::ldraw

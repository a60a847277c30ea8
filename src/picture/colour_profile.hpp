#pragma once

#include <optional>

#include "picture/bitmap.hpp"

namespace llang::picture {

// Makes the pixels RGBA in sRGB, as the colours of bricks are, with a byte to a sample. If their profile cannot be
// used, they are taken for sRGB, and the result says why.
[[nodiscard]] std::optional<UnusableProfile> convert_to_srgb(Bitmap& bitmap);

}  // namespace llang::picture

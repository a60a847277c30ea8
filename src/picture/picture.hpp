#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "llang/diagnostic.hpp"
#include "picture/bitmap.hpp"

namespace llang::picture {

// A PNG, JPEG or BMP, decoded, converted to sRGB, and seen the way up that its EXIF tag asks for.
class Picture {
 public:
  // Throws a Failure for one that is broken, or past limits::picture_pixels.
  Picture(std::string_view bytes, const std::string& path);

  [[nodiscard]] const Diagnostics& warnings() const { return warnings_; }
  [[nodiscard]] std::uint32_t width() const { return is_on_its_side() ? stored_.height : stored_.width; }
  [[nodiscard]] std::uint32_t height() const { return is_on_its_side() ? stored_.width : stored_.height; }

  // The mean colour, as 0xRRGGBB, of one rectangle of a grid that is laid over the picture. Nothing if it is more than
  // half see-through.
  [[nodiscard]] std::optional<std::int32_t> average(std::uint32_t column, std::uint32_t columns, std::uint32_t row,
                                                    std::uint32_t rows) const;

 private:
  [[nodiscard]] bool is_on_its_side() const { return stored_.orientation >= 5; }

  Bitmap stored_;
  Diagnostics warnings_;
};

}  // namespace llang::picture

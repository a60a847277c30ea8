#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace llang::bricks {

// A PNG or JPEG, decoded, and seen the way up that its EXIF tag asks for.
class Picture {
 public:
  // Throws a Failure for one that is broken, or past limits::picture_pixels.
  Picture(std::string_view bytes, const std::string& path);

  [[nodiscard]] std::uint32_t width() const { return is_on_its_side() ? stored_height_ : stored_width_; }
  [[nodiscard]] std::uint32_t height() const { return is_on_its_side() ? stored_width_ : stored_height_; }

  // The mean colour, as 0xRRGGBB, of one rectangle of a grid that is laid over the picture. Nothing if it is more than
  // half see-through.
  [[nodiscard]] std::optional<std::int32_t> average(std::uint32_t column, std::uint32_t columns, std::uint32_t row,
                                                    std::uint32_t rows) const;

 private:
  [[nodiscard]] bool is_on_its_side() const { return orientation_ >= 5; }

  std::unique_ptr<unsigned char, void (*)(void*)> rgba_;
  std::uint32_t stored_width_ = 0;
  std::uint32_t stored_height_ = 0;
  int orientation_ = 1;
};

}  // namespace llang::bricks

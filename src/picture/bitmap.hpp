// What the decoders of PNG, JPEG and BMP give, and how they refuse a file.
#pragma once

#include <array>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

namespace llang::picture {

struct Srgb {};

struct IccProfile {
  std::string bytes;
};

// A colour space that is given by numbers.
struct Calibration {
  // The x and y of white, red, green and blue.
  using Primaries = std::array<double, 8>;
  static constexpr Primaries srgb_primaries{0.3127, 0.3290, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06};

  Primaries primaries = srgb_primaries;
  std::optional<double> gamma;  // light is a sample to this power; without it, sRGB's curve holds
};

struct UnusableProfile {
  std::string_view cause = "is damaged";
};

using ColourSpace = std::variant<Srgb, IccProfile, Calibration, UnusableProfile>;

// Pixels as they are stored: rows from the top, and four samples to a pixel.
struct Bitmap {
  static constexpr std::size_t channels = 4;
  enum class Samples : std::uint8_t {
    Rgba,
    Grey,  // as Rgba, with the first three alike
    Cmyk,  // 255 is no ink
  };

  // Throws a Failure if there are no pixels, or more than limits::picture_pixels.
  void set_size(std::uint32_t columns, std::uint32_t rows);
  // Of zeros.
  void allocate();
  [[nodiscard]] std::size_t pixel_count() const { return std::size_t{width} * height; }
  [[nodiscard]] unsigned char* pixel(std::size_t x, std::size_t y) const {
    return bytes.get() + (y * width + x) * channels * sample_bytes;
  }

  std::uint32_t width = 0;
  std::uint32_t height = 0;
  Samples samples = Samples::Rgba;
  std::size_t sample_bytes = 1;  // or 2, in the processor's order
  std::unique_ptr<unsigned char, void (*)(void*)> bytes{nullptr, std::free};
  ColourSpace colour_space;
  int orientation = 1;  // as in EXIF, from 1 to 8
};

// Each takes a whole file, and throws a Failure that has no place yet.
Bitmap decode_png(std::string_view file);
Bitmap decode_jpeg(std::string_view file);
Bitmap decode_bmp(std::string_view file);

inline constexpr std::string_view cut_short = "it is cut short or damaged";
inline constexpr std::string_view rare_kind = "it has no pixels, or is of a rare kind";
[[noreturn]] void refuse_picture(std::string_view cause);

}  // namespace llang::picture

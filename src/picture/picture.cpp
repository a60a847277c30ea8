#include "picture/picture.hpp"

#include <algorithm>
#include <array>

#include "base/files.hpp"
#include "base/format.hpp"
#include "picture/colour_profile.hpp"
#include "picture/formats.hpp"

namespace llang::picture {
namespace {

// One of `count` equal stretches of a line of pixels. Lengths are in parts of a pixel, `count` to the pixel, so that
// all are whole: the second of 2 stretches of 5 pixels runs from 5 to 10, and has 1 of pixel 2 and 2 each of 3 and 4.
struct Stretch {
  Stretch(std::uint64_t index, std::uint64_t stretches, std::uint64_t pixels, bool is_reversed)
      : count(stretches), begin((is_reversed ? count - 1 - index : index) * pixels), end(begin + pixels) {}

  [[nodiscard]] std::uint64_t first_pixel() const { return begin / count; }
  [[nodiscard]] bool reaches(std::uint64_t pixel) const { return pixel * count < end; }
  [[nodiscard]] std::uint64_t share_of(std::uint64_t pixel) const {
    return std::min(end, (pixel + 1) * count) - std::max(begin, pixel * count);
  }

  std::uint64_t count;
  std::uint64_t begin;
  std::uint64_t end;
};

Bitmap decode(std::string_view bytes, const std::string& path) {
  const std::optional<Format> found = format_of(bytes);
  if (!found) refuse_format(path);
  return found == Format::Png ? decode_png(bytes) : found == Format::Jpeg ? decode_jpeg(bytes) : decode_bmp(bytes);
}

}  // namespace

Picture::Picture(std::string_view bytes, const std::string& path) {
  try {
    stored_ = decode(bytes, path);
    if (const std::optional<UnusableProfile> profile = convert_to_srgb(stored_)) {
      warnings_.push_back(warning(
          "colour-profile", format("this picture's colour profile {}, so its colours may be wrong", profile->cause),
          "it is read without the profile; to be sure, save it again in sRGB", {display_name(path)}));
    }
  } catch (Failure& failure) {
    failure.diagnostics.front().place = {display_name(path)};
    throw;
  }
}

std::optional<std::int32_t> Picture::average(std::uint32_t column, std::uint32_t columns, std::uint32_t row,
                                             std::uint32_t rows) const {
  if (is_on_its_side()) {
    std::swap(column, row);
    std::swap(columns, rows);
  }
  const auto is_any_of = [this](std::array<int, 4> some) { return std::ranges::count(some, stored_.orientation) > 0; };
  const Stretch across(column, columns, stored_.width, is_any_of({2, 3, 7, 8}));
  const Stretch down(row, rows, stored_.height, is_any_of({3, 4, 6, 7}));
  std::array<std::uint64_t, 3> sums{};
  std::uint64_t cover = 0;
  for (std::uint64_t y = down.first_pixel(); down.reaches(y); ++y) {
    for (std::uint64_t x = across.first_pixel(); across.reaches(x); ++x) {
      const unsigned char* const pixel = stored_.pixel(static_cast<std::size_t>(x), static_cast<std::size_t>(y));
      const std::uint64_t weight = down.share_of(y) * across.share_of(x) * pixel[3];
      for (std::size_t channel = 0; channel < sums.size(); ++channel) sums[channel] += weight * pixel[channel];
      cover += weight;
    }
  }
  if (2 * cover < std::uint64_t{255} * stored_.width * stored_.height) return std::nullopt;
  std::int32_t rgb = 0;
  for (const std::uint64_t sum : sums) rgb = rgb << 8 | static_cast<std::int32_t>((sum + cover / 2) / cover);
  return rgb;
}

}  // namespace llang::picture

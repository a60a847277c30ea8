#include "bricks/picture.hpp"

#include <algorithm>
#include <array>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "bricks/picture_file.hpp"
#include "bricks/stb_image.hpp"
#include "llang/diagnostic.hpp"

namespace llang::bricks {
namespace {

constexpr int channels = 4;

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

}  // namespace

Picture::Picture(std::string_view bytes, const std::string& path) : rgba_(nullptr, stbi_image_free) {
  const auto refuse = [&](const std::string& cause) {
    throw Failure(ExitStatus::WrongCall, error("cannot read this picture: " + cause,
                                               "save it again as an ordinary PNG or JPEG", {display_name(path)}));
  };
  const PictureFile file = examine_picture(bytes);
  if (std::uint64_t{file.width} * file.height > limits::picture_pixels) {
    throw Failure(ExitStatus::WrongCall,
                  past_limit(format("this picture has {} x {} pixels, which is more than the limit of {}", file.width,
                                    file.height, grouped(limits::picture_pixels)),
                             "scale it down first; a mosaic needs only a pixel for each stud", {display_name(path)}));
  }
  if (!file.is_whole) refuse("it is cut short or damaged");
  if (file.width == 0 || file.height == 0) refuse("it has no pixels, or is of a rare kind");
  int width = 0;
  int height = 0;
  rgba_.reset(stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), static_cast<int>(bytes.size()),
                                    &width, &height, nullptr, channels));
  if (!rgba_) refuse(stbi_failure_reason() == nullptr ? "it is damaged" : printable(stbi_failure_reason()));
  stored_width_ = static_cast<std::uint32_t>(width);
  stored_height_ = static_cast<std::uint32_t>(height);
  orientation_ = file.orientation;
}

std::optional<std::int32_t> Picture::average(std::uint32_t column, std::uint32_t columns, std::uint32_t row,
                                             std::uint32_t rows) const {
  if (is_on_its_side()) {
    std::swap(column, row);
    std::swap(columns, rows);
  }
  const auto is_any_of = [this](std::array<int, 4> some) { return std::ranges::count(some, orientation_) > 0; };
  const Stretch across(column, columns, stored_width_, is_any_of({2, 3, 7, 8}));
  const Stretch down(row, rows, stored_height_, is_any_of({3, 4, 6, 7}));
  std::array<std::uint64_t, 3> sums{};
  std::uint64_t cover = 0;
  for (std::uint64_t y = down.first_pixel(); down.reaches(y); ++y) {
    for (std::uint64_t x = across.first_pixel(); across.reaches(x); ++x) {
      const unsigned char* const pixel = rgba_.get() + (y * stored_width_ + x) * channels;
      const std::uint64_t weight = down.share_of(y) * across.share_of(x) * pixel[3];
      for (std::size_t channel = 0; channel < sums.size(); ++channel) sums[channel] += weight * pixel[channel];
      cover += weight;
    }
  }
  if (2 * cover < std::uint64_t{255} * stored_width_ * stored_height_) return std::nullopt;
  std::int32_t rgb = 0;
  for (const std::uint64_t sum : sums) rgb = rgb << 8 | static_cast<std::int32_t>((sum + cover / 2) / cover);
  return rgb;
}

}  // namespace llang::bricks

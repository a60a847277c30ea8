#include "pdf/image.hpp"

#include <algorithm>
#include <functional>
#include <stdexcept>

#include "pdf/inflated.hpp"

namespace llang::pdf {
namespace {

constexpr int image_side = 256;
using ColourAt = std::function<int(int x, int y)>;

struct Compressed {
  std::size_t palette_size;
  std::vector<int> errors;  // of each pixel, in its worst channel

  [[nodiscard]] int worst_in_rows(int first, int end) const {
    return *std::max_element(errors.begin() + first * image_side, errors.begin() + end * image_side);
  }
};

Compressed compressed(const ColourAt& colour_at) {
  std::vector<std::uint8_t> rgb;
  for (int at = 0; at < image_side * image_side; ++at) {
    const int colour = colour_at(at % image_side, at / image_side);
    for (const int shift : {16, 8, 0}) rgb.push_back(static_cast<std::uint8_t>(colour >> shift));
  }
  const Image image = compress_image(image_side, image_side, rgb);
  const std::string bytes = test::inflated(image.pixels);
  REQUIRE(bytes.size() == rgb.size() / (image.palette.empty() ? 1 : 3));
  std::vector<int> errors(rgb.size() / 3);
  for (std::size_t at = 0; at < rgb.size(); ++at) {
    const auto sample = static_cast<std::uint8_t>(
        image.palette.empty() ? static_cast<std::uint8_t>(bytes[at])
                              : image.palette.at(static_cast<std::uint8_t>(bytes[at / 3])) >> (16 - at % 3 * 8));
    errors[at / 3] = std::max(errors[at / 3], std::abs(sample - rgb[at]));
  }
  return {image.palette.size(), errors};
}

TEST_CASE("an image of 256 colours is exact") {
  const Compressed image = compressed([](int x, int) { return 0xFFFF00 + x; });
  CHECK(image.palette_size == 256);
  CHECK(image.worst_in_rows(0, image_side) == 0);
}

TEST_CASE("an image of more colours keeps flat ones exact, smooth ones close, and edges near") {
  const Compressed image = compressed([](int x, int y) {
    if (y < 100) return x < 128 ? 0xFFFFFF : 0xFEFFFF;
    if (y < 200) return x << 16 | (y - 100) / 10;
    return (x + y) % 2 == 0 ? 0xFFFFFF : (x / 2) << 8 | y;
  });
  CHECK(image.palette_size > 0);
  CHECK(image.worst_in_rows(0, 100) == 0);
  CHECK(image.worst_in_rows(101, 200) <= 9);
  CHECK(image.worst_in_rows(200, image_side) <= 24);
}

TEST_CASE("an image that a palette would spoil stays RGB") {
  // With 65,536 colours, and with a quarter of that.
  const int mask = GENERATE(0xFFFFFF, 0xFEFEFF);
  const Compressed image = compressed([&](int x, int y) { return (x << 16 | y << 8 | (x / 2 + y / 2)) & mask; });
  CHECK(image.palette_size == 0);
  CHECK(image.worst_in_rows(0, image_side) == 0);
}

TEST_CASE("no image is made of too few pixels") {
  CHECK_THROWS_AS(compress_image(2, 2, std::vector<std::uint8_t>(11)), std::invalid_argument);
}

}  // namespace
}  // namespace llang::pdf

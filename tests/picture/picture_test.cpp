#include "picture/picture.hpp"

#include "support/catch.hpp"
#include "support/pictures.hpp"

namespace {

using llang::picture::Picture;
using namespace llang::test;

std::string exif_with(char orientation, bool is_big_endian) {
  using namespace std::string_literals;
  return is_big_endian ? "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s + orientation + "\0\0\0\0\0\0"s
                       : "II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0"s + orientation + "\0\0\0\0\0\0\0"s;
}

}  // namespace

TEST_CASE("a picture is averaged by area, and by how solid each pixel is") {
  const Picture three(png_of(3, {0x000000FF, 0x5A5A5AFF, 0xB4B4B4FF}), "photo");
  CHECK(three.average(0, 1, 0, 1) == 0x5A5A5A);
  CHECK(three.average(0, 2, 0, 1) == 0x1E1E1E);
  CHECK(three.average(5, 6, 1, 2) == 0xB4B4B4);

  const Picture fading(png_of(3, {0xFF0000FF, 0x00FF0000, 0x0000FF00}), "photo");
  CHECK(fading.average(0, 2, 0, 1) == 0xFF0000);
  CHECK_FALSE(fading.average(0, 1, 0, 1));
}

TEST_CASE("a picture is turned upright by its EXIF tag") {
  // As stored, its rows are 1 2 3 and 4 5 6.
  const std::vector<std::string> upright{"123/456/",  "321/654/",  "654/321/",  "456/123/",
                                         "14/25/36/", "41/52/63/", "63/52/41/", "36/25/14/"};
  const std::vector<std::uint32_t> pixels{0x282828FF, 0x484848FF, 0x686868FF, 0x888888FF, 0xA8A8A8FF, 0xC8C8C8FF};
  const bool as_jpeg = GENERATE(false, true);
  for (char orientation = 1; orientation <= 8; ++orientation) {
    const std::string exif = exif_with(orientation, orientation % 2 == 0);
    const Picture picture(as_jpeg ? with_segment(jpeg_of(3, pixels), '\xE1', std::string("Exif\0\0", 6) + exif)
                                  : with_chunk(png_of(3, pixels), "eXIf" + exif),
                          "photo");
    std::string seen;
    for (std::uint32_t row = 0; row < picture.height(); ++row, seen += '/') {
      for (std::uint32_t column = 0; column < picture.width(); ++column)
        seen += std::to_string(picture.average(column, picture.width(), row, picture.height()).value() >> 21);
    }
    CHECK(seen == upright[orientation - 1]);
  }
}

TEST_CASE("a PNG that is cut short anywhere is refused") {
  const std::string file = png_of(2, {0x102030FF, 0x405060FF, 0x708090FF, 0xA0B0C0FF});
  for (std::size_t size = 8; size < file.size(); ++size) REQUIRE(read_picture(file.substr(0, size)) == damaged_picture);
}

TEST_CASE("a PNG with a changed byte is refused") {
  std::string file = png_of(1, {0x102030FF});
  file[file.find("IDAT") + 8] ^= 1;
  CHECK(read_picture(file) == damaged_picture);
}

TEST_CASE("a picture past the limit is refused by its header alone") {
  const auto claiming = [](std::uint32_t height) {
    std::string file = png_of(1, {0});
    return file.replace(8, 25, png_chunk("IHDR" + four_bytes(12'000) + four_bytes(height) + file.substr(24, 5)));
  };
  CHECK(read_picture(claiming(10'001)) ==
        "this picture has 12000 x 10001 pixels, which is more than the limit of 120,000,000");
  CHECK(read_picture(claiming(10'000)).starts_with("cannot read this picture"));
}

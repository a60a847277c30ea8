#include "picture/write_png.hpp"

#include <random>
#include <stdexcept>

#include "picture/bitmap.hpp"
#include "support/catch.hpp"
#include "support/pictures.hpp"

using llang::picture::write_png;

TEST_CASE("a written PNG has its rows from the top, and right checksums") {
  const std::vector<std::uint8_t> rgb{255, 0, 0, 0, 255, 0, 0, 0, 255, 1, 2, 3};
  const std::string png = write_png(2, 2, rgb);
  CHECK(llang::test::read_picture(png) == "ff0000 00ff00/0000ff 010203/");
  // After the signature and the header, and before the end.
  const std::string chunk = png.substr(33, png.size() - 45);
  CHECK(chunk == llang::test::png_chunk(chunk.substr(4, chunk.size() - 8)));
}

TEST_CASE("noise reads back the same from a written PNG") {
  const auto [width, height] = GENERATE(std::pair{1, 1}, std::pair{1, 8192}, std::pair{8192, 1}, std::pair{301, 203});
  std::mt19937 random(1);
  std::vector<std::uint8_t> rgb(static_cast<std::size_t>(width) * height * 3);
  for (std::uint8_t& sample : rgb) sample = static_cast<std::uint8_t>(random());

  const llang::picture::Bitmap bitmap = llang::picture::decode_png(write_png(width, height, rgb));
  REQUIRE(static_cast<int>(bitmap.width) == width);
  REQUIRE(static_cast<int>(bitmap.height) == height);
  std::vector<std::uint8_t> read;
  for (std::size_t at = 0; at < bitmap.pixel_count(); ++at) {
    read.insert(read.end(), bitmap.pixel(at, 0), bitmap.pixel(at, 0) + 3);
  }
  CHECK((read == rgb));
}

TEST_CASE("a flat picture makes a small PNG") {
  CHECK(write_png(400, 300, std::vector<std::uint8_t>(360'000, 255)).size() < 2000);
}

TEST_CASE("no PNG is written of a size that does not suit the pixels") {
  const std::vector<std::uint8_t> rgb(12);
  CHECK_THROWS_AS(write_png(2, 3, rgb), std::invalid_argument);
  CHECK_THROWS_AS(write_png(-2, -2, rgb), std::invalid_argument);
  CHECK_THROWS_AS(write_png(0, 0, {}), std::invalid_argument);
  CHECK_THROWS_AS(write_png(65536, 65536, {}), std::invalid_argument);
}

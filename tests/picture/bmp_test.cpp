#include "support/catch.hpp"
#include "support/pictures.hpp"

namespace {

using namespace llang::test;
using namespace std::string_literals;

std::string bmp_words(const std::vector<std::uint32_t>& numbers) {
  std::string bytes;
  for (const std::uint32_t number : numbers) {
    const std::string word = four_bytes(number);
    bytes.append(word.rbegin(), word.rend());
  }
  return bytes;
}

struct Bmp {
  std::int32_t width = 2;
  std::int32_t height = 2;
  std::uint32_t bits = 24;
  std::uint32_t compression = 0;
  std::vector<std::uint32_t> palette_or_masks;
  std::string pixels;

  [[nodiscard]] std::string file() const {
    const auto start = static_cast<std::uint32_t>(54 + 4 * palette_or_masks.size());
    return "BM" + bmp_words({0, 0, start, 40, static_cast<std::uint32_t>(width), static_cast<std::uint32_t>(height)}) +
           bmp_words({bits << 16 | 1, compression, 0, 0, 0, 0, 0}) + bmp_words(palette_or_masks) + pixels;
  }
};

const std::vector<std::uint32_t> red_green_blue{0xFF0000, 0x00FF00, 0x0000FF};
const Bmp plain_bmp{.pixels = "\1\2\3\4\5\6\0\0\x11\x12\x13\x14\x15\x16"s};
// Two greens, and the row's end. Then blue, red and blue as they are, and the picture's end.
const Bmp bmp_with_runs{3, 2, 8, 1, red_green_blue, "\2\1\0\0\0\3\2\0\2\0"s};

}  // namespace

TEST_CASE("a BMP's rows go up, unless its height is negative") {
  Bmp bmp = plain_bmp;
  CHECK(read_picture(bmp.file()) == "131211 161514/030201 060504/");
  bmp.height = -2;
  CHECK(read_picture(bmp.file()) == "030201 060504/131211 161514/");
}

TEST_CASE("a BMP may have a palette, run lengths or masks") {
  CHECK(read_picture(Bmp{3, 1, 1, 0, red_green_blue, "\xA0"}.file()) == "00ff00 ff0000 00ff00/");
  CHECK(read_picture(Bmp{3, 1, 4, 0, red_green_blue, "\x21\x00"s}.file()) == "0000ff 00ff00 ff0000/");
  CHECK(read_picture(bmp_with_runs.file()) == "0000ff ff0000 0000ff/00ff00 00ff00 ff0000/");
  CHECK(read_picture(Bmp{4, 1, 4, 2, red_green_blue, "\0\2\1\0\3\x12"s}.file()) == "ff0000 00ff00 0000ff 00ff00/");
  CHECK(read_picture(Bmp{2, 1, 16, 0, {}, "\0\x7C\x10\0"s}.file()) == "ff0000 000084/");
  CHECK(read_picture(Bmp{2, 1, 16, 3, {0xF800, 0x7E0, 0x1F}, "\0\xF8\xE0\x07"s}.file()) == "ff0000 00ff00/");
}

TEST_CASE("a BMP's fourth byte is alpha only if some pixel uses it") {
  CHECK(read_picture(Bmp{2, 1, 32, 0, {}, bmp_words({0x00102030, 0x00405060})}.file()) == "102030 405060/");
  CHECK(read_picture(Bmp{2, 1, 32, 0, {}, bmp_words({0xFF102030, 0x00405060})}.file()) == "102030 -/");
}

TEST_CASE("a BMP that is cut short anywhere is refused") {
  const std::string file = GENERATE(plain_bmp.file(), bmp_with_runs.file());
  for (std::size_t size = 2; size < file.size(); ++size) REQUIRE(read_picture(file.substr(0, size)) == damaged_picture);
}

TEST_CASE("a BMP is refused if it lacks a colour, is too large, or is of a rare kind") {
  CHECK(read_picture(Bmp{1, 1, 8, 0, red_green_blue, "\3"}.file()) == damaged_picture);
  CHECK(read_picture(Bmp{12'000, -10'001}.file()) ==
        "this picture has 12000 x 10001 pixels, which is more than the limit of 120,000,000");
  CHECK(read_picture(Bmp{1, 1, 0, 5, {}, png_of(1, {0})}.file()) ==
        "cannot read this picture: it has no pixels, or is of a rare kind");
}

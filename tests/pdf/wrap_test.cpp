#include "base/unicode.hpp"
#include "pdf/text.hpp"
#include "support/catch.hpp"

namespace llang::pdf {
namespace {

using WrappedLines = std::vector<std::string>;
constexpr Font ten_points{10};

TEST_CASE("a text's width follows its letters, size and weight") {
  CHECK(text_width("", ten_points) == 0);
  CHECK(text_width("WWW", ten_points) > 3 * text_width("iii", ten_points));
  CHECK(text_width("Brick", {20}) == 2 * text_width("Brick", ten_points));
  CHECK(text_width("Brick", {10, 0, true}) > text_width("Brick", ten_points));
  CHECK(text_width("積", ten_points) > 0);
}

TEST_CASE("a text wraps at spaces, or else between characters") {
  const double width = text_width("Plate 2 x", ten_points);
  CHECK(wrap("Plate 2 x", ten_points, width, 1) == WrappedLines{"Plate 2 x"});
  CHECK(wrap(" Plate 2 x  4\nRound ", ten_points, width, 9) == WrappedLines{"Plate 2 x", "4 Round"});
  CHECK(wrap("ЖЖЖЖЖ", ten_points, text_width("ЖЖ", ten_points), 9) == WrappedLines{"ЖЖ", "ЖЖ", "Ж"});
  CHECK(wrap(" \t", ten_points, width, 9).empty());
  CHECK(wrap("Plate", ten_points, width, 0).empty());
}

TEST_CASE("text that is left over ends in an ellipsis") {
  CHECK(wrap("0000 0000 0000", ten_points, text_width("000…", ten_points), 2) == WrappedLines{"0000", "000…"});
  CHECK(wrap("abc", ten_points, -1, 2) == WrappedLines{"a", "…"});
}

TEST_CASE("no wrapped line is too wide") {
  const Font font{10, 0, GENERATE(false, true)};
  for (int width = 12; width < 200; ++width) {
    for (const std::string& line : wrap("Slope 45 2 x 1 with_a_very_long_word \xFF\xC3 積木 😀 Ωμέγα", font, width, 3)) {
      CHECK(text_width(line, font) <= width + 1e-6);
      CHECK(is_utf8(line));
    }
  }
}

}  // namespace
}  // namespace llang::pdf

#include "partmap/part_map.hpp"
#include "parts/appearance.hpp"
#include "parts/catalogue.hpp"
#include "parts/colours.hpp"
#include "parts/regular_parts.hpp"
#include "support/catch.hpp"

using namespace llang::parts;

TEST_CASE("a colour is found by either name, however it is spelt") {
  for (const char* const name : {"Light_Bluish_Grey", "light bluish gray", " LIGHT-bluish  grey "})
    CHECK(find_colour(name)->code == 71);
  CHECK(find_colour("Dark Purple") == find_colour("medium lilac"));
  CHECK(find_colour("Trans-Clear")->code == 47);
  CHECK(find_colour("") == nullptr);
  CHECK(suggest_colour("yelow") == "yellow");
  CHECK(suggest_colour("gray") == "light bluish grey");
}

TEST_CASE("a web colour has six digits or three, and nothing else") {
  CHECK(colour_called("#FF8000") == 0x2FF8000);
  CHECK(colour_called("#000001") == 0x2000001);
  CHECK(colour_called("#f80") == 0x2FF8800);
  CHECK(colour_called("red") == 4);
  for (const char* const wrong :
       {"#", "#ff80", "#ff800", "#ff800000", "#ff800g", "#-f8000", "# f8000", "#0xff80", "ff8000"})
    CHECK_FALSE(colour_called(wrong));
}

TEST_CASE("the nearest common colour is the one that a person would name") {
  const auto name_for = [](int rgb) { return colour_name(nearest_common_colour(rgb)); };
  CHECK(name_for(0x000000) == "Black");
  CHECK(name_for(0xFFFFFF) == "White");
  CHECK(name_for(0xFF0000) == "Red");
  CHECK(name_for(0x0000FF) == "Blue");
  CHECK(name_for(0x008000) == "Green");
  CHECK(name_for(0xFFD700) == "Yellow");
  CHECK(name_for(0xFFFF00) == "Yellow");
  CHECK(name_for(0xEEEE10) == "Yellow");
  CHECK(name_for(0xFF8000) == "Orange");
  CHECK(name_for(0x00FF00) == "Bright Green");
  CHECK(name_for(0xFFF3A0) == "Bright Light Yellow");
  CHECK(name_for(0x909090) == "Light Bluish Grey");
  CHECK(name_for(0x606060) == "Dark Bluish Grey");
}

TEST_CASE("a grey gives a grey, even with a slight tint") {
  for (int level = 0; level <= 255; ++level) {
    for (const int tint : {0, 0x030100, 0x000103, 0x000200}) {
      if (tint != 0 && (level < 16 || level > 250)) continue;
      const int code = nearest_common_colour(level * 0x010101 + tint);
      CAPTURE(level, tint, code);
      CHECK((code == 0 || code == 72 || code == 71 || code == 15));
    }
  }
}

TEST_CASE("among all of LDraw's colours, each is nearest to one of its own looks") {
  std::vector<ColourChoice> choices;
  for (const ColourFacts& colour : all_colours()) choices.push_back({colour.code, colour.rgb});
  for (const ColourChoice& choice : choices) CHECK(find_colour(nearest_colour(choice.rgb, choices))->rgb == choice.rgb);
}

TEST_CASE("former numbers and prints have the shape of their part") {
  CHECK(find_regular("3023") == find_regular("3023b"));
  CHECK(find_regular("3069bp01") == find_regular("3069b"));
  CHECK(regular_title("3005pta").value().starts_with("Brick 1 x 1 with Blue \"A\""));
  CHECK(regular_title("3069bpb9999") == "Tile 1 x 2 with a print");
  for (const char* const other : {"3626bp01", "3794b", "3001c01", "", "p", "3001p"}) CHECK_FALSE(find_regular(other));
}

TEST_CASE("a plain part is a full box of the size in its title") {
  for (const PlainKind kind : {PlainKind::Brick, PlainKind::Plate, PlainKind::Tile}) {
    for (const PlainPart& part : plain_parts(kind)) {
      const RegularPart& shape = *part.shape;
      CAPTURE(part.number);
      CHECK(shape.title.find(std::to_string(shape.along_z) + " x " + std::to_string(shape.along_x)) !=
            std::string::npos);
      CHECK(find_plain(kind, shape.along_z, shape.along_x) == &part);
      // A few large ones are hollow below their top.
      CHECK(shape.columns[0].filled == (kind == PlainKind::Brick ? 7 : 1));
      for (const Column& column : shape.columns) {
        CHECK(column.filled >> (shape.plates - 1) == 1);
        CHECK(column.has_stud == (kind != PlainKind::Tile));
      }
    }
  }
}

TEST_CASE("the parts that programs are built with are known without a library") {
  const llang::partmap::PartMap map;
  std::vector<std::string> numbers = map.spare_heads();
  for (const std::string& smiley : map.argument_heads()) numbers.push_back(smiley);
  for (const llang::partmap::TokenInfo& fixed : llang::partmap::fixed_tokens)
    numbers.push_back(map.parts(fixed.token).front());
  for (const char32_t character : map.characters()) numbers.push_back(map.parts(character).front());
  Catalogue catalogue([] {
    FAIL("the library was asked for");
    return nullptr;
  });
  for (const std::string& number : numbers) {
    CAPTURE(number);
    CHECK(catalogue.outline({number + ".dat"}));
  }
}

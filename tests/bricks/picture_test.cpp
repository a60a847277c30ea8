#include "bricks/picture.hpp"

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#include <stb_image_write.h>

#include <boost/crc.hpp>
#include <vector>

#include "llang/diagnostic.hpp"
#include "support/catch.hpp"

namespace {

using llang::bricks::Picture;

std::string four_bytes(std::uint32_t number) {
  return {static_cast<char>(number >> 24), static_cast<char>(number >> 16), static_cast<char>(number >> 8),
          static_cast<char>(number)};
}

// From pixels 0xRRGGBBAA.
std::string encoded(bool as_jpeg, int width, const std::vector<std::uint32_t>& pixels) {
  std::string rgba;
  for (const std::uint32_t pixel : pixels) rgba += four_bytes(pixel);
  const int height = static_cast<int>(pixels.size()) / width;
  std::string file;
  const auto append = [](void* text, void* bytes, int size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), size);
  };
  if (as_jpeg) stbi_write_jpg_to_func(append, &file, width, height, 4, rgba.data(), 100);
  if (!as_jpeg) stbi_write_png_to_func(append, &file, width, height, 4, rgba.data(), 0);
  return file;
}

std::string png_chunk(const std::string& type_and_data) {
  boost::crc_32_type checksum;
  checksum.process_bytes(type_and_data.data(), type_and_data.size());
  return four_bytes(type_and_data.size() - 4) + type_and_data + four_bytes(checksum.checksum());
}

std::string exif_with(char orientation, bool is_big_endian) {
  using namespace std::string_literals;
  return is_big_endian ? "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s + orientation + "\0\0\0\0\0\0"s
                       : "II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0"s + orientation + "\0\0\0\0\0\0\0"s;
}

std::string refusal_of(const std::string& bytes) {
  try {
    const Picture picture(bytes, "photo");
  } catch (const llang::Failure& failure) {
    CHECK(failure.status == llang::ExitStatus::WrongCall);
    return failure.what();
  }
  return "no refusal";
}

}  // namespace

TEST_CASE("a picture is averaged by area, and by how solid each pixel is") {
  const Picture three(encoded(false, 3, {0x000000FF, 0x5A5A5AFF, 0xB4B4B4FF}), "photo");
  CHECK(three.average(0, 1, 0, 1) == 0x5A5A5A);
  CHECK(three.average(0, 2, 0, 1) == 0x1E1E1E);
  CHECK(three.average(5, 6, 1, 2) == 0xB4B4B4);

  const Picture fading(encoded(false, 3, {0xFF0000FF, 0x00FF0000, 0x0000FF00}), "photo");
  CHECK(fading.average(0, 2, 0, 1) == 0xFF0000);
  CHECK_FALSE(fading.average(0, 1, 0, 1));
}

TEST_CASE("a picture is turned upright by its EXIF tag") {
  // As stored, its rows are 1 2 3 and 4 5 6.
  const std::vector<std::string> upright{"123/456/",  "321/654/",  "654/321/",  "456/123/",
                                         "14/25/36/", "41/52/63/", "63/52/41/", "36/25/14/"};
  const bool as_jpeg = GENERATE(false, true);
  for (char orientation = 1; orientation <= 8; ++orientation) {
    std::string file = encoded(as_jpeg, 3, {0x282828FF, 0x484848FF, 0x686868FF, 0x888888FF, 0xA8A8A8FF, 0xC8C8C8FF});
    const std::string exif = exif_with(orientation, orientation % 2 == 0);
    if (as_jpeg) file.insert(2, "\xFF\xE1" + four_bytes(exif.size() + 8).substr(2) + std::string("Exif\0\0", 6) + exif);
    if (!as_jpeg) file.insert(33, png_chunk("eXIf" + exif));
    const Picture picture(file, "photo");
    std::string seen;
    for (std::uint32_t row = 0; row < picture.height(); ++row, seen += '/') {
      for (std::uint32_t column = 0; column < picture.width(); ++column)
        seen += std::to_string(picture.average(column, picture.width(), row, picture.height()).value() >> 21);
    }
    CHECK(seen == upright[orientation - 1]);
  }
}

TEST_CASE("a picture that is cut short anywhere is refused") {
  const std::string file = encoded(GENERATE(false, true), 2, {0x102030FF, 0x405060FF, 0x708090FF, 0xA0B0C0FF});
  for (std::size_t size = 8; size < file.size(); ++size)
    REQUIRE(refusal_of(file.substr(0, size)) == "cannot read this picture: it is cut short or damaged");
}

TEST_CASE("a PNG with a changed byte is refused") {
  std::string file = encoded(false, 1, {0x102030FF});
  file[file.find("IDAT") + 8] ^= 1;
  CHECK(refusal_of(file) == "cannot read this picture: it is cut short or damaged");
}

TEST_CASE("a JPEG with too many symbols in a table never reaches the decoder") {
  std::string file = encoded(true, 1, {0x102030FF});
  const std::string table = '\0' + std::string(16, '\x20') + std::string(512, '\0');
  const std::size_t place = GENERATE(true, false) ? 2 : file.size() - 2;
  file.insert(place, "\xFF\xC4" + four_bytes(table.size() + 2).substr(2) + table);
  CHECK(refusal_of(file) == "cannot read this picture: it is cut short or damaged");
}

TEST_CASE("a picture past the limit is refused by its header alone") {
  const auto claiming = [](std::uint32_t height) {
    std::string file = encoded(false, 1, {0});
    return file.replace(8, 25, png_chunk("IHDR" + four_bytes(12'000) + four_bytes(height) + file.substr(24, 5)));
  };
  CHECK(refusal_of(claiming(10'001)) ==
        "this picture has 12000 x 10001 pixels, which is more than the limit of 120,000,000");
  CHECK(refusal_of(claiming(10'000)).starts_with("cannot read this picture"));
}

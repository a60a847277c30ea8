#include <cstdio>
#include <cstdlib>

#include "support/catch.hpp"
#include "support/pictures.hpp"

// It needs <cstdio> first.
#include <jpeglib.h>

namespace {

using namespace llang::test;

enum class JpegKind : std::uint8_t { Baseline, Restarts, Progressive, Arithmetic };

// 24 x 24 pixels of noise, so that every part of the data matters.
std::string noisy_jpeg(JpegKind kind) {
  constexpr std::size_t side = 24;
  jpeg_error_mgr errors{};
  jpeg_compress_struct jpeg{};
  jpeg.err = jpeg_std_error(&errors);
  jpeg_create_compress(&jpeg);
  unsigned char* bytes = nullptr;
  unsigned long size = 0;
  jpeg_mem_dest(&jpeg, &bytes, &size);
  jpeg.image_width = jpeg.image_height = side;
  jpeg.input_components = 3;
  jpeg.in_color_space = JCS_RGB;
  jpeg_set_defaults(&jpeg);
  if (kind == JpegKind::Restarts) jpeg.restart_interval = 1;
  if (kind == JpegKind::Progressive) jpeg_simple_progression(&jpeg);
  if (kind == JpegKind::Arithmetic) jpeg.arith_code = TRUE;
  jpeg_start_compress(&jpeg, TRUE);
  std::vector<JSAMPLE> samples(3 * side);
  for (std::uint32_t noise = 1; jpeg.next_scanline < side;) {
    for (JSAMPLE& sample : samples) sample = static_cast<JSAMPLE>((noise *= 69069) >> 24);
    JSAMPROW row = samples.data();
    jpeg_write_scanlines(&jpeg, &row, 1);
  }
  jpeg_finish_compress(&jpeg);
  jpeg_destroy_compress(&jpeg);
  std::string file(bytes, bytes + size);
  std::free(bytes);
  return file;
}

}  // namespace

TEST_CASE("a JPEG whose pixels are whole is read, whatever follows them") {
  const std::string file = noisy_jpeg(GENERATE(JpegKind::Baseline, JpegKind::Restarts, JpegKind::Progressive));
  const std::string pixels = read_picture(file);
  REQUIRE(pixels.size() == 24 * 24 * 7);
  const std::vector<std::string> endings{"",
                                         "\xFF",
                                         std::string(5000, '\0'),
                                         std::string(5000, '\xFF'),
                                         std::string(300, '\0') + "\xFF\xD9",
                                         "\xFF\xD9" + std::string(300, '\0'),
                                         "notes of a phone \xFF\xC4\xFF\xFF and more",
                                         jpeg_of(1, {0xFF0000FF})};
  for (const std::string& ending : endings) CHECK(read_picture(file.substr(0, file.size() - 2) + ending) == pixels);
}

TEST_CASE("a JPEG that is cut short anywhere is refused") {
  const std::string file = noisy_jpeg(GENERATE(JpegKind::Baseline, JpegKind::Restarts, JpegKind::Progressive));
  for (std::size_t size = 3; size < file.size() - 2; ++size) {
    CAPTURE(size, file.size());
    REQUIRE(read_picture(file.substr(0, size)) == damaged_picture);
  }
}

// In the very last block, zeros can pass for the end of the pixels.
TEST_CASE("neither an end marker nor filler makes up for a JPEG's lost pixels") {
  const std::string file = noisy_jpeg(GENERATE(JpegKind::Baseline, JpegKind::Restarts, JpegKind::Progressive));
  for (const std::string& ending : {std::string("\xFF\xD9"), std::string(5000, '\0'), std::string(5000, '\xFF')})
    CHECK(read_picture(file.substr(0, file.size() - 100) + ending) == damaged_picture);
}

TEST_CASE("a JPEG with too many symbols in a table is refused") {
  const std::string table = '\0' + std::string(16, '\x20') + std::string(512, '\0');
  CHECK(read_picture(with_segment(jpeg_of(1, {0x102030FF}), '\xC4', table)) == damaged_picture);
}

TEST_CASE("a JPEG is refused by its header if it is too large, or of a rare kind") {
  std::string file = noisy_jpeg(JpegKind::Baseline);
  CHECK(read_picture(file.replace(file.find("\xFF\xC0") + 5, 4, four_bytes(10'001 << 16 | 12'000))) ==
        "this picture has 12000 x 10001 pixels, which is more than the limit of 120,000,000");
  CHECK(read_picture(noisy_jpeg(JpegKind::Arithmetic)) ==
        "cannot read this picture: it has no pixels, or is of a rare kind");
}

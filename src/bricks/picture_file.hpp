#pragma once

#include <cstdint>
#include <string_view>

// What the decoder does not tell of a PNG or JPEG file.
namespace llang::bricks {

struct PictureFile {
  bool is_whole = false;  // it has its end, and a PNG's checksums are right
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  int orientation = 1;  // as in EXIF, from 1 to 8
};

// By its first bytes.
bool is_picture(std::string_view bytes);
// GIF, WebP, TIFF, HEIC or AVIF, which are not decoded.
bool is_other_picture(std::string_view bytes);
PictureFile examine_picture(std::string_view bytes);

}  // namespace llang::bricks

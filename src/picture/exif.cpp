#include "picture/exif.hpp"

#include "picture/numbers.hpp"

namespace llang::picture {

// EXIF data is a TIFF header, and a directory of twelve-byte entries.
int orientation_in(std::string_view exif) {
  constexpr std::uint32_t orientation_tag = 0x112;
  const bool is_big_endian = exif.starts_with("MM");
  const std::uint64_t directory = number_at(exif, 4, 4, is_big_endian);
  const std::uint64_t entries = number_at(exif, directory, 2, is_big_endian);
  for (std::uint64_t entry = directory + 2; entry < directory + 2 + 12 * entries; entry += 12) {
    if (number_at(exif, entry, 2, is_big_endian) != orientation_tag) continue;
    const std::uint32_t orientation = number_at(exif, entry + 8, 2, is_big_endian);
    if (orientation >= 1 && orientation <= 8) return static_cast<int>(orientation);
  }
  return 1;
}

}  // namespace llang::picture

#include "bricks/picture_file.hpp"

#include <algorithm>
#include <boost/crc.hpp>

namespace llang::bricks {
namespace {

constexpr std::string_view png_start = "\x89PNG\r\n\x1A\n";
constexpr std::string_view jpeg_start = "\xFF\xD8\xFF";
constexpr std::string_view exif_start("Exif\0\0", 6);

// 0 if it lies past the end.
std::uint32_t number_at(std::string_view bytes, std::uint64_t offset, std::size_t size, bool is_big_endian = true) {
  if (offset + size > bytes.size()) return 0;
  const std::string_view digits = bytes.substr(static_cast<std::size_t>(offset), size);
  std::uint32_t number = 0;
  for (std::size_t index = 0; index < size; ++index)
    number = number << 8 | static_cast<unsigned char>(digits[is_big_endian ? index : size - 1 - index]);
  return number;
}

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

// A damaged file may state two sizes, and the limit must hold for whichever the decoder believes.
void note_size(PictureFile& file, std::uint32_t width, std::uint32_t height) {
  file.width = std::max(file.width, width);
  file.height = std::max(file.height, height);
}

// A chunk is a length, a type of four letters, the data, and a checksum of type and data.
PictureFile examine_png(std::string_view rest) {
  constexpr std::size_t frame = 12;
  PictureFile file;
  while (!file.is_whole && rest.size() >= frame && number_at(rest, 0, 4) <= rest.size() - frame) {
    const std::string_view chunk = rest.substr(4, 4 + number_at(rest, 0, 4));
    boost::crc_32_type checksum;
    checksum.process_bytes(chunk.data(), chunk.size());
    // A capital marks a chunk that the picture cannot do without.
    if (chunk[0] <= 'Z' && checksum.checksum() != number_at(rest, 4 + chunk.size(), 4)) break;
    if (chunk.starts_with("IHDR")) note_size(file, number_at(chunk, 4, 4), number_at(chunk, 8, 4));
    if (chunk.starts_with("eXIf")) file.orientation = orientation_in(chunk.substr(4));
    file.is_whole = chunk.starts_with("IEND");
    rest.remove_prefix(chunk.size() + 8);
  }
  return file;
}

// Each is a byte, sixteen counts, and that many symbols. Before version 2.28, stb_image writes past its arrays if the
// counts are too high.
bool are_huffman_tables(std::string_view data) {
  constexpr std::size_t head = 17;
  while (!data.empty()) {
    std::size_t symbols = 0;
    for (std::size_t index = 1; index < head; ++index) symbols += number_at(data, index, 1);
    if (symbols > 256 || head + symbols > data.size()) return false;
    data.remove_prefix(head + symbols);
  }
  return true;
}

// A segment is FF, a marker, and data that starts with its own length. Pixels lie between segments, and have an FF only
// before a 0 or a restart marker.
PictureFile examine_jpeg(std::string_view rest) {
  enum Marker : std::uint8_t {
    FirstFrame = 0xC0,
    LastFrame = 0xC2,
    HuffmanTables = 0xC4,
    FirstRestart = 0xD0,
    LastRestart = 0xD7,
    End = 0xD9,
    Scan = 0xDA,
    Exif = 0xE1,
    Padding = 0xFF
  };
  PictureFile file;
  bool has_pixels = false;
  for (std::size_t at = rest.find('\xFF'); at != std::string_view::npos; at = rest.find('\xFF')) {
    rest.remove_prefix(at + 1);
    const std::uint32_t marker = number_at(rest, 0, 1);
    if (marker == 0 || marker == Padding || (marker >= FirstRestart && marker <= LastRestart)) continue;
    file.is_whole = marker == End && has_pixels;
    const std::size_t length = number_at(rest, 1, 2);
    if (marker == End || length < 2 || length >= rest.size()) break;
    const std::string_view data = rest.substr(3, length - 2);
    rest.remove_prefix(length + 1);
    if (marker == HuffmanTables && !are_huffman_tables(data)) break;
    if (marker == Exif && data.starts_with(exif_start))
      file.orientation = orientation_in(data.substr(exif_start.size()));
    if (marker >= FirstFrame && marker <= LastFrame) note_size(file, number_at(data, 3, 2), number_at(data, 1, 2));
    has_pixels |= marker == Scan;
  }
  return file;
}

}  // namespace

bool is_picture(std::string_view bytes) { return bytes.starts_with(png_start) || bytes.starts_with(jpeg_start); }

bool is_other_picture(std::string_view bytes) {
  const auto has_at = [&](std::size_t at, std::string_view sign) {
    return bytes.size() > at && bytes.substr(at).starts_with(sign);
  };
  return has_at(0, "GIF8") || has_at(8, "WEBPVP8") || has_at(0, {"II*\0", 4}) || has_at(0, {"MM\0*", 4}) ||
         (has_at(0, {"\0\0\0", 3}) && has_at(4, "ftyp"));
}

PictureFile examine_picture(std::string_view bytes) {
  return bytes.starts_with(png_start) ? examine_png(bytes.substr(png_start.size())) : examine_jpeg(bytes.substr(2));
}

}  // namespace llang::bricks

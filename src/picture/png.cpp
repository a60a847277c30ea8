// stb_image decodes a PNG's pixels. It checks no checksum and skips the chunks about colour, so those are read here.
#include <algorithm>
#include <boost/crc.hpp>
#include <map>

#include "base/unicode.hpp"
#include "picture/bitmap.hpp"
#include "picture/exif.hpp"
#include "picture/numbers.hpp"
#include "picture/stb_image.hpp"

namespace llang::picture {
namespace {

struct Chunk {
  std::string_view data;
  bool is_sound = false;
};
// The first of each of the types below.
using Chunks = std::map<std::string_view, Chunk>;
constexpr std::array types_read{"IHDR", "IEND", "eXIf", "cICP", "iCCP", "sRGB", "gAMA", "cHRM"};

// A chunk is a length, a type of four letters, the data, and a checksum of type and data.
Chunks chunks_of(std::string_view file) {
  constexpr std::size_t signature = 8;
  constexpr std::size_t frame = 12;
  Chunks chunks;
  std::string_view rest = file.substr(signature);
  while (!chunks.contains("IEND") && rest.size() >= frame && big_endian(rest, 0, 4) <= rest.size() - frame) {
    const std::string_view type = rest.substr(4, 4);
    const std::string_view data = rest.substr(8, big_endian(rest, 0, 4));
    boost::crc_32_type checksum;
    checksum.process_bytes(type.data(), type.size() + data.size());
    const bool is_sound = checksum.checksum() == big_endian(rest, 8 + data.size(), 4);
    // A capital marks a chunk that the picture cannot do without.
    if (!is_sound && type[0] <= 'Z') break;
    if (std::ranges::count(types_read, type) > 0) chunks.emplace(type, Chunk{data, is_sound});
    rest.remove_prefix(frame + data.size());
  }
  return chunks;
}

// A name, a zero, the method of compression, and the compressed profile.
ColourSpace profile_in_iccp(std::string_view data) {
  constexpr std::size_t largest_profile = std::size_t{16} << 20;
  const std::size_t name_end = data.find('\0');
  if (name_end == std::string_view::npos || name_end + 2 > data.size()) return UnusableProfile{};
  data.remove_prefix(name_end + 2);
  // Deflate cannot pack more bytes than this into one.
  std::string profile(std::min<std::uint64_t>(largest_profile, std::uint64_t{1032} * data.size()), '\0');
  const int size = stbi_zlib_decode_buffer(profile.data(), static_cast<int>(profile.size()), data.data(),
                                           static_cast<int>(data.size()));
  if (size < 0) return UnusableProfile{};
  return IccProfile{profile.substr(0, static_cast<std::size_t>(size))};
}

// The codes of ITU-T H.273, for the primaries, the curve, the matrix and the range. Nothing for those of HDR and video.
std::optional<Calibration> calibration_in_cicp(std::string_view codes) {
  enum Code : std::uint8_t { Bt709 = 1, Bt2020 = 9, DisplayP3 = 12, Linear = 8, SrgbCurve = 13, FullRange = 1 };
  if (codes.size() != 4 || codes[2] != 0 || codes[3] != FullRange) return std::nullopt;
  Calibration calibration;
  if (codes[0] == DisplayP3) {
    calibration.primaries = {0.3127, 0.3290, 0.680, 0.320, 0.265, 0.690, 0.150, 0.060};
  } else if (codes[0] == Bt2020) {
    calibration.primaries = {0.3127, 0.3290, 0.708, 0.292, 0.170, 0.797, 0.131, 0.046};
  } else if (codes[0] != Bt709) {
    return std::nullopt;
  }
  if (codes[1] == Linear) calibration.gamma = 1;
  return codes[1] == Linear || codes[1] == SrgbCurve ? std::optional(calibration) : std::nullopt;
}

// From gAMA and cHRM, either of which may be empty.
ColourSpace calibration_in(std::string_view gamma, std::string_view primaries) {
  constexpr double unit = 100'000;
  Calibration calibration;
  for (std::size_t index = 0; index < calibration.primaries.size() && !primaries.empty(); ++index)
    calibration.primaries[index] = big_endian(primaries, 4 * index, 4) / unit;
  if (!gamma.empty()) {
    if (big_endian(gamma, 0, 4) == 0) return UnusableProfile{};
    calibration.gamma = unit / big_endian(gamma, 0, 4);
  }
  return calibration;
}

// The chunks are tried in the order that PNG's third edition gives them.
ColourSpace colour_space_of(const Chunks& chunks) {
  const auto data_of = [&](std::string_view type) { return chunks.contains(type) ? chunks.at(type).data : ""; };
  const auto is_damaged = [&](std::string_view type) { return chunks.contains(type) && !chunks.at(type).is_sound; };
  if (is_damaged("cICP")) return UnusableProfile{};
  if (const auto calibration = calibration_in_cicp(data_of("cICP"))) return *calibration;
  if (is_damaged("iCCP")) return UnusableProfile{};
  if (chunks.contains("iCCP")) return profile_in_iccp(data_of("iCCP"));
  if (chunks.contains("sRGB")) return Srgb{};
  if (chunks.contains("cICP")) return UnusableProfile{"is one for HDR or video"};
  if (is_damaged("gAMA") || is_damaged("cHRM")) return UnusableProfile{};
  return calibration_in(data_of("gAMA"), data_of("cHRM"));
}

}  // namespace

Bitmap decode_png(std::string_view file) {
  constexpr std::uint32_t has_colour = 2;
  const Chunks chunks = chunks_of(file);
  if (!chunks.contains("IHDR")) refuse_picture(cut_short);
  const std::string_view header = chunks.at("IHDR").data;
  Bitmap bitmap;
  bitmap.set_size(big_endian(header, 0, 4), big_endian(header, 4, 4));
  if (!chunks.contains("IEND")) refuse_picture(cut_short);
  bitmap.sample_bytes = big_endian(header, 8, 1) == 16 ? 2 : 1;
  if ((big_endian(header, 9, 1) & has_colour) == 0) bitmap.samples = Bitmap::Samples::Grey;
  if (chunks.contains("eXIf")) bitmap.orientation = orientation_in(chunks.at("eXIf").data);
  bitmap.colour_space = colour_space_of(chunks);

  const auto decode_with = [&](auto load) {
    int width = 0;
    int height = 0;
    return reinterpret_cast<unsigned char*>(load(reinterpret_cast<const stbi_uc*>(file.data()),
                                                 static_cast<int>(file.size()), &width, &height, nullptr,
                                                 Bitmap::channels));
  };
  bitmap.bytes.reset(bitmap.sample_bytes == 2 ? decode_with(stbi_load_16_from_memory)
                                              : decode_with(stbi_load_from_memory));
  if (!bitmap.bytes)
    refuse_picture(stbi_failure_reason() == nullptr ? "it is damaged" : printable(stbi_failure_reason()));
  return bitmap;
}

}  // namespace llang::picture

#include "picture/formats.hpp"

#include <algorithm>
#include <array>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "llang/diagnostic.hpp"
#include "picture/numbers.hpp"

namespace llang::picture {

using namespace std::string_view_literals;

std::optional<Format> format_of(std::string_view bytes) {
  if (bytes.starts_with("\x89PNG\r\n\x1A\n")) return Format::Png;
  if (bytes.starts_with("\xFF\xD8\xFF")) return Format::Jpeg;
  // A text could start with these letters too, but has not the zero bytes of the header's size.
  if (bytes.starts_with("BM") && little_endian(bytes, 15, 3) == 0) return Format::Bmp;
  return std::nullopt;
}

bool is_other_picture(std::string_view bytes) {
  constexpr std::array starts{
      "GIF8"sv,     "%PDF-"sv,      "8BPS"sv,  "qoif"sv,  "gimp xcf"sv,  // the third is Photoshop's
      "II*\0"sv,    "MM\0*"sv,      "II+\0"sv, "MM\0+"sv,                // TIFF, and most cameras' raw files
      "\xFF\x0A"sv, "\0\0\0\x0C"sv,                                      // JPEG XL and JPEG 2000
      "\0\0\1\0"sv,                                                      // an icon
  };
  const auto has_at = [&](std::size_t at, std::string_view sign) {
    return bytes.size() > at && bytes.substr(at).starts_with(sign);
  };
  const bool is_heic_or_avif = has_at(0, "\0\0\0"sv) && has_at(4, "ftyp");
  return is_heic_or_avif || has_at(8, "WEBPVP8") ||
         std::ranges::any_of(starts, [&](std::string_view start) { return bytes.starts_with(start); });
}

bool is_named_as_picture(const std::string& path) {
  constexpr std::array endings{".avif", ".bmp",  ".dds",  ".emf", ".eps", ".exr", ".gif", ".hdr",  ".heic",
                               ".ico",  ".j2k",  ".jpeg", ".jpg", ".jxl", ".orf", ".pam", ".pbm",  ".pcx",
                               ".pgm",  ".png",  ".pnm",  ".ppm", ".raf", ".rw2", ".svg", ".svgz", ".tga",
                               ".tif",  ".tiff", ".webp", ".wmf", ".xbm", ".xpm"};
  const std::string name = to_lower(path);
  return std::ranges::any_of(endings, [&](const char* ending) { return name.ends_with(ending); });
}

void refuse_format(const std::string& path) {
  throw Failure(ExitStatus::WrongCall, error("lrun cannot read this kind of picture",
                                             format("save it as a {}", format_names), {display_name(path)}));
}

}  // namespace llang::picture

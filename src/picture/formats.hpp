// Telling pictures from models, and one format from another.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace llang::picture {

enum class Format : unsigned char { Png, Jpeg, Bmp };
inline constexpr std::string_view format_names = "PNG, JPEG or BMP";

// By its first bytes.
std::optional<Format> format_of(std::string_view bytes);
// GIF, WebP, TIFF, HEIC and others that are not decoded, by their first bytes.
bool is_other_picture(std::string_view bytes);
// For the formats that have no such mark, as SVG and TGA have none.
bool is_named_as_picture(const std::string& path);
// Throws the Failure that names the formats that are read.
[[noreturn]] void refuse_format(const std::string& path);

}  // namespace llang::picture

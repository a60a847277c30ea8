#pragma once

#include <optional>
#include <string>

namespace llang::cli {

// The LDraw parts library: a folder or a zip.
std::optional<std::string> find_library();

inline constexpr const char* how_to_get_a_library =
    "install the package ldraw-parts, or get complete.zip from ldraw.org and name it in LEOCAD_LIB (unpacked: "
    "LDRAWDIR)";

}  // namespace llang::cli

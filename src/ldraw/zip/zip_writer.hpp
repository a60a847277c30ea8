#pragma once

#include <span>
#include <string>

namespace llang::ldraw {

struct ZipEntry {
  std::string name;
  std::string bytes;
};

// Deflated and not encrypted. The same entries give the same bytes, at any time and in any time zone.
std::string make_zip(std::span<const ZipEntry> entries);

}  // namespace llang::ldraw

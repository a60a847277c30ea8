#pragma once

#include <cstdlib>
#include <memory>
#include <string>
#include <string_view>

#include "picture/stb_image.hpp"
#include "support/catch.hpp"

namespace llang::test {

// By stb, which shares no code with zlib.
inline std::string inflated(std::string_view packed) {
  int size = 0;
  const std::unique_ptr<char, void (*)(void*)> bytes(
      stbi_zlib_decode_malloc(packed.data(), static_cast<int>(packed.size()), &size), std::free);
  if (!bytes) FAIL("this is no zlib stream");
  return {bytes.get(), static_cast<std::size_t>(size)};
}

}  // namespace llang::test

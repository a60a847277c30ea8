// The whole numbers in a picture's headers. One that lies past the end is 0.
#pragma once

#include <cstdint>
#include <string_view>

namespace llang::picture {

inline std::uint32_t number_at(std::string_view bytes, std::uint64_t offset, std::size_t size, bool is_big_endian) {
  if (offset + size > bytes.size()) return 0;
  const char* const digits = bytes.data() + offset;
  std::uint32_t number = 0;
  for (std::size_t index = 0; index < size; ++index)
    number = number << 8 | static_cast<unsigned char>(digits[is_big_endian ? index : size - 1 - index]);
  return number;
}

inline std::uint32_t big_endian(std::string_view bytes, std::uint64_t offset, std::size_t size) {
  return number_at(bytes, offset, size, true);
}

inline std::uint32_t little_endian(std::string_view bytes, std::uint64_t offset, std::size_t size) {
  return number_at(bytes, offset, size, false);
}

}  // namespace llang::picture

#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace llang::picture {

// Less than 2 GiB as a zlib stream, at a level from 1 (quick) to 9 (small). Throws only std::bad_alloc.
std::string deflated(std::span<const std::uint8_t> bytes, int level);
std::string deflated(std::string_view bytes, int level);

}  // namespace llang::picture

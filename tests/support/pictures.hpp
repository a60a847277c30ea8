// Making small pictures, and seeing what lrun reads in them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace llang::test {

inline constexpr const char* damaged_picture = "cannot read this picture: it is cut short or damaged";

// With the highest first.
std::string four_bytes(std::uint32_t number);

// From pixels 0xRRGGBBAA.
std::string png_of(int width, const std::vector<std::uint32_t>& pixels);
std::string jpeg_of(int width, const std::vector<std::uint32_t>& pixels);

std::string png_chunk(const std::string& type_and_data);
// These put it after the header.
std::string with_chunk(std::string png, const std::string& type_and_data);
std::string with_segment(std::string jpeg, char marker, const std::string& data);

// The rows, as "ff0000 00ff00/0000ff -/" with a dash for a see-through pixel, and then any warning. Or the message that
// it is refused with.
std::string read_picture(const std::string& bytes);

}  // namespace llang::test

#include "support/pictures.hpp"

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#include <stb_image_write.h>

#include <boost/crc.hpp>

#include "base/format.hpp"
#include "picture/picture.hpp"

namespace llang::test {
namespace {

std::string encoded_picture(bool as_jpeg, int width, const std::vector<std::uint32_t>& pixels) {
  std::string rgba;
  for (const std::uint32_t pixel : pixels) rgba += four_bytes(pixel);
  const int height = static_cast<int>(pixels.size()) / width;
  std::string file;
  const auto append = [](void* text, void* bytes, int size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), size);
  };
  if (as_jpeg) stbi_write_jpg_to_func(append, &file, width, height, 4, rgba.data(), 100);
  if (!as_jpeg) stbi_write_png_to_func(append, &file, width, height, 4, rgba.data(), 0);
  return file;
}

}  // namespace

std::string four_bytes(std::uint32_t number) {
  return {static_cast<char>(number >> 24), static_cast<char>(number >> 16), static_cast<char>(number >> 8),
          static_cast<char>(number)};
}

std::string png_of(int width, const std::vector<std::uint32_t>& pixels) {
  return encoded_picture(false, width, pixels);
}
std::string jpeg_of(int width, const std::vector<std::uint32_t>& pixels) {
  return encoded_picture(true, width, pixels);
}

std::string png_chunk(const std::string& type_and_data) {
  boost::crc_32_type checksum;
  checksum.process_bytes(type_and_data.data(), type_and_data.size());
  return four_bytes(type_and_data.size() - 4) + type_and_data + four_bytes(checksum.checksum());
}

std::string with_chunk(std::string png, const std::string& type_and_data) {
  return png.insert(33, png_chunk(type_and_data));
}

std::string with_segment(std::string jpeg, char marker, const std::string& data) {
  return jpeg.insert(2, std::string{'\xFF', marker} + four_bytes(data.size() + 2).substr(2) + data);
}

std::string read_picture(const std::string& bytes) {
  try {
    const picture::Picture picture(bytes, "photo");
    std::string seen;
    for (std::uint32_t row = 0; row < picture.height(); ++row) {
      for (std::uint32_t column = 0; column < picture.width(); ++column) {
        const auto colour = picture.average(column, picture.width(), row, picture.height());
        seen += colour ? format("{:06x} ", *colour) : "- ";
      }
      seen.back() = '/';
    }
    for (const Diagnostic& warning : picture.warnings()) seen += warning.message;
    return seen;
  } catch (const Failure& failure) {
    if (failure.status != ExitStatus::WrongCall) throw;
    return failure.what();
  }
}

}  // namespace llang::test

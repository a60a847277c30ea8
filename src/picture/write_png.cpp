#include "picture/write_png.hpp"

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>
#include <stdexcept>

#include "picture/deflate.hpp"

namespace {

// stb's own compressor aborts when memory runs out. No exception may pass through stb, which would not free its rows.
unsigned char* deflate_for_stb(const unsigned char* bytes, int size, int* packed_size, int level) {
  try {
    const std::string packed = llang::picture::deflated(std::span(bytes, static_cast<std::size_t>(size)), level);
    auto* const copy = static_cast<unsigned char*>(std::malloc(packed.size()));
    if (copy != nullptr) std::copy(packed.begin(), packed.end(), copy);
    *packed_size = static_cast<int>(packed.size());
    return copy;
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

}  // namespace

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#define STBIW_ZLIB_COMPRESS deflate_for_stb
#include <stb_image_write.h>

namespace llang::picture {

void require_rgb(int width, int height, std::span<const std::uint8_t> rgb) {
  // stb counts the bytes in an int.
  constexpr std::int64_t most_pixels = 1 << 28;
  const std::int64_t pixels = std::int64_t{width} * height;
  if (width < 1 || height < 1 || pixels > most_pixels || rgb.size() != static_cast<std::size_t>(3 * pixels)) {
    throw std::invalid_argument("a picture's size does not suit its pixels");
  }
}

std::string write_png(int width, int height, std::span<const std::uint8_t> rgb) {
  require_rgb(width, height, rgb);
  // A drawing repeats few colours, which a filter would turn into many differences: it is a fifth smaller with none.
  [[maybe_unused]] static const bool is_set_up = [] {
    stbi_write_force_png_filter = 0;
    stbi_write_png_compression_level = 5;
    return true;
  }();
  int size = 0;
  const std::unique_ptr<unsigned char, void (*)(void*)> file(
      stbi_write_png_to_mem(rgb.data(), 0, width, height, 3, &size), std::free);
  if (!file) throw std::bad_alloc();
  return {reinterpret_cast<const char*>(file.get()), static_cast<std::size_t>(size)};
}

}  // namespace llang::picture

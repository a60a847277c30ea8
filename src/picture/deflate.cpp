#include "picture/deflate.hpp"

#include <zlib.h>

#include <array>
#include <memory>
#include <new>

namespace llang::picture {

std::string deflated(std::span<const std::uint8_t> bytes, int level) {
  z_stream stream{};
  if (deflateInit(&stream, level) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> end(&stream, deflateEnd);
  stream.next_in = const_cast<Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());

  // In pieces, since room for the worst case would be many times what a drawing needs.
  std::string packed;
  std::array<char, 16384> piece{};
  int status = Z_OK;
  while (status == Z_OK) {
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = piece.size();
    status = deflate(&stream, Z_FINISH);
    packed.append(piece.data(), piece.size() - stream.avail_out);
  }
  return packed;
}

std::string deflated(std::string_view bytes, int level) {
  return deflated(std::span(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()), level);
}

}  // namespace llang::picture

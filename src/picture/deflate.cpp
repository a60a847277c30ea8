#include "picture/deflate.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>
#include <new>
#include <vector>

#include "platform/parallel.hpp"

namespace llang::picture {

namespace {

// Without zlib's header. Any but the last ends on a whole byte, so that the next can follow it.
std::string deflated_piece(std::span<const std::uint8_t> bytes, int level, bool is_last) {
  z_stream stream{};
  if (deflateInit2(&stream, level, Z_DEFLATED, -MAX_WBITS, 8, Z_DEFAULT_STRATEGY) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> end(&stream, deflateEnd);
  stream.next_in = const_cast<Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());

  // Room for the worst case would be many times what a drawing needs.
  std::string packed;
  std::array<char, 16384> buffer{};
  do {
    stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream.avail_out = buffer.size();
    deflate(&stream, is_last ? Z_FINISH : Z_SYNC_FLUSH);
    packed.append(buffer.data(), buffer.size() - stream.avail_out);
  } while (stream.avail_out == 0);
  return packed;
}

}  // namespace

std::string deflated(std::span<const std::uint8_t> bytes, int level) {
  // The pieces are the same on any number of cores.
  constexpr std::size_t piece_size = 400'000;
  std::vector<std::string> pieces(bytes.size() / piece_size + 1);
  platform::in_parallel(pieces.size(), [&](std::size_t index) {
    const std::span rest = bytes.subspan(index * piece_size);
    pieces[index] = deflated_piece(rest.first(std::min(rest.size(), piece_size)), level, index + 1 == pieces.size());
  });
  std::string packed = "\x78\x9C";
  for (const std::string& piece : pieces) packed += piece;
  const uLong checksum = adler32(1, bytes.data(), static_cast<uInt>(bytes.size()));
  for (const unsigned shift : {24U, 16U, 8U, 0U}) packed += static_cast<char>(checksum >> shift);
  return packed;
}

std::string deflated(std::string_view bytes, int level) {
  return deflated(std::span(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()), level);
}

}  // namespace llang::picture

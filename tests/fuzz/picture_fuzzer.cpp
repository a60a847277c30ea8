// A picture in the mailbox. A changed PNG rarely gets past its checksums, so those are put right first.

#include <boost/crc.hpp>

#include "fuzz/promises.hpp"
#include "picture/formats.hpp"
#include "picture/numbers.hpp"
#include "picture/picture.hpp"

namespace {

void mend_checksums(std::string& png) {
  for (std::uint64_t chunk = 8, end = 0;
       (end = chunk + 8 + llang::picture::big_endian(png, chunk, 4)) + 4 <= png.size(); chunk = end + 4) {
    boost::crc_32_type checksum;
    checksum.process_block(&png[chunk + 4], &png[end]);
    for (std::size_t byte = 0; byte < 4; ++byte) png[end + byte] = static_cast<char>(checksum() >> (24 - 8 * byte));
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace llang;
  std::string bytes = fuzz::as_bytes(data, size);
  if (picture::format_of(bytes) == picture::Format::Png) mend_checksums(bytes);
  fuzz::ends_or_explains_itself([&] { static_cast<void>(picture::Picture(bytes, "photo").average(2, 3, 1, 2)); });
  return 0;
}

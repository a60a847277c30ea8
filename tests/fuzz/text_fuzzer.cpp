// Any bytes, as a program in the text form, which is then explained and read again.

#include "fuzz/promises.hpp"
#include "support/memory_files.hpp"
#include "text/parse_text.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace llang;
  test::MemoryFiles files{{"lib.l", "size = 2\ndef twice(n) { return size * n }\n"}};
  fuzz::ends_or_explains_itself(
      [&] { fuzz::reads_back_when_explained(text::parse_text(fuzz::as_bytes(data, size), "main.l", files)); });
  return 0;
}

// Any bytes, as a model and as a brick program. What follows a form feed is a second file, "other.ldr".

#include "fuzz/promises.hpp"
#include "support/memory_files.hpp"
#include "syntax/parse_bricks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace llang;
  const std::string bytes = fuzz::as_bytes(data, size);
  const std::size_t cut = bytes.find('\f');
  test::MemoryFiles files{{"main.ldr", bytes.substr(0, cut)}, {"other.ldr", bytes.substr(cut + 1)}};
  fuzz::ends_or_explains_itself([&] { fuzz::reads_back_when_flattened(*ldraw::load_model("main.ldr", files)); });
  const partmap::PartMap map;
  fuzz::ends_or_explains_itself([&] { syntax::parse_bricks(ldraw::load_model("main.ldr", files), map); });
  return 0;
}

// A Studio save. A changed zip rarely gets past its checksums, so input that is no zip is packed into one first: the
// model, and then behind each form feed an entry's name, a line feed and its bytes.

#include <sstream>

#include "base/unicode.hpp"
#include "fuzz/promises.hpp"
#include "ldraw/studio/studio.hpp"
#include "support/archives.hpp"
#include "support/memory_files.hpp"

namespace {

std::string packed(const std::string& bytes) {
  std::istringstream pieces(bytes);
  std::vector<llang::test::ZipEntry> entries{{"model.ldr"}};
  std::getline(pieces, entries.front().bytes, '\f');
  for (std::string name; std::getline(pieces, name);) {
    entries.push_back({"CustomParts/" + llang::printable(llang::abridged(name))});
    std::getline(pieces, entries.back().bytes, '\f');
  }
  return llang::test::make_zip(entries);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace llang;
  const std::string bytes = fuzz::as_bytes(data, size);
  test::MemoryFiles files{{"save.io", ldraw::is_archive(bytes) ? bytes : packed(bytes)}};
  fuzz::ends_or_explains_itself([&] { fuzz::reads_back_when_flattened(*ldraw::load_model("save.io", files)); });
  return 0;
}

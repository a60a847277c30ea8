// Brick programs. They are changed a whole line at a time, so that nearly every one gets as far as the step parser.

#include <algorithm>
#include <sstream>

#include "fuzz/promises.hpp"
#include "support/bricks.hpp"
#include "support/memory_files.hpp"
#include "syntax/parse_bricks.hpp"

namespace {

std::vector<std::string> lines_of(const std::string& text) {
  std::istringstream stream(text);
  std::vector<std::string> lines;
  for (std::string line; std::getline(stream, line);) lines.push_back(line + '\n');
  return lines;
}

std::vector<std::string> stock_lines() {
  std::string shorthand = R"(; ; ; ; 019 "lenpart._" $a $b $c args <3001> <3901> @a @b @c a: b: c: @nowhere)";
  for (const auto& token : llang::partmap::fixed_tokens) shorthand.append(" ").append(token.key);
  return lines_of(llang::test::bricks(shorthand) + "0 !LDRAW_ORG Part\n2 24 0 0 0 1 1 1\n1 16 cut short\n" +
                  "0 !LLANG TOKEN 3626bp01=3001\n0 !LLANG TOKEN 30260p01=3901\n0 // head 3626bpa is called if\n");
}

}  // namespace

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

// Spells each line as one byte, lets libFuzzer change those, and spells them out again.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most,
                                               unsigned /*seed*/) {
  static const std::vector<std::string> stock = stock_lines();
  std::vector<std::string> known = stock;
  std::vector<std::uint8_t> codes;
  for (const std::string& line : lines_of(llang::fuzz::as_bytes(data, size))) {
    const auto code = static_cast<std::size_t>(std::ranges::find(known, line) - known.begin());
    if (code == known.size()) known.push_back(line);
    codes.push_back(static_cast<std::uint8_t>(code));
  }
  const std::size_t count = codes.size();
  codes.resize(count + 16);
  codes.resize(LLVMFuzzerMutate(codes.data(), count, codes.size()));
  std::string text;
  for (const std::uint8_t code : codes) {
    if (const std::string& line = known[code % known.size()]; text.size() + line.size() <= most) text += line;
  }
  std::ranges::copy(text, data);
  return text.size();
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace llang;
  test::MemoryFiles files{{"main.ldr", fuzz::as_bytes(data, size)}};
  const partmap::PartMap map;
  fuzz::ends_or_explains_itself(
      [&] { fuzz::reads_back_when_explained(syntax::parse_bricks(ldraw::load_model("main.ldr", files), map)); });
  return 0;
}

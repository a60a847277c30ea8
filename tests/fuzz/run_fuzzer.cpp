// Programs in the text form, which are run under a cap on steps, parts and memory.

#include <algorithm>
#include <array>
#include <cctype>
#include <random>

#include "fuzz/promises.hpp"
#include "support/running.hpp"
#include "tree/builtins.hpp"

namespace {

using namespace llang;

// Values that lie at some edge.
constexpr std::array edge_values{"0",
                                 "1",
                                 "-1",
                                 "0.5",
                                 "-0.0",
                                 "255",
                                 "4294967296",
                                 "4294967295",
                                 "9223372036854775807",
                                 "(0 - 9223372036854775808)",
                                 "pow(2, 64)",
                                 "pow(10.0, 308)",
                                 "\"\"",
                                 "\"a\"",
                                 "\"12\"",
                                 "\"1.5\"",
                                 "null",
                                 "true",
                                 "[]",
                                 "[1, 2, 3]",
                                 "[[1], \"a\"]",
                                 "[:]",
                                 "[\"a\": 1, [1, 2]: [3]]",
                                 "vec([])",
                                 "vec(1, 2, 3)",
                                 "vec(0.5, pow(2, 64))",
                                 "(x => x)",
                                 "bind((x, y) => [x, y], [1])",
                                 "unset()",
                                 "-9223372036854775807",
                                 "1e-320",
                                 "<3001>",
                                 "args",
                                 "input",
                                 "input[0]"};

bool is_in_word(char byte) { return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_' || byte == '.'; }

// Most changes of bytes end in the parser. This one swaps a word for a value, or a call's name for a built-in's.
void swap_a_word(std::string& source, std::minstd_rand& random) {
  std::size_t begin = random() % source.size();
  while (begin < source.size() && !is_in_word(source[begin])) ++begin;
  while (begin > 0 && is_in_word(source[begin - 1])) --begin;
  std::size_t end = begin;
  while (end < source.size() && is_in_word(source[end])) ++end;
  const bool is_call = end < source.size() && source[end] == '(';
  source.replace(
      begin, end - begin,
      is_call ? tree::builtins[random() % tree::builtins.size()].name : edge_values[random() % edge_values.size()]);
}

test::Outcome run_capped(const std::string& source, std::optional<std::uint64_t> max_steps, bool specialise) {
  test::MemoryFiles files{
      {"main.l", source},
      {"input.ldr", "1 4 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat\n1 16 20 -24 0 0 0 1 0 1 0 -1 0 0 3003.dat\n"}};
  test::Setup setup{.input = "input.ldr"};
  setup.options = {.arguments = {"12"}, .seed = 1, .max_steps = max_steps, .max_parts = 2'000, .max_memory = 200'000};
  setup.options.specialise = specialise;
  return test::run_file(files, "main.l", setup);
}

}  // namespace

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most, unsigned seed) {
  std::minstd_rand random(seed);
  if (size == 0 || random() % 3 == 0) return LLVMFuzzerMutate(data, size, most);
  std::string source = fuzz::as_bytes(data, size);
  swap_a_word(source, random);
  source.resize(std::min(source.size(), most));
  std::ranges::copy(source, data);
  return source.size();
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string source = fuzz::as_bytes(data, size);
  const test::Outcome general = run_capped(source, 2'000, false);
  fuzz::is_plain_text_and_a_model(general.messages, general.output);
  // Counting steps turns some specialised nodes off, so a program that is known to end runs again without that. How
  // much memory it needs may differ.
  const auto met = [](const test::Outcome& outcome, const char* cap) {
    return outcome.status != 0 && outcome.messages.find(cap) != std::string::npos;
  };
  if (met(general, "--max-steps") || met(general, "--max-memory")) return 0;
  const test::Outcome special = run_capped(source, std::nullopt, true);
  if (!met(special, "--max-memory") && (special.status != general.status || special.output != general.output)) {
    fuzz::break_promise("specialised nodes change no result", transcript(general) + "\nbut\n" + transcript(special));
  }
  return 0;
}

#include <sstream>

#include "ldraw/line.hpp"
#include "partmap/token.hpp"
#include "support/bricks.hpp"
#include "support/catch.hpp"
#include "support/encodings.hpp"
#include "support/properties.hpp"
#include "support/running.hpp"

using namespace llang::test;

namespace {

std::string any_of(const std::vector<std::string>& choices) {
  return choices[static_cast<std::size_t>(any_below(choices.size()))];
}

std::string any_value() {
  return any_of({"$a", "$b", "7", "120", "\"hi\"", "true", "null", "<3001>", "@größe", "$a + 1", "6 * 7"});
}

std::string any_command() {
  switch (any_below(6)) {
    case 0: return any_of({"$a = ", "= $b "}) + any_value();
    case 1: return "if " + any_value() + " == " + any_value() + " then print " + any_value();
    case 2: return any_of({"@café.ldr", "<3001> <3002>", "print @lamp", "if $b then stop"});
    default: return "print " + any_value() + " " + any_value();
  }
}

// It always parses, and prints something.
struct AnyProgram {
  std::string main = bricks(any_of({"", "main.ldr:"}) + any_of({" ", " toolbox ; "}) + "print 1 ;");
  std::string submodels = bricks("größe: 3 + 4 café.ldr: $a = 5 ; print $a lamp: <3062b>");

  AnyProgram() {
    for (int steps = any_below(8); steps > 0; --steps) main += bricks(any_command() + " ;");
  }

  [[nodiscard]] std::string text() const { return main + submodels; }
};

std::string ldraw_output(const std::string& model) {
  const Outcome outcome = run_model(model, {.options = {}});
  return outcome.status == 0 ? outcome.output : outcome.messages;
}

// Holds a program against the same with each line changed.
template <typename Change>
void check_lines_may_change(const Change& change) {
  check_property([&] {
    const std::string program = AnyProgram().text();
    std::istringstream lines(program);
    std::string changed;
    for (std::string line; std::getline(lines, line);) changed += change(line) + '\n';
    RC_LOG() << changed;
    RC_PRE(run_model(program).status == 0);
    RC_ASSERT(ldraw_output(changed) == ldraw_output(program));
  });
}

std::string any_number() {
  return any_of({"0", "-0", "1", "-1", ".5", "-0.707107", "1e-16", "240", "3,25", "+12.000000"});
}

std::string anywhere(std::string_view name) {
  std::string line = "1 " + any_of({"0", "4", "16", "47", "10375", "0x2FF8000"});
  for (int field = 0; field < 12; ++field) line += " " + any_number();
  return line + " " + std::string(name);
}

}  // namespace

TEST_CASE("tokens may be repainted, moved and turned") {
  check_lines_may_change([](const std::string& line) {
    const auto name = llang::ldraw::part_name(line);
    // The lamp's brick is no token: an assembly prints as it was built.
    return name && *name != "3062b.dat" ? anywhere(*name) : line;
  });
}

TEST_CASE("comments and blank lines never change a result") {
  check_lines_may_change([](const std::string& line) {
    return any_of({"", "\n", " \t\r\n", "0\n", "0 Step two\n", "0 File it\n", "0 // 0 STEP\n", "0 Ren\xE9\n",
                   "0 René\n", "0 // " + part_line("30260p01.dat"), "0 !LPUB PLI BEGIN IGN\n", "0 BFC NOCERTIFY\n"}) +
           line;
  });
}

TEST_CASE("letter case never changes a result") {
  check_lines_may_change([](const std::string& line) {
    const auto bits = static_cast<unsigned>(any_below(1U << 16U));
    std::string changed;
    for (const char byte : line) {
      const bool is_letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
      const bool is_accented = changed.ends_with('\xC3') && (byte == "é"[1] || byte == "ö"[1]);
      const bool flips = (is_letter || is_accented) && (bits >> changed.size() % 16 & 1U) != 0;
      changed += flips ? static_cast<char>(byte ^ ' ') : byte;
    }
    // "0 file x" is a title unless a part line names x, and an unused block's name is in none.
    return line.starts_with("0 FILE") ? "0 FILE" + changed.substr(6) : changed;
  });
}

TEST_CASE("the encoding never changes a result") {
  check_property([] {
    const std::string program = AnyProgram().text();
    const Encoding encoding = encodings.at(static_cast<std::size_t>(any_below(encodings.size())));
    RC_ASSERT(ldraw_output(encoded(program, encoding)) == ldraw_output(program));
  });
}

TEST_CASE("anything may be built behind the stop sign") {
  check_property([] {
    const AnyProgram program;
    std::string decoration = bricks("stop");
    for (int parts = any_below(30); parts > 0; --parts) {
      const auto& token =
          llang::partmap::fixed_tokens.at(static_cast<std::size_t>(any_below(llang::partmap::fixed_tokens.size())));
      decoration += bricks(
          any_of({std::string(token.key), any_value(), ";", "; toolbox ;", "; toolbox 2 ;", "@missing", "@main.ldr"}));
      decoration += any_of({"", "", "1 16 cut short\n", "junk\n", "2 24 0 0 0 1 1 1\n"});
    }
    RC_LOG() << program.main << decoration;
    RC_PRE(run_model(program.text()).status == 0);
    RC_ASSERT(ldraw_output(program.main + decoration + program.submodels) == ldraw_output(program.text()));
  });
}

TEST_CASE("the output is a model that lrun can read") {
  check_property([] {
    const auto any_parts = [](const std::vector<std::string>& names) {
      std::string lines;
      for (int parts = 1 + any_below(5); parts > 0; --parts) lines += anywhere(any_of(names)) + '\n';
      return lines;
    };
    const std::string model = any_parts({"3001.dat", "s\\3005PT1.dat", "wing", "Sail #1.dat", "output.ldr"}) +
                              "0 FILE wing\n" + any_parts({"3002.dat", "sail #1.dat"}) +
                              "0 FILE sail #1.dat\n0 !LDRAW_ORG Part\n" + any_parts({"stud.dat", "OUTPUT.ldr"}) +
                              "0 FILE output.ldr\n2 24 0 0 0 1 1 1\n";
    const auto copied = [](const std::string& input) {
      MemoryFiles files{{"copy.l", "for part in input then print at 0, 0, 0, part"}, {"input.ldr", input}};
      const Outcome outcome = run_file(files, "copy.l", {.options = {}, .input = "input.ldr"});
      RC_ASSERT(outcome.messages == "");
      return outcome.output;
    };
    RC_LOG() << model;
    const std::string written = copied(model);
    RC_ASSERT(copied(written) == written);
  });
}

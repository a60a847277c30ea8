#include "fuzz/promises.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "base/unicode.hpp"
#include "ldraw/bundle.hpp"
#include "ldraw/flatten.hpp"
#include "support/memory_files.hpp"
#include "text/explain.hpp"
#include "text/parse_text.hpp"

namespace llang::fuzz {
namespace {

constexpr std::uint64_t most_parts = 2'000;

[[noreturn]] void break_promise(const std::string& promise, const std::string& evidence) {
  static_cast<void>(std::fputs((evidence + "\nbroken promise: " + promise + '\n').c_str(), stderr));
  std::abort();
}

bool is_safe_for_a_terminal(const std::string& text) {
  const auto is_harmless = [](char32_t code) { return code == U'\n' || !is_control(code); };
  return is_utf8(text) && std::ranges::all_of(to_code_points(text), is_harmless);
}

}  // namespace

std::string as_bytes(const std::uint8_t* data, std::size_t size) { return {data, data + size}; }

void ends_or_explains_itself(const std::function<void()>& work) {
  try {
    work();
  } catch (const Failure& failure) {
    if (failure.diagnostics.empty()) break_promise("a failure has a message", "");
    for (const Diagnostic& diagnostic : failure.diagnostics) {
      const std::string shown = render(diagnostic);
      if (diagnostic.message.empty() || !is_safe_for_a_terminal(shown)) break_promise("messages are plain text", shown);
    }
  }
}

void reads_back_when_flattened(ldraw::Model& model) {
  ldraw::Bundle bundle;
  std::string written = "0 FILE " + bundle.claim("flat.ldr") + '\n';
  std::size_t parts = 0;
  ldraw::flatten_model(model, most_parts, {}, [&](const ldraw::PlacedPart& part) {
    const std::string name = part.definition == nullptr ? printable(part.name) : bundle.add(model, *part.definition);
    ldraw::append_part_line(written, part.pose.colour, part.pose.placement, name);
    ++parts;
  });
  written += bundle.text();
  try {
    test::MemoryFiles files{{"flat.ldr", written}};
    ldraw::flatten_model(*ldraw::load_model("flat.ldr", files), most_parts, {},
                         [&](const ldraw::PlacedPart& /*part*/) { --parts; });
  } catch (const Failure& failure) {
    break_promise("what is written can be read", written + render(failure.diagnostics.front()));
  }
  if (parts != 0) break_promise("what is written has the same parts", written);
}

void reads_back_when_explained(const syntax::Program& program) {
  const std::string explained = text::explain(program);
  if (!is_safe_for_a_terminal(explained)) break_promise("an explanation is plain text", explained);
  try {
    test::MemoryFiles files;
    text::parse_text(explained, "explained.l", files);
  } catch (const Failure& failure) {
    // An explanation may need brackets where the program had none.
    if (failure.diagnostics.front().message.find("limit") != std::string::npos) return;
    break_promise("an explanation is a program", explained + render(failure.diagnostics.front()));
  }
}

}  // namespace llang::fuzz

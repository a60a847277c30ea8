#include "fuzz/promises.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "ldraw/bundle.hpp"
#include "ldraw/flatten.hpp"
#include "support/memory_files.hpp"
#include "text/explain/explain.hpp"
#include "text/parse_text.hpp"

namespace llang::fuzz {
namespace {

constexpr std::uint64_t most_parts = 2'000;

bool is_safe_for_a_terminal(const std::string& text) {
  const auto is_harmless = [](char32_t code) { return code == U'\n' || !is_control(code); };
  return is_utf8(text) && std::ranges::all_of(to_code_points(text), is_harmless);
}

template <typename Node>
std::size_t depth_of(const Node& node, std::span<Node> Node::*children) {
  std::size_t below = 0;
  for (const Node& child : node.*children) below = std::max(below, depth_of(child, children));
  return below + 1;
}

// An explanation may need brackets and braces where the program had none, a few for each level of its tree.
bool may_be_too_deep_to_explain(const tree::Program& program) {
  std::size_t deepest = program.submodels.size();
  for (const tree::Submodel& submodel : program.submodels) {
    for (const tree::Command& step : submodel.commands) {
      deepest = std::max(deepest, depth_of(step, &tree::Command::actions));
      visit_commands(step, [&](const tree::Command& command) {
        for (const tree::Expression& value : command.values) {
          deepest = std::max(deepest, depth_of(value, &tree::Expression::operands));
        }
      });
    }
  }
  return deepest > limits::nesting / 4;
}

}  // namespace

void break_promise(const std::string& promise, const std::string& evidence) {
  static_cast<void>(std::fputs((evidence + "\nbroken promise: " + promise + '\n').c_str(), stderr));
  std::abort();
}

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
  ldraw::flatten_model(model, most_parts, [&](const ldraw::PlacedPart& part) {
    const std::string name = part.definition == nullptr ? printable(part.name) : bundle.add(model, *part.definition);
    ldraw::append_part_line(written, part.pose.colour, part.pose.placement, name);
    ++parts;
  });
  written += bundle.text();
  try {
    test::MemoryFiles files{{"flat.ldr", written}};
    ldraw::flatten_model(*ldraw::load_model("flat.ldr", files), most_parts,
                         [&](const ldraw::PlacedPart& /*part*/) { --parts; });
  } catch (const Failure& failure) {
    break_promise("what is written can be read", written + render(failure.diagnostics.front()));
  }
  if (parts != 0) break_promise("what is written has the same parts", written);
}

void is_plain_text_and_a_model(const std::string& messages, const std::string& output) {
  if (!is_safe_for_a_terminal(messages)) break_promise("messages are plain text", messages);
  if (output.empty()) return;
  if (!is_safe_for_a_terminal(output)) break_promise("the output is plain text", output);
  try {
    test::MemoryFiles files{{"output.ldr", output}};
    const auto model = ldraw::load_model("output.ldr", files);
    ldraw::Flattener(*model, UINT64_MAX).flatten(model->main().blocks.front(), [](const ldraw::PlacedPart&) {});
  } catch (const Failure& failure) {
    break_promise("the output is a model", output + render(failure.diagnostics.front()));
  }
}

void reads_back_when_explained(const tree::Program& program) {
  const std::string explained = text::explain(program);
  if (!is_safe_for_a_terminal(explained)) break_promise("an explanation is plain text", explained);
  try {
    test::MemoryFiles files;
    text::parse_text(explained, "explained.l", files);
  } catch (const Failure& failure) {
    const bool is_too_deep = failure.diagnostics.front().message.find("nested deeper than") != std::string::npos;
    if (is_too_deep && may_be_too_deep_to_explain(program)) return;
    break_promise("an explanation is a program", explained + render(failure.diagnostics.front()));
  }
}

}  // namespace llang::fuzz

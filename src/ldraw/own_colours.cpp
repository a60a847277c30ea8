#include "ldraw/own_colours.hpp"

#include <unordered_set>

#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

// The x of "0 !COLOUR name CODE x ...", and nothing for any other line.
std::string_view defined_code(std::string_view line) {
  take_word(line);
  if (!equals_ignoring_ascii_case(take_word(line), "!COLOUR")) return {};
  take_word(line);
  while (!line.empty()) {
    if (equals_ignoring_ascii_case(take_word(line), "CODE")) return take_word(line);
  }
  return {};
}

}  // namespace

std::string own_colours(const Model& model) {
  std::string lines;
  std::unordered_set<std::string_view> codes;
  for (const auto& document : model.documents()) {
    for (const Line remark : document->remarks) {
      const std::string_view text = trimmed(document->line_text(remark));
      const std::string_view code = defined_code(text);
      if (!code.empty() && codes.insert(code).second) append_copied_line(lines, std::string(text));
    }
  }
  return lines;
}

}  // namespace llang::ldraw

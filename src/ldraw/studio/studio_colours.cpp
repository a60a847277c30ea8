#include "ldraw/studio/studio_colours.hpp"

#include <map>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

using NewCodes = std::map<Colour, Colour>;
enum class Towards : std::uint8_t { Ldraw, Studio };

NewCodes new_codes(Towards target) {
  using namespace std::string_view_literals;
  constexpr std::string_view table =
#include "studio-colours.inc"
      ;
  NewCodes codes;
  for (std::string_view row : lines_of(table)) {
    const std::optional<Colour> ldraws = parse_colour(take_word(row));
    const std::optional<Colour> studios = parse_colour(take_word(row));
    if (ldraws && studios)
      codes.insert(target == Towards::Ldraw ? std::pair(*studios, *ldraws) : std::pair(*ldraws, *studios));
  }
  return codes;
}

NewCodes new_codes(Towards target, const Document& document) {
  NewCodes codes = new_codes(target);
  for (const Block& block : document.blocks) {
    for (const ColourDefinition& own : block.colours) codes.erase(own.code);
  }
  return codes;
}

std::string recoloured(std::string_view lines, const NewCodes& codes) {
  std::string text;
  std::size_t copied = 0;
  for (std::string_view rest = lines; !rest.empty();) {
    std::string_view words = drawn_line(trimmed(take_line(rest)));
    const std::string_view type = take_word(words);
    if (type.size() != 1 || type[0] < '1' || type[0] > '5') continue;
    const std::string_view code = take_word(words);
    const auto found = codes.find(parse_colour(code).value_or(inherited_colour));
    if (found == codes.end()) continue;
    const auto offset = static_cast<std::size_t>(code.data() - lines.data());
    append_colour(text.append(lines.substr(copied, offset - copied)), found->second);
    copied = offset + code.size();
  }
  return text.append(lines.substr(copied));
}

}  // namespace

std::optional<Colour> ldraw_colour_for(Colour studio_code) {
  const NewCodes codes = new_codes(Towards::Ldraw);
  const auto found = codes.find(studio_code);
  return found == codes.end() ? std::nullopt : std::optional(found->second);
}

std::unique_ptr<Document> with_ldraw_colours(std::unique_ptr<Document> document) {
  if (!document->may_have_studio_colours) return document;
  const NewCodes codes = new_codes(Towards::Ldraw, *document);
  return rewritten(*document, [&](const Block& block) { return recoloured(block.text, codes); });
}

std::unique_ptr<Document> with_studio_colours(const Document& document) {
  const NewCodes codes = new_codes(Towards::Studio, document);
  return rewritten(document, [&](const Block& block) { return recoloured(block.text, codes); });
}

}  // namespace llang::ldraw

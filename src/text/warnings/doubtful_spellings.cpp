// Forms that are read as something else than they seem to say.

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "text/warnings/warnings.hpp"

namespace llang::text {
namespace {

Linter::Wording doubtful_part(const Phrase& literal, const ldraw::Model& model) {
  std::vector<std::string> names;
  for (const auto& document : model.documents()) {
    for (const ldraw::Block& block : document->blocks) names.push_back(block.name);
  }
  const auto likely = closest_spelling(literal.text.substr(1, literal.text.size() - 2), names);
  return {format("{} is no model of this file, so it is taken for a part", abridged(literal.text)),
          likely ? format("did you mean <{}>?", *likely)
                 : "to compare, put spaces around < and >; a part may stand in quotes"};
}

}  // namespace

void warn_of_doubtful_spellings(Linter& linter, const TranslationNotes& notes, std::span<const tree::Position> joins) {
  for (const Phrase* const literal : notes.doubtful_parts)
    linter.warn("mistaken-part", linter.at(*literal), [&] { return doubtful_part(*literal, *linter.program.model); });
  for (const Phrase* const argument : notes.lone_starts) {
    linter.warn("mistaken-argument", linter.at(*argument), [] {
      return Linter::Wording{"a range with one argument counts from 0 up to it, though it is named \"from\"",
                             "name it \"to\", or give both"};
    });
  }
  for (const tree::Position at : joins) {
    linter.warn("mistaken-call", at, [] {
      return Linter::Wording{"this joins two values, and is no call: the program has no function as a value",
                             "to join, put a space before the bracket; to multiply, write *"};
    });
  }
}

}  // namespace llang::text

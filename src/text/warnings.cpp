#include "text/warnings.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "syntax/builtins.hpp"

namespace llang::text {
namespace {

using Kind = Phrase::Kind;
using syntax::Expression;

constexpr std::size_t most_slips = 100;

class SlipFinder {
 public:
  SlipFinder(syntax::Program& program, TextSource& source, const Scopes& scopes)
      : program_(program), source_(source), scopes_(scopes) {}

  void warn(const Phrase& phrase, const char* code, std::string message, std::string help) {
    program_.warnings.push_back(
        warning(code, std::move(message), std::move(help), source_.locate(source_.position(phrase.text.data()))));
  }

  void scan(const Phrase& phrase) {
    if (program_.warnings.size() >= most_slips) return;
    if (phrase.kind == Kind::Name) check_name(phrase);
    if (phrase.kind == Kind::Part) check_part(phrase);
    const bool starts_with_label =
        phrase.kind == Kind::Call || phrase.kind == Kind::Run || phrase.kind == Kind::Submodel;
    for (const Phrase& child : std::span(phrase.children).subspan(starts_with_label ? 1 : 0)) scan(child);
  }

 private:
  void check_name(const Phrase& name) {
    if (scopes_.is_ever_set(name.text) || name.text == arguments_name || !seen_.insert(name.text).second) return;
    const std::string lower = to_lower(name.text);
    std::string help;
    if (syntax::find_builtin(name.text)) {
      help = format("to call the built-in, write {}(...) with no space before the bracket", name.text);
    } else if (lower == "true" || lower == "false") {
      help = format("did you mean {}?", lower);
    } else if (lower == "null" || lower == "none" || lower == "nil") {
      help = "did you mean null?";
    } else {
      return;
    }
    warn(name, "mistaken-name", format("\"{}\" is a name here, and nothing sets it", name.text), help);
  }

  // Hardly any part of the library has a number without a digit.
  void check_part(const Phrase& literal) {
    const std::string name(literal.text.substr(1, literal.text.size() - 2));
    const ldraw::Document& models = program_.model->main();
    if (name.find_first_of("0123456789\"") != std::string::npos || models.find_block(name) != nullptr ||
        models.find_block(name + ".dat") != nullptr || !seen_.insert(literal.text).second) {
      return;
    }
    std::vector<std::string> names;
    for (const ldraw::Block& block : models.blocks) names.push_back(block.name);
    const auto likely = nearest(name, names);
    warn(literal, "mistaken-part",
         format("{} is no model of this file, so it is taken for a part", abridged(literal.text)),
         likely ? format("did you mean <{}>?", *likely)
                : "to compare, put spaces around < and >; a part may stand in quotes");
  }

  syntax::Program& program_;
  TextSource& source_;
  const Scopes& scopes_;
  std::set<std::string_view> seen_;
};

}  // namespace

void check_argument_counts(const syntax::Program& program, const TextSource& source, const Scopes& scopes,
                           std::vector<Mistake>& mistakes) {
  std::vector<std::size_t> settings(program.variables.size());
  std::vector<const Expression*> calls;
  for (const syntax::Submodel& submodel : program.submodels) {
    visit_all(
        submodel,
        [&](const syntax::Command& command) {
          if (sets_variable(command)) ++settings[command.id];
        },
        [&](const Expression& value) {
          if (value.kind == Expression::Kind::Call) calls.push_back(&value);
        });
  }
  for (const Expression* const call : calls) {
    const std::string& name = program.variables[call->id].name;
    const std::optional<std::size_t> declared = scopes.parameter_count(call->id);
    if (!declared || settings[call->id] != 1 || call->operands.size() <= *declared || scopes.is_unchecked(name))
      continue;
    mistakes.push_back({&source.text()[call->at],
                        format("{} takes {}, not {}", name, counted(*declared, "argument"), call->operands.size())});
  }
}

void warn_of_slips(syntax::Program& program, TextSource& source, const Scopes& scopes, const Phrase& whole) {
  SlipFinder finder(program, source, scopes);
  for (const Phrase* const name : scopes.likely_globals()) {
    finder.warn(*name, "hidden-global",
                format("\"{}\" is local here, since this function sets it, so it starts out unset", name->text),
                format("to use the program's own, add: global {}", name->text));
  }
  finder.scan(whole);
  std::ranges::stable_sort(program.warnings, {}, [](const Diagnostic& entry) { return entry.place.line; });
}

}  // namespace llang::text

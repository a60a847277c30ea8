#include "text/parse_text.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "text/resolve/unused_definitions.hpp"
#include "text/translate/translator.hpp"
#include "text/warnings/warnings.hpp"
#include "tree/parts_on_call.hpp"
#include "tree/tree_errors.hpp"

namespace llang::text {
namespace {

void refuse_if_any(TextErrors& errors, const tree::Program& program, const TextSource& source) {
  if (errors.empty()) return;
  const auto position_of = [&](const TextError& error) { return source.position(error.at); };
  std::ranges::stable_sort(errors, {}, position_of);
  const auto same_place = [](const TextError& left, const TextError& right) { return left.at == right.at; };
  errors.erase(std::unique(errors.begin(), errors.end(), same_place), errors.end());
  Diagnostics shown;
  for (const TextError& error : std::span(errors).first(std::min(errors.size(), limits::messages))) {
    shown.push_back(program.error_at(position_of(error), error.message, error.help));
    shown.back().setting = error.setting;
  }
  throw Failure(ExitStatus::WrongProgram, shown);
}

// `a[0](-1)` joins two values in a program in which no item or result could be a function, as it always has. Such a
// program is parsed again. The result is where those brackets stand.
std::vector<tree::Position> join_calls_of_no_function(SourceFiles& files, const TextSource& source,
                                                      const Resolution& names) {
  std::vector<tree::Position> joins;
  if (names.calls_after_brackets.empty() || names.has_function_as_value || files.size() > 1) return joins;
  TextErrors errors;
  Phrase joined = parse_phrases(source.text_from(0), BracketAfterBracket::Joins, errors);
  if (!errors.empty()) return joins;
  for (const Phrase* const arguments : names.calls_after_brackets)
    joins.push_back(source.position(arguments->text.data()));
  files.front().whole = std::move(joined);
  return joins;
}

}  // namespace

tree::Program parse_text(std::string bytes, const std::string& path, FileSystem& files,
                         const std::vector<std::string>& include_folders) {
  tree::Program program;
  auto owned_source = std::make_unique<TextSource>();
  TextSource& source = *owned_source;
  program.source = std::move(owned_source);
  TextErrors errors;
  SourceFiles sources = read_source_files(std::move(bytes), path, files, include_folders, program, source, errors);
  // With a command left out, names would seem to be missing that are not.
  refuse_if_any(errors, program, source);
  drop_unused_definitions(sources);

  Resolution names = resolve(sources, source, errors);
  const std::vector<tree::Position> joins = join_calls_of_no_function(sources, source, names);
  if (!joins.empty()) names = resolve(sources, source, errors);
  Variables variables(program, source, names);
  const TranslationNotes notes = Translator(program, source, sources, names, variables, errors).translate();
  refuse_if_any(errors, program, source);
  if (const Diagnostics in_tree = whole_tree_errors(program); !in_tree.empty())
    throw Failure(ExitStatus::WrongProgram, in_tree);
  program.warnings = program.model->warnings();

  Linter linter(program, source, names, variables);
  warn_of_doubtful_spellings(linter, notes, joins);
  add_warnings(linter);
  for (const SourceFile& file : sources)
    find_parts_on_call(program, *file.models, [](std::uint32_t /*name*/) { return true; });
  return program;
}

}  // namespace llang::text

#include "text/parse_text.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "syntax/parts_on_call.hpp"
#include "syntax/tree_errors.hpp"
#include "text/hoisting.hpp"
#include "text/translator.hpp"
#include "text/warnings/warnings.hpp"

namespace llang::text {
namespace {

void refuse_if_any(TextErrors& errors, const syntax::Program& program, const TextSource& source) {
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

}  // namespace

syntax::Program parse_text(std::string bytes, const std::string& path, FileSystem& files,
                           const std::vector<std::string>& include_folders) {
  syntax::Program program;
  auto owned_source = std::make_unique<TextSource>();
  TextSource& source = *owned_source;
  program.source = std::move(owned_source);
  TextErrors errors;
  const SourceFiles sources =
      read_source_files(std::move(bytes), path, files, include_folders, program, source, errors);
  // With a command left out, names would seem to be missing that are not.
  refuse_if_any(errors, program, source);

  const Declarations declarations(sources);
  declarations.add_clashes(source, errors);
  const TranslationNotes notes = Translator(program, source, sources, declarations, errors).translate();
  std::vector<std::uint32_t> early = functions_needed_early(program);
  std::erase_if(early, [&](std::uint32_t id) { return declarations.is_unchecked(program.variables[id].name); });
  hoist_definitions(program, early);

  Inspection inspection(program, source, declarations, notes);
  check_argument_counts(inspection, errors);
  refuse_if_any(errors, program, source);
  if (const Diagnostics in_tree = whole_tree_errors(program); !in_tree.empty())
    throw Failure(ExitStatus::WrongProgram, in_tree);
  add_warnings(inspection);
  for (const SourceFile& file : sources)
    find_parts_on_call(program, *file.models, [](std::uint32_t /*name*/) { return true; });
  return program;
}

}  // namespace llang::text

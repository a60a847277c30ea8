#include "check/check.hpp"

#include <algorithm>
#include <iterator>
#include <tuple>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "check/endless_loops.hpp"
#include "check/step_checker.hpp"
#include "check/unknown_parts.hpp"
#include "syntax/outline.hpp"

namespace llang::check {
namespace {

using partmap::Token;
using syntax::Command;
using syntax::Expression;

// Finds the mistakes that only the whole tree shows.
class TreeChecker {
 public:
  TreeChecker(const syntax::Program& program, const partmap::PartMap& map, bool is_of_bricks, Findings& findings)
      : program_(program), map_(map), is_of_bricks_(is_of_bricks), findings_(findings) {}

  void check() {
    // The text form's parser has warned of these.
    if (is_of_bricks_) check_reads();
    for (const Command* const loop : find_endless_loops(program_)) {
      findings_.add("endless-loop", loop->at, [&] { return endless_loop(*loop); });
    }
    // No editor has to open the text form, and lrun build spells its recursion in another way.
    if (is_of_bricks_) check_recursion();
  }

 private:
  [[nodiscard]] std::string label(std::uint32_t id) const {
    const syntax::Variable& variable = program_.variables[id];
    if (variable.name.empty()) return variable.label();
    const std::string name = format("\"{}\"", abridged(variable.name));
    return is_of_bricks_ ? format("{} (head {})", name, variable.head) : name;
  }

  void check_reads() {
    std::vector<bool> is_set(program_.variables.size());
    std::vector<std::optional<Expression>> first_reads(program_.variables.size());
    const auto on_value = [&](const Expression& value) {
      if (!reads_variable(value)) return;
      std::optional<Expression>& first = first_reads[value.id];
      if (!first || value.at < first->at) first = value;
    };
    const auto on_command = [&](const Command& command) {
      // Only a list that is already there has items to set.
      if (command.kind == Command::Kind::Assign && command.values.size() > 1) {
        return on_value({Expression::Kind::Variable, command.at, command.id});
      }
      if (sets_variable(command)) is_set[command.id] = true;
      if (command.kind != Command::Kind::Define) return;
      for (const Expression& parameter : command.values) is_set[parameter.id] = true;
    };
    for (const syntax::Submodel& submodel : program_.submodels) visit_all(submodel, on_command, on_value);

    for (const std::optional<Expression>& read : first_reads) {
      if (!read || is_set[read->id] || program_.variables[read->id].holds_arguments) continue;
      findings_.add("never-assigned", read->at, [&] { return never_assigned(*read); });
    }
  }

  [[nodiscard]] Diagnostic never_assigned(const Expression& read) const {
    const bool is_call = read.kind == Expression::Kind::Call;
    const std::string help =
        format("{} it with {}, or use the head that was meant: each face is a variable of its own",
               is_call ? "define" : "assign", map_.describe(is_call ? Token::Define : Token::Clip));
    return warning({},
                   format("{} is {}", label(read.id), is_call ? "called but never defined" : "read but never assigned"),
                   help, program_.source->locate(read.at));
  }

  [[nodiscard]] Diagnostic endless_loop(const Command& loop) const {
    const Expression* read = nullptr;
    visit_expressions(loop.values[0], [&](const Expression& value) {
      if (read == nullptr && value.kind == Expression::Kind::Variable) read = &value;
    });
    const std::string way_out = is_of_bricks_ ? "an \"if\" and " + map_.describe(Token::Stop) : "break";
    std::string help = read == nullptr ? "test something that the loop changes, or leave it with " + way_out
                                       : format("change {} inside the loop", label(read->id));
    if (read != nullptr && is_of_bricks_) help += "; to repeat several steps, make them a submodel";
    return warning({}, "nothing in this loop changes its condition, so once it starts it never ends", help,
                   program_.source->locate(loop.at));
  }

  void check_recursion() {
    const syntax::Outline outline = syntax::outline(program_);
    for (std::size_t id = 0; id < outline.submodels.size(); ++id) {
      const std::optional<syntax::Position> at = outline.submodels[id].recursion;
      if (!at) continue;
      findings_.add("contains-itself", *at, [&] {
        return warning({},
                       format("the submodel \"{}\" contains itself; it runs, but CAD programs cannot open it",
                              abridged(program_.submodels[id].name)),
                       format("repeat with {}, or with a function: {} defines one and {} calls it",
                              map_.describe(Token::While), map_.describe(Token::Define), map_.describe(Token::Call)),
                       program_.source->locate(*at));
      });
    }
  }

  const syntax::Program& program_;
  const partmap::PartMap& map_;
  bool is_of_bricks_;
  Findings& findings_;
};

void put_in_order(Report& report, const std::string& main_file) {
  std::ranges::stable_sort(report.diagnostics, {}, [&](const Diagnostic& entry) {
    const Place& place = entry.place;
    return std::tuple(place.file != main_file, std::string_view(place.file), place.line, place.column);
  });
  for (const Diagnostic& entry : report.diagnostics) {
    if (entry.place.step != 0) report.marks.push_back({entry.place.file, entry.place.line});
  }
}

}  // namespace

Report check(const std::string& path, const Loader& load, const partmap::PartMap& map,
             const bricks::Catalogue& catalogue) {
  Report report;
  Findings findings;
  StepChecker steps(findings);
  const auto listener = [&](const auto& step, auto outcome, const auto& reader, const syntax::Program& so_far) {
    if (!report.bricks) report.bricks = so_far.model;
    steps.hear(step, outcome, reader, *so_far.source);
  };
  try {
    const syntax::Program program = load(listener);
    report.diagnostics = program.warnings;
    std::ranges::copy(program.warnings_for_check, std::back_inserter(report.diagnostics));
    TreeChecker(program, map, report.bricks != nullptr, findings).check();
    find_unknown_parts_and_colours(program, catalogue, findings);
  } catch (const Failure& failure) {
    if (failure.status == ExitStatus::Interrupted) throw;
    report.status = failure.status;
    report.diagnostics = failure.diagnostics;
    steps.add_toolbox_warnings(report.diagnostics);
  }
  findings.move_into(report);
  put_in_order(report, display_name(path));
  return report;
}

}  // namespace llang::check

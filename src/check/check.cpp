#include "check/check.hpp"

#include <algorithm>
#include <iterator>
#include <tuple>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "check/step_checker.hpp"
#include "check/unknown_parts.hpp"
#include "tree/effects.hpp"
#include "tree/outline.hpp"

namespace llang::check {
namespace {

using partmap::Token;
using tree::Command;
using tree::Expression;

// Finds the mistakes that only the whole tree shows.
class TreeChecker {
 public:
  TreeChecker(const tree::Program& program, const partmap::PartMap& map, bool is_of_bricks, Findings& findings)
      : program_(program),
        uses_(tree::find_uses(program)),
        map_(map),
        is_of_bricks_(is_of_bricks),
        findings_(findings) {}

  void check() {
    // The text form's parser has warned of these.
    if (is_of_bricks_) check_reads();
    check_loops();
    // No editor has to open the text form, and lrun build spells its recursion in another way.
    if (is_of_bricks_) check_recursion();
  }

 private:
  [[nodiscard]] std::string label(std::uint32_t id) const {
    const tree::Variable& variable = program_.variables[id];
    if (variable.name.empty()) return variable.label();
    const std::string name = format("\"{}\"", abridged(variable.name));
    return is_of_bricks_ ? format("{} (head {})", name, variable.head) : name;
  }

  void check_reads() {
    for (std::uint32_t id = 0; id < uses_.variables.size(); ++id) {
      const tree::VariableUse& use = uses_.variables[id];
      if (use.settings != 0 || program_.variables[id].holds_arguments) continue;
      // Only a list that is already there has items to set.
      Expression read{Expression::Kind::Variable, use.first_item_set.value_or(UINT32_MAX), id};
      if (use.first_read != nullptr && use.first_read->at < read.at) read = *use.first_read;
      if (read.at != UINT32_MAX) findings_.add("never-assigned", read.at, [&] { return never_assigned(read); });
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

  // A loop is endless if it writes nothing that its condition reads, and has no way out.
  void check_loops() {
    if (uses_.while_loops.empty()) return;
    const tree::Effects effects(program_, uses_);
    for (const Command* const loop : uses_.while_loops) {
      const tree::Effect test = effects.of(loop->values[0]);
      const tree::Effect body = effects.of(loop->actions[0]);
      const bool may_change = test.rolls_die || (test.reads & (test.writes | body.writes)).any();
      if (may_change || test.stops || body.stops || body.returns || body.breaks) continue;
      findings_.add("endless-loop", loop->at, [&] { return endless_loop(*loop); });
    }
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
    const tree::Outline outline = tree::outline(program_);
    for (std::size_t id = 0; id < outline.submodels.size(); ++id) {
      const std::optional<tree::Position> at = outline.submodels[id].recursion;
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

  const tree::Program& program_;
  tree::Uses uses_;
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
             const parts::Catalogue& catalogue) {
  Report report;
  Findings findings;
  StepChecker steps(findings);
  const auto listener = [&](const auto& step, auto outcome, const auto& reader, const tree::Program& so_far) {
    if (!report.bricks) report.bricks = so_far.model;
    steps.hear(step, outcome, reader, *so_far.source);
  };
  try {
    const tree::Program program = load(listener);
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

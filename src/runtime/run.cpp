#include "runtime/run.hpp"

#include <new>

#include "base/format.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/show.hpp"
#include "tree/own_colours.hpp"

namespace llang::runtime {
namespace {

constexpr std::size_t longest_chain_shown = 8;

// The first submodel with a command or a value that passes its test.
template <typename IsCommand, typename IsValue>
std::uint32_t submodel_with(const tree::Program& program, const IsCommand& is_command, const IsValue& is_value) {
  for (std::uint32_t id = 0; id < program.submodels.size(); ++id) {
    bool is_here = false;
    for (const tree::Command& step : program.submodels[id].commands) {
      // An arrow function's def has been moved away from the place that its position names.
      if (step.is_implied && step.kind == tree::Command::Kind::Define) continue;
      visit_commands(step, [&](const tree::Command& command) {
        is_here |= is_command(command);
        for (const tree::Expression& value : command.values) {
          visit_expressions(value, [&](const tree::Expression& inner) { is_here |= is_value(inner); });
        }
      });
    }
    if (is_here) return id;
  }
  return tree::Program::main;
}

std::uint32_t submodel_at(const tree::Program& program, Position at) {
  return submodel_with(
      program, [at](const tree::Command& command) { return command.at == at; },
      [at](const tree::Expression& value) { return value.at == at || (value.link_at == at && at != 0); });
}

// Its position would not tell, since the first piece of a rewritten form starts there too.
std::uint32_t submodel_around(const tree::Program& program, std::uint32_t inner) {
  return submodel_with(
      program,
      [inner](const tree::Command& command) { return command.kind == tree::Command::Kind::Run && command.id == inner; },
      [inner](const tree::Expression& value) {
        return value.kind == tree::Expression::Kind::Submodel && value.id == inner;
      });
}

// The submodels and calls that led to the cursor, innermost first.
void add_chain(Diagnostic& diagnostic, const tree::Program& program, const Lowering& lowering) {
  const Position* frame = cursor.next_frame;
  std::uint32_t id = submodel_at(program, cursor.at);
  std::size_t shown = 0;
  for (std::size_t links = 0; shown < longest_chain_shown && links < 8 * longest_chain_shown; ++links) {
    const std::optional<Position> inlined_at = lowering.inlined_at(id);
    if (!inlined_at && frame == cursor.first_frame) return;
    const Position at = inlined_at ? *inlined_at : *--frame;
    const bool is_braces = inlined_at && program.submodels[id].name.empty();
    id = inlined_at ? submodel_around(program, id) : submodel_at(program, at);
    if (is_braces) continue;
    const Place place = program.source->locate(at);
    diagnostic.notes.push_back(format("from {}:  {}", describe(place), abridged(trimmed(place.excerpt))));
    ++shown;
  }
  if (frame != cursor.first_frame) {
    diagnostic.notes.push_back(
        format("and from {}", counted(static_cast<std::size_t>(frame - cursor.first_frame), "more call")));
  }
}

void show_variables(Machine& machine) {
  for (std::size_t id = 0; id < machine.variables.size(); ++id) {
    if (!machine.program.variables[id].is_listed()) continue;
    constexpr std::size_t widest = 10'000;
    machine.host.note(
        format("{} = {}", printable(machine.program.variables[id].label()), show(machine.variables[id], widest)));
  }
}

void run_here(Machine& machine) {
  const tree::Program& program = machine.program;
  Lowering lowering(machine);
  bool has_begun = false;
  std::optional<Failure> failure;
  try {
    const std::string colours = machine.load_input();
    const Node* const start = lowering.lower_program();
    const tree::OwnColours own =
        tree::own_colours(program, machine.options.input ? std::optional<std::string_view>(colours) : std::nullopt);
    for (const Diagnostic& warning : own.warnings) machine.host.warn(warning);
    machine.printer.begin(colours + own.lines);
    has_begun = true;
    const Value returned = start->run();
  } catch (const Stopped&) {  // NOLINT(bugprone-empty-catch): that is success
  } catch (const RuntimeError& problem) {
    failure.emplace(ExitStatus::WrongProgram, program.error_at(cursor.at, problem.message, problem.help));
    failure->diagnostics.front().setting = problem.setting;
  } catch (const WrongOption& wrong) {
    failure.emplace(ExitStatus::WrongCall, error(wrong.message, wrong.help));
  } catch (const Interrupted&) {
    failure.emplace(ExitStatus::Interrupted, error("interrupted", {}, program.source->locate(cursor.at)));
  } catch (const std::bad_alloc&) {
    if (!has_begun) throw;
    failure.emplace(
        ExitStatus::WrongProgram,
        program.error_at(cursor.at, "the system has no more memory for values, though they are within lrun's limit",
                         "set a limit that this machine can hold with {}"));
    failure->diagnostics.front().setting = Setting::MaxMemory;
  }
  if (has_begun) {
    if (failure && failure->status != ExitStatus::WrongCall) add_chain(failure->diagnostics.front(), program, lowering);
    machine.printer.end();
    if (machine.options.show_variables) show_variables(machine);
  }
  if (failure) throw Failure(failure->status, std::move(failure->diagnostics));
  // A run that ended with its one frame, or at a pause, may not have come to all its options.
  if (machine.printer.is_finished() || has_paused(machine.options)) return;
  machine.program_options.refuse_unknown_names();
  machine.printer.refuse_missing_frame();
}

}  // namespace

void run(const tree::Program& program, const partmap::PartMap& map, parts::Catalogue& catalogue,
         const RunOptions& options, Host& host) {
  Machine machine(program, map, catalogue, options, host);
  run_here(machine);
}

}  // namespace llang::runtime

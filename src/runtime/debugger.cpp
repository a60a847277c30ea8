#include "runtime/debugger.hpp"

#include <algorithm>

#include "llang/debugging.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

void note_site(Debugging& debugging, syntax::Position at) {
  debugging.sites.resize(static_cast<std::size_t>(cursor.next_frame - cursor.first_frame) + 1, at);
  debugging.sites.back() = at;
}

[[noreturn]] void pause_run(const Machine& machine, Debugging& debugging) {
  constexpr std::size_t widest = 400;
  for (std::uint32_t id = 0; id < machine.program.variables.size(); ++id) {
    if (machine.program.variables[id].is_implied || machine.variables[id].is(Kind::Unset)) continue;
    debugging.values.push_back({id, show(machine.variables[id], widest)});
  }
  debugging.is_paused = true;
  throw Stopped{};
}

}  // namespace

bool may_pause(const RunOptions& options) { return options.debugging != nullptr && options.debugging->pause_at; }

bool has_paused(const RunOptions& options) { return options.debugging != nullptr && options.debugging->is_paused; }

void debug_step(Machine& machine, syntax::Position at) {
  Debugging& debugging = *machine.options.debugging;
  ++debugging.step;
  note_site(debugging, at);
  const std::optional<PauseAt>& goal = debugging.pause_at;
  if (!goal || debugging.step <= goal->after) return;
  if (debugging.sites.size() <= goal->depth || std::ranges::count(goal->breakpoints, at) != 0) {
    pause_run(machine, debugging);
  }
}

void debug_print(Machine& machine, syntax::Position at) {
  Debugging& debugging = *machine.options.debugging;
  std::vector<Debugging::Print>& prints = debugging.prints;
  const std::uint64_t end = machine.printer.parts_printed();
  if (end == (prints.empty() ? 0 : prints.back().end)) return;
  if (prints.empty() || prints.back().site != at) prints.push_back({at});
  prints.back().end = end;
  if (debugging.pause_at && end > debugging.pause_at->part.value_or(UINT64_MAX)) {
    note_site(debugging, at);
    pause_run(machine, debugging);
  }
}

}  // namespace llang::runtime

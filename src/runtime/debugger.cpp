#include "runtime/debugger.hpp"

#include <algorithm>
#include <set>

#include "llang/debugging.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

using tree::Variable;

// One variable for each name: what the name means at the step, or else in the nearest call that led there.
std::vector<std::uint32_t> variables_in_sight(const tree::Program& program, tree::Position at) {
  std::vector<std::uint32_t> found;
  std::set<std::string_view> names;
  std::vector<tree::NameExtent> extents = program.name_extents;
  std::ranges::stable_sort(extents, {}, [](const tree::NameExtent& extent) { return extent.end - extent.begin; });
  const auto look_from = [&](tree::Position place) {
    for (const auto& [variable, begin, end] : extents) {
      if (begin <= place && place < end && names.insert(program.variables[variable].name).second)
        found.push_back(variable);
    }
  };
  look_from(at);
  const std::set<std::string_view> hiding = names;
  for (std::uint32_t id = 0; id < program.variables.size(); ++id) {
    const Variable& variable = program.variables[id];
    if (variable.kind != Variable::Kind::Global || hiding.contains(variable.name)) continue;
    names.insert(variable.name);
    found.push_back(id);
  }
  std::set<tree::Position> calls;
  for (const tree::Position* frame = cursor.next_frame; frame != cursor.first_frame;) {
    if (calls.insert(*--frame).second) look_from(*frame);
  }
  std::ranges::sort(found);
  return found;
}

[[noreturn]] void pause_run(const Machine& machine, Debugging& debugging) {
  constexpr std::size_t widest = 400;
  for (const std::uint32_t id : variables_in_sight(machine.program, debugging.sites.back())) {
    if (!machine.variables[id].is(Kind::Unset)) debugging.values.push_back({id, show(machine.variables[id], widest)});
  }
  debugging.is_paused = true;
  throw Stopped{};
}

}  // namespace

bool may_pause(const RunOptions& options) { return options.debugging != nullptr && options.debugging->pause_at; }

bool has_paused(const RunOptions& options) { return options.debugging != nullptr && options.debugging->is_paused; }

void debug_site(Machine& machine, tree::Position at) {
  std::vector<CommandId>& sites = machine.options.debugging->sites;
  sites.resize(static_cast<std::size_t>(cursor.next_frame - cursor.first_frame) + 1, at);
  sites.back() = at;
}

void debug_step(Machine& machine, tree::Position at) {
  Debugging& debugging = *machine.options.debugging;
  ++debugging.step;
  debug_site(machine, at);
  const std::optional<PauseAt>& goal = debugging.pause_at;
  if (!goal || debugging.step <= goal->after) return;
  if (debugging.sites.size() <= goal->depth || std::ranges::count(goal->breakpoints, at) != 0) {
    pause_run(machine, debugging);
  }
}

void debug_print(Machine& machine, tree::Position at) {
  Debugging& debugging = *machine.options.debugging;
  std::vector<Debugging::Print>& prints = debugging.prints;
  const std::uint64_t end = machine.printer.parts_printed();
  if (end == (prints.empty() ? 0 : prints.back().end)) return;
  if (prints.empty() || prints.back().site != at) prints.push_back({at});
  prints.back().end = end;
  if (debugging.pause_at && end > debugging.pause_at->part.value_or(UINT64_MAX)) {
    debug_site(machine, at);
    pause_run(machine, debugging);
  }
}

}  // namespace llang::runtime

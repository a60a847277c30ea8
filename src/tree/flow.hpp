#pragma once

#include <array>
#include <unordered_map>
#include <vector>

#include "tree/uses.hpp"

// The order in which a program can read and write its variables, as a graph of events:
//
//     if n > 0 then a[n] = a[n] + [x]
//
//     Read n -> Branch -+-> Read n -> Read a[n] -> Read n -> Read x -> Pass -> Pass -> Write a[n] -+->
//                       +--------------------------------------------------------------------------+
//
// The two that only pass on are *moments*: where the sum, and then the assignment, is about to change something.
//
// The graph is cut into *routines*, which are entered and left: the main model, each function, each submodel that is
// used more than once, and for each variable that is called, the choice among what it may hold. As in the walker, each
// event is made knowing the one that comes next. So within a routine, earlier events have higher numbers.
namespace llang::tree {

using EventId = std::uint32_t;
inline constexpr EventId no_event = UINT32_MAX;

// Where each way out of some commands leads.
enum Way : std::uint8_t { way_on, way_of_break, way_of_continue, way_of_return };
using Ways = std::array<EventId, 4>;

struct Event {
  enum class Kind : std::uint8_t {
    Pass,
    Read,    // id: the variable; expressions: the indexes of the item, if that is all that it reads
    Count,   // the same, but it reads only the length
    Probe,   // the same, but it reads only the keys, if that is a map
    Write,   // the same
    Branch,  // expressions: the condition, if it has one; it leads to `ways[0]` if that is true, and else to `ways[1]`
    Enter,   // id: the routine
    Leave    // id: the Way
  };

  Kind kind = Kind::Pass;
  // Of an Enter: it is a command, within no value, so that nothing is half worked out when the routine is left.
  bool is_plain_run = false;
  std::uint32_t id = 0;
  std::uint32_t routine = 0;  // that it belongs to
  Ways ways{no_event, no_event, no_event, no_event};
  std::span<const Expression> expressions;
  const Expression* value = nullptr;  // that is assigned
  // The events from this one up to `last` work out what a Write or a Branch needs. Those up to `last_aimed` run once
  // the indexes of a Write are known.
  EventId last = 0;
  EventId last_aimed = 0;
};

struct Routine {
  EventId start = no_event;
  std::span<const Expression> restored;  // a function's parameters and locals
  std::vector<EventId> entries;
};

struct FlowGraph {
  struct Variable {
    std::vector<EventId> item_events;  // those that name an item of it
    bool is_private = false;           // no routine that is entered can reach the value that it has at the time
    bool is_set_by_calls = false;
  };

  // `shows_changes`: a trace reads the whole variable after each assignment.
  FlowGraph(const Program& program, bool shows_changes);

  std::vector<Event> events;
  std::vector<Routine> routines;
  std::vector<Variable> variables;
  // By the call, the expression that `may_change_operand`, or the assignment to an item.
  std::unordered_map<const void*, EventId> moments;
};

// Whether its result can be made by changing its first operand: a sum, a join, a slice, or a map less a key.
bool may_change_operand(const Expression& expression);

}  // namespace llang::tree

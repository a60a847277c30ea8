// What a debugger asks of the core. A run is never held still, which a web page could not do. To pause is to end the
// run early, and to go on is to run again from the start, with the same seed, and end later:
//
//     Debugging first{.pause_at = PauseAt{}};                        ends before step 1
//     Debugging next{.pause_at = PauseAt{.after = first.step}};      ends before step 2
//
// So stepping back is as easy as stepping on.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "llang/diagnostic.hpp"

namespace llang {

// Names one command of a program. It is the same whenever the same files are loaded.
using CommandId = std::uint32_t;

// A program in both spellings, and where each command stands in them.
struct Listing {
  struct Command {
    CommandId site = 0;
    std::uint32_t line = 0;  // in the text; 0 if it is in another file
    std::string submodel;    // in the bricks; empty in the main model
    std::uint32_t step = 0;  // 0 if it is in another file
  };

  struct Variable {
    std::string name;  // in the text
    std::string head;  // its part number in the bricks; empty if they have no use for it
  };

  std::optional<std::string> text;  // nothing if the program is text itself
  std::string bricks;
  Diagnostics faults;  // why there are no bricks
  std::vector<Command> commands;
  std::vector<Variable> variables;
};

// A run pauses before the first step that is past `after`, and either is no deeper than `depth` or has a breakpoint.
struct PauseAt {
  std::uint64_t after = 0;
  std::uint32_t depth = UINT32_MAX;  // 1 is outside all calls, so 0 leaves only the breakpoints
  std::vector<CommandId> breakpoints;
  std::optional<std::uint64_t> part;  // it also pauses once this part is printed, counted from 0
};

// A run fills this in, also if it fails.
struct Debugging {
  // The parts from the end of the one before up to `end` were printed there.
  struct Print {
    CommandId site = 0;
    std::uint64_t end = 0;
  };

  struct Value {
    std::uint32_t variable = 0;  // in Listing::variables
    std::string shown;
  };

  std::optional<PauseAt> pause_at;

  std::vector<Print> prints;
  std::uint64_t step = 0;        // the latest, counted from 1
  std::vector<CommandId> sites;  // of that step, after those of the calls that led to it; its depth is their number
  bool is_paused = false;
  std::vector<Value> values;  // at the pause, of the variables that have one and that no other hides
};

// The words of the text form, for an editor.
struct Vocabulary {
  struct BuiltIn {
    std::string name;
    std::string parameters;  // "x, from, to"
    std::string gives;
  };

  std::vector<std::string> keywords;
  std::vector<BuiltIn> builtins;
};

Vocabulary vocabulary();

}  // namespace llang

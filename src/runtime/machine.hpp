#pragma once

#include <map>
#include <memory>
#include <vector>

#include "runtime/output/printer.hpp"
#include "runtime/program_options.hpp"
#include "runtime/run.hpp"
#include "runtime/slips/text_sums.hpp"
#include "runtime/values/cursor.hpp"

namespace llang::runtime {

// These two end a run, as exceptions.
struct Stopped {};
struct Interrupted {};

// All that one run holds, but for its nodes.
class Machine final : public RequestHandler {  // NOLINT(*-virtual-class-destructor)
 public:
  Machine(const tree::Program& to_run, const partmap::PartMap& part_map, parts::Catalogue& known_parts,
          const RunOptions& run_options, Host& run_host);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  ~Machine();

  // Gives the "0 !COLOUR" lines that the mailbox's parts need.
  std::string load_input();
  // Acts on a signal's request.
  void handle_requests() override;
  // The one that the run was given, or else one of its own.
  std::uint64_t seed();
  // From 0 to the bound, without it.
  Value random(View bound);

  memory::Scope memory_scope;  // first, so that it outlives every value
  const tree::Program& program;
  const partmap::PartMap& map;
  parts::Catalogue& catalogue;
  const RunOptions& options;
  Host& host;
  PartTable parts;
  Warnings warnings;
  TextSums text_sums;
  Printer printer;
  ProgramOptions program_options;
  std::vector<Value> variables;
  Value arguments;  // a list
  Value input;
  std::uint64_t steps_run = 0;
  std::optional<tree::Position> step_just_run;

 private:
  struct Random;

  Cursor outer_cursor_ = cursor;  // of a run whose host has started this one

  std::unique_ptr<tree::Position[]> frames_;  // NOLINT(modernize-avoid-c-arrays): a vector would touch every page
  std::optional<std::uint64_t> seed_;
  std::unique_ptr<Random> random_;
};

}  // namespace llang::runtime

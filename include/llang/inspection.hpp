#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "llang/diagnostic.hpp"
#include "llang/run_options.hpp"

namespace llang {

struct InspectOptions {
  std::uint64_t max_parts = default_max_parts;
  bool is_strict = false;      // any warning gives the status of an error
  bool may_take_long = false;  // strength is solved for a large model too
};

// Parts of one kind that were left out for one reason.
struct UnjudgedKind {
  std::string part;
  std::string title;  // empty if it is not known
  std::uint64_t quantity = 0;
  std::string reason;
};

struct Finding {
  Diagnostic diagnostic;
  std::vector<std::uint32_t> parts;  // those it is about, counted from 0 in building order
};

// Whether a model can be built of real bricks. docs/inspect.md says what each figure counts.
struct Inspection {
  ExitStatus status = ExitStatus::Success;
  std::uint64_t parts = 0;
  std::uint64_t judged = 0;
  std::uint64_t overlaps = 0;
  std::uint64_t floating = 0;
  std::uint64_t doubtful_joints = 0;   // parts that are held only by cutting into another
  std::uint64_t held_by_unjudged = 0;  // parts that would float, but for one that is not judged
  std::uint64_t pieces = 0;
  std::uint64_t unknown_parts = 0;
  std::uint64_t unknown_colours = 0;
  std::uint64_t doubtful_colours = 0;  // parts that may not be for sale in their colour, which is no fault
  bool is_crowded = false;             // so many different parts lie in one place that not all overlaps were counted

  // The share of their grip that the weakest joints need; under 1 the model holds.
  std::optional<double> stress;
  bool is_stress_a_bound = false;    // the true one may be lower
  std::string why_no_stress;         // if there is none
  std::uint64_t strength_parts = 0;  // those that the stress is of
  std::uint64_t weighed_pieces = 0;  // those whose balance was judged
  std::uint64_t tipping_pieces = 0;

  std::array<double, 3> size{};  // studs along x, plates high, studs along z
  std::array<double, 3> centimetres{};
  std::uint64_t unmeasured = 0;  // parts of unknown size, of which only the origin counts

  std::vector<UnjudgedKind> not_judged;       // the commonest first
  std::vector<Finding> findings;              // the first hundred of each kind
  std::vector<std::uint32_t> parts_at_fault;  // all of them
  // Makes a copy of the model, white but for the parts at fault.
  std::function<std::string()> marked_model;
};

// The figures in a few lines, without the findings.
std::string as_text(const Inspection& inspection);
std::string as_json(const Inspection& inspection);

enum class InventoryFormat : std::uint8_t { Text, Json, BrickLink, Rebrickable };

}  // namespace llang

#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "draw/shapes.hpp"
#include "inspect/work.hpp"
#include "inventory/lots.hpp"

namespace llang::instructions {

using Indices = std::vector<std::uint32_t>;

// What a builder picks up in one go: a part, or a submodel that was built before. A hose is one too, though it may be
// drawn as many segments.
struct Unit {
  std::uint32_t first_part = 0;  // in its assembly
  std::uint32_t end_part = 0;
  Indices lots;  // one for each part that it takes from the parts list
  std::optional<std::uint32_t> assembly;
  std::uint32_t own_step = 0;  // from 0, and counting empty ones as editors do
};

// A step of the model's own with more units than this is made anew.
inline constexpr std::size_t most_in_an_own_step = 24;

// What is built on its own, in its own axes: the model, or a submodel with steps. One without is dissolved, unless it
// would then be lost in steps that are made anew, and holds together by itself, as a figure or a vehicle does.
struct Assembly {
  std::string name;
  std::string block_name;    // empty for the main model
  std::uint64_t copies = 0;  // in the whole model
  std::vector<ldraw::PlacedPart> placed;
  std::vector<draw::Part> parts;  // the same, to be drawn
  std::vector<Unit> units;
  std::vector<Indices> own_steps;  // none is empty

  [[nodiscard]] std::span<const draw::Part> parts_of(const Unit& unit) const {
    return std::span(parts).subspan(unit.first_part, unit.end_part - unit.first_part);
  }
};

// All that instructions are made from.
struct Assemblies {
  std::vector<Assembly> all;                       // each after those that it uses, so the model is last
  std::vector<inventory::Lot> lots;                // as `lrun inventory` lists them
  std::vector<std::vector<draw::Part>> lot_parts;  // one of each, to be drawn
  std::shared_ptr<ldraw::Model> list;              // which the lots point into
};

// Whether it is what a program has printed.
bool is_printed(const ldraw::Model& model);

// Throws a Failure if the model cannot be read to its end, or has too many parts. If it is a program,
// `blocks_of_code` has the names of the submodels that hold statements; each is then built apart.
Assemblies read_assemblies(ldraw::Model& model, parts::Catalogue& catalogue, draw::Shapes& shapes,
                           std::uint64_t most_parts, const std::set<std::string>& blocks_of_code, inspect::Work& work);

}  // namespace llang::instructions

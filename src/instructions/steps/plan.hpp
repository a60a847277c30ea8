#pragma once

#include <optional>
#include <vector>

#include "instructions/steps/assemblies.hpp"
#include "instructions/steps/mosaic.hpp"
#include "llang/drawing_options.hpp"

namespace llang::instructions {

// One picture of the instructions.
struct Step {
  Indices units;
  std::uint32_t first_part = 0;  // in Sequence::parts
  std::uint32_t end_part = 0;
  Camera camera;
  bool continues = false;  // it is more of the same step, which no one picture could show
  // If set, its parts hang where no hand could reach afterwards. They go under those from this one on, held in the
  // hand.
  std::optional<std::uint32_t> first_in_hand;
  bool is_held = true;                  // if not, lrun has made this step, and found nothing to hold its first unit
  bool is_between = false;              // it has a unit that goes between two earlier ones
  bool is_cut_open = false;             // no side shows it, so the parts in front of it are left out of the picture
  std::optional<std::uint32_t> square;  // of the mosaic
};

// How one assembly is built.
struct Sequence {
  std::vector<draw::Part> parts;  // in the order of the steps
  std::vector<Step> steps;
  std::optional<Mosaic> mosaic;
};

// No page has more. So a model can be refused before all its steps are made.
inline constexpr std::uint64_t most_steps_on_a_page = 12;

struct PlanOptions {
  Camera camera;
  bool is_listing = false;  // the model is a program, whose steps are statements, and stay whole however long they are
  bool is_printed = false;  // the model is what a program has printed
  std::uint64_t max_pages = default_max_pages;
};

// One for each assembly. Every unit is in exactly one step. Throws a Failure if they cannot fit the pages.
std::vector<Sequence> plan(const Assemblies& assemblies, ldraw::Model& model, parts::Catalogue& catalogue,
                           inspect::Work& work, const PlanOptions& options);

// `pages` is 0 if they were not counted to the end.
[[noreturn]] void refuse_pages(std::uint64_t max_pages, std::uint64_t pages = 0);

}  // namespace llang::instructions

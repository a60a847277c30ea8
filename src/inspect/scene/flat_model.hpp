#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "ldraw/flatten.hpp"
#include "parts/catalogue.hpp"

namespace llang::inspect {

// A model's parts in building order, with its submodels dissolved.
struct FlatModel {
  struct Part {
    ldraw::PlacedPart placed;
    std::uint32_t kind = 0;
  };

  FlatModel(ldraw::Model& whole, std::uint64_t most_parts);
  // Of only these of its parts.
  FlatModel(ldraw::Model& whole, std::span<const ldraw::PlacedPart> some);

  // Its file, line, submodel and step.
  [[nodiscard]] Place place_of(const Part& part) const;
  // As LDraw: these parts red, and all others white. A submodel may be at fault in only one of its places, which is why
  // this copy has none.
  [[nodiscard]] std::string marked(std::span<const std::uint32_t> sorted_parts) const;

  ldraw::Model* model;
  std::vector<Part> parts;
  std::vector<parts::PartName> kinds;
  std::string own_colours;  // the "0 !COLOUR" lines that the parts need

 private:
  void add(const ldraw::PlacedPart& part);

  std::map<std::pair<std::string_view, const ldraw::Block*>, std::uint32_t> known_kinds_;
};

}  // namespace llang::inspect

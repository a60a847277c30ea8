#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "ldraw/flatten.hpp"
#include "partmap/part_map.hpp"

namespace llang::disguise {

// The parts of a model, sorted into the kinds that L can tell apart.
struct AvailableParts {
  struct Kind {
    std::string number;
    std::vector<std::size_t> parts;
    bool is_embedded = false;
  };

  // In building order. The model must outlive them.
  std::vector<ldraw::PlacedPart> parts;
  std::string colours;  // the "0 !COLOUR" lines that they need
  // Without the parts that no TOKEN line can give a meaning: those with odd names, and loose geometry.
  std::vector<Kind> kinds;
  std::map<std::string, std::size_t> kinds_by_number;
};

AvailableParts available_parts(ldraw::Model& model, const partmap::PartMap& map, std::uint64_t most_parts);

}  // namespace llang::disguise

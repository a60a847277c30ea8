#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "ldraw/line.hpp"
#include "ldraw/model.hpp"

namespace llang::ldraw {

// A part, where it ends up in a whole model.
struct PlacedPart {
  std::string_view name;
  const Block* definition = nullptr;  // if the model embeds it
  Pose pose;
};

// Dissolves submodels into their parts. Embedded parts stay whole.
class Flattener {
 public:
  // A block with geometry lines is one part, unless it holds a part of which this is true.
  using MarksSubmodel = std::function<bool(std::string_view name)>;

  Flattener(Model& model, std::uint64_t most_parts, MarksSubmodel marks_submodel = {});

  // Visits in building order. Before the first visit it throws a Failure for a malformed line, a missing file, a
  // submodel that contains itself, or one past a limit; on the way, for a number that cannot be used.
  void flatten(const Block& block, const std::function<void(const PlacedPart&)>& visit);
  bool is_part(const Block& block);

 private:
  struct Size {
    std::uint64_t parts = 0;
    std::size_t nesting = 0;
    bool known = false;
  };

  // A part line, with its numbers read.
  struct Member {
    PlacedPart part;
    bool is_submodel = false;
    const Document* document = nullptr;
    std::uint32_t line = 0;  // in Document::parts
  };

  Size measure(const Block& block, std::size_t depth);
  bool holds_marker(const Block& block);
  std::optional<Member> read_member(const Document& document, std::uint32_t part);
  const std::vector<Member>& members_of(const Block& submodel);
  void walk(const Member& member, const Pose& outer, const std::function<void(const PlacedPart&)>& visit);

  Model* model_;
  std::uint64_t most_parts_;
  MarksSubmodel marks_submodel_;
  std::unordered_map<const Block*, Size> sizes_;
  std::unordered_map<const Block*, bool> is_part_;
  std::unordered_map<const Block*, std::vector<Member>> members_;
};

// Flattens a model that is handed over as material. What is wrong with it is the caller's mistake, not a program's.
void flatten_model(Model& model, std::uint64_t most_parts, Flattener::MarksSubmodel marks_submodel,
                   const std::function<void(const PlacedPart&)>& visit);

Diagnostic submodels_too_deep(Place place);

}  // namespace llang::ldraw

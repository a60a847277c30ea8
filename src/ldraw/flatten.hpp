#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ldraw/line.hpp"
#include "ldraw/model.hpp"

namespace llang::ldraw {

class ColourScopes;

// A part, where it ends up in a whole model.
struct PlacedPart {
  std::string_view name;
  const Block* definition = nullptr;  // if the model embeds it
  Pose pose;
  Modifiers modifiers;
  const Document* document = nullptr;  // null if no one line places it, as with a model's loose lines
  std::uint32_t line = 0;              // in Document::parts
};

// The way from the main model down to a part: a line for each submodel that it lies in, and then its own.
struct NestedLine {
  std::uint32_t number = 0;
  std::uint32_t step = 0;           // of the block that has the line, from 0
  const Block* submodel = nullptr;  // if the line places one
  Placement placement;              // in the whole model
};
using Nesting = std::vector<NestedLine>;

using PartVisitor = std::function<void(const PlacedPart&)>;

// Dissolves submodels into the parts that can be seen. Embedded parts and blocks with geometry stay whole.
class Flattener {
 public:
  enum class BadLines : std::uint8_t { Refuse, SkipWithWarning };

  Flattener(Model& model, std::uint64_t most_parts, BadLines bad_lines = BadLines::Refuse);

  // The number of its parts. Throws a Failure for a bad line, a missing file, a submodel that contains itself, or one
  // past a limit.
  std::uint64_t count(const Block& block);
  // Visits in building order. It counts first, and on the way throws only for a number that cannot be used.
  // During each visit, `nesting` leads to that part. A submodel with only one member is not in it.
  void flatten(const Block& block, const PartVisitor& visit, ColourScopes* colours = nullptr,
               Nesting* nesting = nullptr);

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
    std::uint32_t line_number = 0;  // in the block that it is a member of
    std::uint32_t step = 0;
  };

  Size measure(const Block& block, std::size_t depth);
  bool is_left_out(const Block& block, std::uint32_t part, bool is_outermost);
  void skip(const Document& document, std::uint32_t part, Diagnostic problem);
  std::optional<Member> read_member(const Block& block, std::uint32_t part, bool is_outermost);
  const std::vector<Member>& members_of(const Block& submodel);
  void walk(const Member& member, const PlacedPart& outer, const PartVisitor& visit);
  void walk_within(const PlacedPart& submodel, const PartVisitor& visit);
  void define_colours(const Block& block, std::size_t& defined, std::uint32_t before_line);

  Model* model_;
  std::uint64_t most_parts_;
  BadLines bad_lines_;
  ColourScopes* colours_ = nullptr;
  Nesting* nesting_ = nullptr;
  std::unordered_map<const Block*, Size> sizes_;
  std::unordered_map<const Block*, std::vector<Member>> members_;
  std::unordered_set<const PartLine*> skipped_;
};

// Visits all that can be seen of a model that is handed over as material, and gives the "0 !COLOUR" lines that those
// parts need. What is wrong with it is the caller's mistake, not a program's. A line that cannot be read is skipped, as
// editors do, and joins Model::warnings.
std::string flatten_model(Model& model, std::uint64_t most_parts, const PartVisitor& visit, Nesting* nesting = nullptr);

Diagnostic submodels_too_deep(Place place);

}  // namespace llang::ldraw

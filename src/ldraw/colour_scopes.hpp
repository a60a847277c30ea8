#pragma once

#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "ldraw/model.hpp"

namespace llang::ldraw {

// Keeps the colours that a model defines for itself, when its submodels are dissolved.
//
// A "0 !COLOUR" line holds from there to the end of its block, and in all that the block places. A flat model has only
// one scope, its header. So a definition whose code is also used with another meaning gets a new code:
//
//   a.ldr:  0 !COLOUR Mint CODE 600 ...    1 600 ... 3003.dat        flat:  Mint is 600, and so is 3003
//   b.ldr:  0 !COLOUR Plum CODE 600 ...    1 600 ... 3004.dat               Plum is 9000, and so is 3004
//
// That takes two walks through the model: one to see which meanings each code has, then settle(), then the real one.
class ColourScopes {
 public:
  explicit ColourScopes(Model& model) : model_(&model) {}

  // The definitions that hold at the present point of the walk, innermost last.
  [[nodiscard]] std::size_t depth() const { return scope_.size(); }
  void define(const ColourDefinition& definition);
  void leave(std::size_t depth) { scope_.resize(depth); }

  // What a code that is used here is in the flat model.
  Colour code_for(Colour code);
  // The embedded part itself, or a copy that starts with the definitions that it needs under their old codes.
  const Block& part_for(const Block& part);

  // Whether the walk has met the code with that meaning; null is the library's.
  [[nodiscard]] bool is_used(Colour code, const ColourDefinition* meaning) const;

  void settle();
  // The "0 !COLOUR" lines of the flat model.
  [[nodiscard]] const std::string& header() const { return header_; }

 private:
  // The first definition that says the same as the one that holds here; null for the library's colour.
  [[nodiscard]] const ColourDefinition* meaning_of(Colour code) const;
  const std::set<Colour>& outer_codes(const Block& part, std::size_t depth);

  Model* model_;
  std::vector<const ColourDefinition*> scope_;
  std::vector<const ColourDefinition*> definitions_;  // all that differ, in the order they were met
  std::unordered_map<std::string_view, const ColourDefinition*> by_text_;
  std::map<Colour, std::set<const ColourDefinition*>> meanings_;
  std::unordered_map<const ColourDefinition*, Colour> new_codes_;
  std::unordered_map<const Block*, std::set<Colour>> outer_codes_;
  std::map<std::pair<const Block*, std::string>, const Block*> copies_;
  std::string header_;
};

}  // namespace llang::ldraw

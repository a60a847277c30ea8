#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "ldraw/flatten.hpp"
#include "parts/catalogue.hpp"
#include "parts/part_colours.hpp"

namespace llang::inventory {

// All of a model's parts of one kind in one colour.
struct Lot {
  parts::PartName part;
  std::string number;
  std::string title;
  ldraw::Colour colour = 0;
  std::string colour_name;
  bool has_own_colour = false;  // the model defines it, so the code is not LDraw's
  parts::Availability availability = parts::Availability::NotJudged;
  std::uint64_t quantity = 0;
};

// Two custom parts of one name are two kinds. BrickLink may mean another part by a number than LDraw does.
using LotKey = std::tuple<std::string, const ldraw::Block*, bool, ldraw::Colour>;
using Spelling = std::tuple<std::string_view, const ldraw::Block*, ldraw::Colour>;

// Each with the largest lot first.
struct Lots {
  std::vector<Lot> listed;
  std::vector<Lot> ignored;  // the model shows them, but tells LPub not to list them
};

// Of a model from ldraw::as_parts_list. Two numbers for one part still make two lots, since a shop may know only one
// of them. Throws a Failure if the model cannot be read to its end. The last two are as for ldraw::flatten_model.
Lots count_lots(ldraw::Model& model, const parts::Catalogue& catalogue, std::uint64_t most_parts,
                const ldraw::PartVisitor& also = {}, ldraw::Nesting* nesting = nullptr);

// With one lot for all the numbers of a part, under the most used.
std::vector<Lot> merged(const std::vector<Lot>& lots, const parts::Catalogue& catalogue);

// Tells which of some merged lots a part belongs to.
class LotIndex {
 public:
  LotIndex(const std::vector<Lot>& lots, const parts::Catalogue& catalogue);

  // It must be in one of them.
  std::size_t of(const parts::PartName& part, ldraw::Colour colour);

 private:
  const parts::Catalogue* catalogue_;
  std::map<LotKey, std::size_t> by_key_;
  std::map<Spelling, std::size_t> by_spelling_;
};

}  // namespace llang::inventory

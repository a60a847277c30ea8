#include "inventory/lots.hpp"

#include <algorithm>

#include "ldraw/list_commands.hpp"
#include "parts/colours.hpp"

namespace llang::inventory {
namespace {

LotKey key_of(const Lot& lot, std::string number) {
  return {std::move(number), lot.part.is_custom() ? lot.part.definition : nullptr, lot.part.is_named_by_bricklink(),
          lot.colour};
}

LotKey merged_key_of(const Lot& lot, const parts::Catalogue& catalogue) {
  return key_of(lot, lot.part.has_ldraws_number() ? catalogue.numbers_of(lot.number).back() : lot.number);
}

void put_largest_first(std::vector<Lot>& lots) {
  std::ranges::stable_sort(lots, [](const Lot& one, const Lot& other) {
    return std::tie(other.quantity, one.number, one.colour) < std::tie(one.quantity, other.number, other.colour);
  });
}

class LotCounter {
 public:
  explicit LotCounter(ldraw::Model& model) : model_(&model) {}

  void add(const ldraw::PlacedPart& placed) {
    const auto [known, is_new_spelling] =
        by_spelling_.try_emplace({placed.name, placed.definition, placed.pose.colour});
    if (is_new_spelling) {
      const parts::PartName part{placed.name, model_, placed.definition};
      Lot lot{.part = part, .number = part.number(), .colour = placed.pose.colour};
      const auto [entry, is_new] = by_key_.try_emplace(key_of(lot, lot.number), lots_.size());
      if (is_new) lots_.push_back(std::move(lot));
      known->second = entry->second;
    }
    ++lots_[known->second].quantity;
  }

  std::vector<Lot> finish(const parts::Catalogue& catalogue, const std::map<ldraw::Colour, std::string>& own_colours) {
    for (Lot& lot : lots_) {
      if (!ldraw::is_drawn_from_segments(lot.number)) lot.title = catalogue.title(lot.part);
      const auto own = own_colours.find(lot.colour);
      lot.has_own_colour = own != own_colours.end();
      lot.colour_name = lot.has_own_colour ? own->second : parts::colour_name(lot.colour);
      if (lot.part.has_ldraws_number() && !lot.has_own_colour && parts::is_material(lot.colour))
        lot.availability = parts::availability(lot.number, lot.colour);
    }
    put_largest_first(lots_);
    return std::move(lots_);
  }

 private:
  ldraw::Model* model_;
  std::vector<Lot> lots_;
  std::map<LotKey, std::size_t> by_key_;
  std::map<Spelling, std::size_t> by_spelling_;
};

}  // namespace

Lots count_lots(ldraw::Model& model, const parts::Catalogue& catalogue, std::uint64_t most_parts,
                const ldraw::PartVisitor& also, ldraw::Nesting* nesting) {
  LotCounter listed(model);
  LotCounter ignored(model);
  const auto count = [&](const ldraw::PlacedPart& part) {
    (part.modifiers.is_ignored ? ignored : listed).add(part);
    if (also) also(part);
  };
  const auto own_colours = parts::own_colours_in(ldraw::flatten_model(model, most_parts, count, nesting));
  return {listed.finish(catalogue, own_colours), ignored.finish(catalogue, own_colours)};
}

std::vector<Lot> merged(const std::vector<Lot>& lots, const parts::Catalogue& catalogue) {
  std::vector<Lot> fewer;
  std::map<LotKey, std::size_t> by_key;
  for (const Lot& lot : lots) {
    const auto [entry, is_new] = by_key.try_emplace(merged_key_of(lot, catalogue), fewer.size());
    if (is_new) {
      fewer.push_back(lot);
    } else {
      fewer[entry->second].quantity += lot.quantity;
    }
  }
  put_largest_first(fewer);
  return fewer;
}

LotIndex::LotIndex(const std::vector<Lot>& lots, const parts::Catalogue& catalogue) : catalogue_(&catalogue) {
  for (const Lot& lot : lots) by_key_.emplace(merged_key_of(lot, catalogue), by_key_.size());
}

std::size_t LotIndex::of(const parts::PartName& part, ldraw::Colour colour) {
  const auto [known, is_new] = by_spelling_.try_emplace({part.file, part.definition, colour});
  if (is_new)
    known->second = by_key_.at(merged_key_of({.part = part, .number = part.number(), .colour = colour}, *catalogue_));
  return known->second;
}

}  // namespace llang::inventory

#include "masonry/sizes.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "parts/part_colours.hpp"
#include "parts/regular_parts.hpp"

namespace llang::masonry {
namespace {

Supply supply_of(std::string_view number, ldraw::Colour colour) {
  const parts::Availability found = parts::availability(number, colour);
  if (found == parts::Availability::Current) return Supply::Sold;
  return found == parts::Availability::Rare ? Supply::Rare : Supply::NotMade;
}

bool is_same_box(const parts::RegularPart& one, const parts::RegularPart& other) {
  const auto box_of = [](const parts::RegularPart& part) {
    return std::array{part.left, part.bottom, part.front, part.along_x, part.plates, part.along_z};
  };
  return box_of(one) == box_of(other);
}

// A clear 1 x 2 brick is sold under another number than a red one.
Sizes::Size best_mould(const parts::PlainPart& part, ldraw::Colour colour) {
  Sizes::Size best{supply_of(part.number, colour), part.number};
  for (const std::string_view other : parts::other_moulds(part.number)) {
    const parts::RegularPart* const shape = parts::find_regular(other);
    if (shape == nullptr || !is_same_box(*shape, *part.shape)) continue;
    if (const Supply supply = supply_of(other, colour); supply < best.supply) best = {supply, other};
  }
  return best;
}

}  // namespace

bool Footprint::is_common() const {
  const auto [width, length] = std::minmax(along_x, along_z);
  return width <= 2 && (length <= 4 || length == 6 || length == 8);
}

Sizes::Sizes(Material material, ldraw::Colour colour) {
  std::vector<std::pair<Footprint, Size>> offered;
  Supply best = Supply::NotMade;
  for (const parts::PlainPart& part :
       parts::plain_parts(material == Material::Bricks ? parts::PlainKind::Brick : parts::PlainKind::Plate)) {
    const Footprint footprint{static_cast<std::uint8_t>(part.shape->along_x),
                              static_cast<std::uint8_t>(part.shape->along_z)};
    if (footprint.is_common() || (material == Material::LargePlates && part.shape->along_x <= longest &&
                                  !parts::colours_of_part(part.number).current.empty()))
      best = std::min(best, offered.emplace_back(footprint, best_mould(part, colour)).second.supply);
  }
  for (auto& [footprint, size] : offered) {
    if (size.supply == best) size.supply = Supply::Sold;
    has_rare_ |= size.supply == Supply::Rare;
    const auto [along_x, along_z] = footprint;
    sizes_[along_x][along_z] = sizes_[along_z][along_x] = size;
    deepest_[along_x] = std::max(deepest_[along_x], along_z);
    deepest_[along_z] = std::max(deepest_[along_z], along_x);
  }
}

}  // namespace llang::masonry

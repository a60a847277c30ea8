#pragma once

#include <array>
#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "parts/catalogue.hpp"
#include "runtime/output/warnings.hpp"
#include "runtime/values/parts.hpp"

namespace llang::runtime {

// Warns once of each part number and colour that is printed and does not exist. Only the text form is watched: there
// they were typed, while an editor offers only what there is.
class UnknownPartWatch {
 public:
  UnknownPartWatch(parts::Catalogue& catalogue, Warnings& warnings) : catalogue_(&catalogue), warnings_(&warnings) {}

  // The colours of these "0 !COLOUR" lines exist too.
  void allow(std::string_view own_colours);

  void notice(Cell part, const PartKind& kind) {
    const std::size_t index = part.code - Cell::first_part;
    if (recent_colour(part.colour) != part.colour || index >= is_kind_seen_.size() || !is_kind_seen_[index])
      look_up(part, kind);
  }

 private:
  void look_up(Cell part, const PartKind& kind);
  ldraw::Colour& recent_colour(ldraw::Colour colour) {
    return recent_colours_[static_cast<std::uint32_t>(colour) % recent_colours_.size()];
  }

  parts::Catalogue* catalogue_;
  Warnings* warnings_;
  std::vector<bool> is_kind_seen_;
  std::array<ldraw::Colour, 512> recent_colours_{};  // that have been looked up; at first all black, which exists
  std::set<ldraw::Colour> settled_colours_;
  std::optional<bool> is_text_form_;
};

}  // namespace llang::runtime

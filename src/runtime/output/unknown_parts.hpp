#pragma once

#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "runtime/values/parts.hpp"

namespace llang::runtime {

// Warns once of each part number and colour that is printed and does not exist. Only the text form is watched: there
// they were typed, while an editor offers only what there is.
class UnknownPartWatch {
 public:
  // The colours of these "0 !COLOUR" lines exist too.
  void allow(std::string_view own_colours);

  void notice(char32_t part, ldraw::Colour colour) {
    const std::size_t kind = part - Cell::first_part;
    if (colour != last_colour_ || kind >= is_kind_seen_.size() || !is_kind_seen_[kind]) look_up(part, colour);
  }

 private:
  void look_up(char32_t part, ldraw::Colour colour);

  std::vector<bool> is_kind_seen_;
  ldraw::Colour last_colour_ = ldraw::white;
  std::set<ldraw::Colour> settled_colours_;
  std::optional<bool> is_text_form_;
};

}  // namespace llang::runtime

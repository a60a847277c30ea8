#include "parts/shared_room.hpp"

#include <algorithm>

#include "parts/room.hpp"

namespace llang::parts {

void SharedRoom::add(const PartName& part, const ldraw::Placement& placement) {
  if (const RegularPart* const regular = catalogue_->as_regular(part)) {
    answer_.box.add(room_of(*regular).placed(placement));
  } else if (const std::optional<geometry::Box> own = catalogue_->outline(part)) {
    waiting_.push_back({part, placement, own->placed(placement), own->extent(0) * own->extent(1) * own->extent(2)});
  } else if (!answer_.unknown) {
    answer_.unknown = part;
  }
}

SharedRoom::Answer SharedRoom::measure() {
  std::ranges::stable_sort(waiting_, std::greater(), &Irregular::volume);
  for (const Irregular& part : waiting_) {
    const geometry::Box reach = answer_.box.grown(may_stick_out);
    if (answer_.unknown || reach.encloses(part.outline)) continue;
    if (const std::optional<geometry::Box> room = catalogue_->room(part.name)) {
      answer_.box.add(room->placed(part.placement));
    } else {
      answer_.unknown = part.name;
    }
  }
  return answer_;
}

}  // namespace llang::parts

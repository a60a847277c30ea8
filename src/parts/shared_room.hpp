#pragma once

#include <vector>

#include "parts/catalogue.hpp"

namespace llang::parts {

// The room that several parts take together. That is not the box around their own rooms: a pane alone takes a whole
// stud's depth, centred on it, but in its frame it takes none. So the largest parts count first, and one that lies
// within the room so far adds nothing.
class SharedRoom {
 public:
  explicit SharedRoom(Catalogue& catalogue) : catalogue_(&catalogue) {}

  // The name must outlive this.
  void add(const PartName& part, const ldraw::Placement& placement);

  struct Answer {
    geometry::Box box;                // empty if there are no parts
    std::optional<PartName> unknown;  // a part whose size is needed and not known; the box is then of no use
  };
  Answer measure();

 private:
  struct Irregular {
    PartName name;
    ldraw::Placement placement;
    geometry::Box outline;  // where it stands
    double volume = 0;
  };

  Catalogue* catalogue_;
  Answer answer_;
  std::vector<Irregular> waiting_;
};

}  // namespace llang::parts

#pragma once

#include <deque>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "base/progress.hpp"
#include "draw/shape.hpp"
#include "ldraw/flatten.hpp"
#include "parts/catalogue.hpp"

namespace llang::draw {

// The shapes of a model's parts. All are asked for first, and then made in one go.
class Shapes {
 public:
  explicit Shapes(parts::Catalogue& catalogue) : catalogue_(&catalogue) {}

  // It lasts as long as this does, and is empty until make().
  const Shape* ask_for(const parts::PartName& name);
  const Shape* ask_for(const ldraw::PlacedPart& part, ldraw::Model& model);
  void make(const ColourTable& colours, Progress& progress);

  // Of the parts that are not drawn as they are.
  [[nodiscard]] Diagnostics warnings() const;

 private:
  struct Kind {
    parts::PartName name;
    Shape shape;
  };

  // Nothing if it has no mesh.
  std::optional<geometry::Source> source_of(const parts::PartName& name);
  Shape stand_in(const parts::PartName& name);

  parts::Catalogue* catalogue_;
  std::deque<Kind> kinds_;
  std::map<std::pair<std::string_view, const ldraw::Block*>, const Shape*> by_name_;
  std::set<std::string> missing_;
  std::set<std::string> flawed_;  // each with its reason
  std::set<std::string> bent_;
};

// All that can be seen of a model. Throws a Failure if it cannot be read to its end.
std::vector<Part> parts_of(ldraw::Model& model, Shapes& shapes, std::uint64_t most_parts, Progress& progress);

}  // namespace llang::draw

#pragma once

#include <string>
#include <vector>

#include "partmap/part_map.hpp"
#include "parts/front_views.hpp"

namespace llang::assemble {

// Something to lay out: a part or a submodel.
struct LayoutItem {
  std::string name;  // as its part line gives it
  ldraw::Colour colour = ldraw::inherited_colour;
  parts::FrontView bounds;
};

// A token or a head, facing the reader in the colour of its kind.
LayoutItem token_item(const std::string& number, const partmap::PartMap& map);
// The colour of the parts that stand for themselves.
ldraw::Colour literal_colour();

// Lays items out in rows on an upright plane, to be read from the front: left to right, and then downwards.
class RowLayout {
 public:
  void add(LayoutItem item);
  // Half an item's room, to keep words apart.
  void add_space();
  // In a row of its own, indented.
  void add_block(LayoutItem item);
  void end_row();
  void end_step();

  // The part lines and steps of all ended rows.
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] parts::Rectangle box() const { return {0, width_, 0, height_}; }
  [[nodiscard]] std::size_t rows() const { return rows_; }

 private:
  struct Placed {
    LayoutItem item;
    double left;
  };

  std::vector<Placed> row_;
  double next_left_ = 0;
  double width_ = 0;
  double height_ = 0;
  std::size_t rows_ = 0;
  std::string text_;
};

}  // namespace llang::assemble

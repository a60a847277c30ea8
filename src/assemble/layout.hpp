#pragma once

#include <string>
#include <vector>

#include "partmap/part_map.hpp"
#include "parts/catalogue.hpp"
#include "tree/tree.hpp"

namespace llang::assemble {

// Something to lay out: a part or a submodel.
struct LayoutItem {
  std::string name;  // as its part line gives it
  ldraw::Colour colour = ldraw::inherited_colour;
  geometry::Box box;  // from its origin, once it is turned
  ldraw::Matrix rotation = ldraw::upright;
};

// A token or a head, facing the reader in the colour of its kind.
LayoutItem token_item(const std::string& number, const partmap::PartMap& map, parts::Catalogue& catalogue);

// Makes items of the parts and assemblies that stand for themselves.
class LiteralItems {
 public:
  LiteralItems(ldraw::Model& model, parts::Catalogue& catalogue);

  // Upright, and under the name that it has in the new file.
  LayoutItem item(std::string name, const tree::Part& part);

 private:
  geometry::Box outline_of_assembly(const ldraw::Block& assembly);

  ldraw::Model* model_;
  parts::Catalogue* catalogue_;
  std::uint64_t parts_left_;  // to be measured, in all assemblies
};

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
  [[nodiscard]] geometry::Box box() const { return {{}, {width_, height_, 0}}; }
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

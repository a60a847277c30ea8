#pragma once

#include <optional>
#include <string_view>
#include <unordered_map>

#include "ldraw/model.hpp"
#include "ldraw/placement.hpp"

// How much room parts take, as far as that is known without a parts library.
namespace llang::build {

// Seen from the front, from a part's origin. As everywhere in LDraw, y grows downwards.
struct Box {
  double left = 0;
  double right = 0;
  double top = 0;
  double bottom = 0;

  [[nodiscard]] double width() const { return right - left; }
  [[nodiscard]] double height() const { return bottom - top; }
};

// How a part is turned, and the room that it then takes.
struct OrientedBox {
  ldraw::Matrix rotation = ldraw::upright;
  Box box;
};

// How a token faces the reader; nothing for a part that lrun does not build tokens with.
std::optional<OrientedBox> token_box(std::string_view number);
// Upright, in a box that holds every part of its family.
OrientedBox part_box(std::string_view name);

// Measures assemblies and embedded parts.
class BlockBoxes {
 public:
  explicit BlockBoxes(ldraw::Model& model) : model_(&model) {}

  OrientedBox bounds(const ldraw::Block& block);

 private:
  double reach(const ldraw::Block& block, std::size_t depth);
  double reach_of_line(const ldraw::Document& document, std::string_view line, std::size_t depth);

  ldraw::Model* model_;
  std::unordered_map<const ldraw::Block*, double> reaches_;
};

}  // namespace llang::build

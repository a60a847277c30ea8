#pragma once

#include <optional>
#include <string_view>
#include <unordered_map>

#include "ldraw/model.hpp"
#include "ldraw/placement.hpp"

// How much room parts take, as far as that is known without a parts library.
namespace llang::parts {

// Seen from the front, from a part's origin. As everywhere in LDraw, y grows downwards.
struct Rectangle {
  double left = 0;
  double right = 0;
  double top = 0;
  double bottom = 0;

  [[nodiscard]] double width() const { return right - left; }
  [[nodiscard]] double height() const { return bottom - top; }
};

// How a part is turned, and the room that it then takes.
struct FrontView {
  ldraw::Matrix rotation = ldraw::upright;
  Rectangle box;
};

// How a token faces the reader; nothing for a part that lrun does not build tokens with.
std::optional<FrontView> token_view(std::string_view number);
// Upright, in a box that holds every part of its family.
FrontView part_view(std::string_view name);

// Measures assemblies and embedded parts.
class BlockViews {
 public:
  explicit BlockViews(ldraw::Model& model) : model_(&model) {}

  FrontView bounds(const ldraw::Block& block);

 private:
  double reach(const ldraw::Block& block, std::size_t depth);
  double reach_of_line(const ldraw::Document& document, std::string_view line, std::size_t depth);

  ldraw::Model* model_;
  std::unordered_map<const ldraw::Block*, double> reaches_;
};

}  // namespace llang::parts

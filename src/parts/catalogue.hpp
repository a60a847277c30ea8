#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "geometry/meshes.hpp"
#include "parts/regular_parts.hpp"

namespace llang::parts {

// A kind of part, as a model names it.
struct PartName {
  std::string_view file;
  ldraw::Model* model = nullptr;
  const ldraw::Block* definition = nullptr;  // if the model embeds it

  // As partmap::plain_number gives it, but "2540" for a set's copy of that part, "6285 - 2540.dat".
  [[nodiscard]] std::string number() const;
  // Whether the model has a shape of its own for it. A block with a part's header and an official number is a copy.
  [[nodiscard]] bool is_custom() const;
  // Studio names the parts that LDraw lacks by BrickLink's numbers.
  [[nodiscard]] bool is_named_by_bricklink() const;
  [[nodiscard]] bool has_ldraws_number() const { return !is_custom() && !is_named_by_bricklink(); }
};

// All that is known of parts: of the regular ones by heart, and of the others from a parts library, if there is one.
class Catalogue {
 public:
  explicit Catalogue(geometry::Meshes::FindLibrary find_library, bool is_partial = false)
      : meshes_(std::move(find_library)), is_partial_(is_partial) {}

  [[nodiscard]] ldraw::Library* library() const { return meshes_.library(); }
  // Of the files as they are, prints and all.
  geometry::Meshes& meshes() { return meshes_; }
  // Empty if it is not known.
  [[nodiscard]] std::string title(const PartName& part) const;
  // Whether there is surely no such part: it is not known as official, and a library that is no subset lacks it.
  [[nodiscard]] bool is_unknown(const PartName& part) const;
  // The number, and then those that it leads to if it is a former or a second one. The last is the present one.
  [[nodiscard]] std::vector<std::string> numbers_of(std::string number) const;

  // Null for any other part, and for a model's copy that does not stand where the regular one does.
  const RegularPart* as_regular(const PartName& part);
  // Its shape, whatever is printed on it. It lasts as long as this does.
  const geometry::Mesh& mesh(const PartName& part);
  // Around the part without its studs. Nothing if it is not regular and its mesh has a flaw.
  std::optional<geometry::Box> box(const PartName& part);
  // The same in whole studs and plates; see room.hpp.
  std::optional<geometry::Box> room(const PartName& part);
  // Around the part with its studs, to the nearest unit if it is known by heart.
  std::optional<geometry::Box> outline(const PartName& part);

 private:
  geometry::Meshes meshes_;
  bool is_partial_;  // the library is known to lack parts
  std::unordered_map<const geometry::Mesh*, geometry::Box> rooms_;
};

// Warnings, with no place yet.
Diagnostic unknown_part(std::string_view file);
Diagnostic unknown_colour(ldraw::Colour colour);
Diagnostic unknown_colour(std::string_view name);

}  // namespace llang::parts

#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "bricks/box.hpp"
#include "ldraw/model.hpp"

namespace llang::ldraw {
class Library;
}

namespace llang::bricks {

// A kind of part, as a model names it.
struct PartName {
  std::string_view file;
  ldraw::Model* model = nullptr;
  const ldraw::Block* definition = nullptr;  // if the model embeds it

  // Whether the model has a shape of its own for it, and not just a copy of the library's.
  [[nodiscard]] bool is_custom() const;
  // Studio names the parts that LDraw lacks by BrickLink's numbers.
  [[nodiscard]] bool is_named_by_bricklink() const;
  // Null for any other part.
  [[nodiscard]] const RegularPart* as_regular() const;
};

// All that is known of parts: of the regular ones by heart, and of the others from a parts library, if there is one.
class Catalogue {
 public:
  // Gives null if there is no library. Opening one takes time, so it is called only when a question needs it.
  using FindLibrary = std::function<ldraw::Library*()>;

  explicit Catalogue(FindLibrary find_library, bool is_partial = false)
      : find_library_(std::move(find_library)), is_partial_(is_partial) {}

  [[nodiscard]] ldraw::Library* library() const { return find_library_(); }
  // Empty if it is not known.
  [[nodiscard]] std::string title(const PartName& part) const;
  // Whether there is surely no such part: only a complete library can tell.
  [[nodiscard]] bool is_unknown(const PartName& part) const;
  // The file that a former or a second number leads to in the library; any other as it is.
  [[nodiscard]] std::string current_file(std::string file) const;

  // Around the part without its studs. Nothing if that needs a library, or the library lacks something of it.
  std::optional<Box> box(const PartName& part);
  // The same, widened to whole studs in line with the part's own.
  std::optional<Box> box_on_grid(const PartName& part);

 private:
  struct Shape {
    Box box;
    std::optional<ldraw::Vector> stud;
  };

  const std::optional<Shape>& shape_of(const PartName& part, std::size_t depth);
  std::optional<Shape> measure(std::string_view text, const PartName& part, std::size_t depth);

  FindLibrary find_library_;
  bool is_partial_;  // the library is known to lack parts
  std::unordered_map<std::string, std::optional<Shape>> library_shapes_;
  std::unordered_map<const ldraw::Block*, std::optional<Shape>> embedded_shapes_;
};

// Warnings, with no place yet.
Diagnostic unknown_part(std::string_view file);
Diagnostic unknown_colour(ldraw::Colour colour);
Diagnostic unknown_colour(std::string_view name);

}  // namespace llang::bricks

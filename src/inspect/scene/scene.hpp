#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "geometry/skin.hpp"
#include "inspect/scene/flat_model.hpp"
#include "inspect/scene/grid.hpp"

namespace llang::inspect {

using Indices = std::vector<std::uint32_t>;

// Why a part is not judged.
enum class Omission : std::uint8_t {
  None,
  Flawed,  // its mesh is
  NotOriented,
  Figure,
  Sticker,
  Flexible,
  Scaled,
  BesideUnknown,
  AfterHeap,
  TooMuchWork,
};

// A mesh, and what is made of it when it is first searched.
struct Shape {
  const geometry::Mesh* mesh = nullptr;
  std::uint32_t number = 0;

  const geometry::Solid& solid();
  geometry::Skin& skin(geometry::Effort& effort);

 private:
  std::optional<geometry::Solid> solid_;
  std::optional<geometry::Skin> skin_;
};

// Where each part of a model stands, and how it can be judged: by the table of regular parts if it is on the grid, or
// else by its shape. Parts go by their index, and places are in the grid's axes, so that turning the whole model
// changes nothing. If all its parts are on the grid, the parts library is not opened.
class Scene {
 public:
  Scene(const FlatModel& model, parts::Catalogue& catalogue);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(on_grid_.size()); }
  [[nodiscard]] const Grid& grid() const { return grid_; }
  // For each part; nothing if it is off the grid.
  [[nodiscard]] std::span<const std::optional<GridPart>> on_grid() const { return on_grid_; }
  [[nodiscard]] const Indices& off_grid() const { return off_grid_; }

  [[nodiscard]] bool is_judged(std::uint32_t part) const { return omissions_[part] == Omission::None; }
  void leave_out(std::uint32_t part, Omission why) { omissions_[part] = why; }
  [[nodiscard]] Omission omission(std::uint32_t part) const { return omissions_[part]; }
  std::string_view why_left_out(std::uint32_t part);

  // Null if it is of no regular kind. If it is, it may still be off the grid.
  [[nodiscard]] const parts::RegularPart* regular(std::uint32_t part) const { return kind(part).regular; }
  // Null if its mesh has a flaw, or is not what the model shows, as with a hose that an editor has bent.
  Shape* shape(std::uint32_t part);
  [[nodiscard]] ldraw::Placement placement(std::uint32_t part) const;
  // In its own coordinates, without its studs. Nothing if its size is not known.
  [[nodiscard]] const std::optional<geometry::Box>& body(std::uint32_t part) const { return kind(part).body; }
  // The same in whole studs and plates, of a judged part.
  geometry::Box room(std::uint32_t part) { return *catalogue_->room(model_->kinds[model_->parts[part].kind]); }
  // Holds the part and its studs. If its size is not known, that is a guess.
  [[nodiscard]] geometry::Box bounds(std::uint32_t part) const;

 private:
  struct Kind {
    const parts::RegularPart* regular = nullptr;
    std::optional<geometry::Box> body;
    std::optional<Shape*> shape;
    std::optional<Omission> omission;
  };

  [[nodiscard]] const Kind& kind(std::uint32_t part) const { return kinds_[model_->parts[part].kind]; }
  [[nodiscard]] bool is_bent(std::uint32_t part) const;
  Omission omission_of(std::uint32_t part);

  const FlatModel* model_;
  parts::Catalogue* catalogue_;
  std::vector<Kind> kinds_;
  std::map<const geometry::Mesh*, Shape> shapes_;
  Grid grid_;
  std::vector<std::optional<GridPart>> on_grid_;
  Indices off_grid_;
  std::vector<Omission> omissions_;
};

}  // namespace llang::inspect

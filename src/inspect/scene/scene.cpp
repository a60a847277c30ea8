#include "inspect/scene/scene.hpp"

#include <algorithm>

#include "base/unicode.hpp"

namespace llang::inspect {
namespace {

// These are drawn as they are before they are stuck on, stretched or posed, and so sink into what holds them.
Omission omission_by_title(const std::string& title) {
  std::string words = to_lower(title);
  std::ranges::replace_if(
      words, [](char sign) { return sign < 'a' || sign > 'z'; }, ' ');
  words = std::string(trimmed(words)) + ' ';
  const auto starts = [&](std::initializer_list<std::string_view> kinds) {
    return std::ranges::any_of(kinds, [&](std::string_view kind) { return words.starts_with(kind); });
  };
  if (starts({"minifig ", "figure ", "animal "})) return Omission::Figure;
  if (starts({"sticker "})) return Omission::Sticker;
  if (starts({"tyre ", "lsynth ", "sheet "})) return Omission::Flexible;
  // What follows "with" is only a detail, or a picture.
  words = ' ' + words.substr(0, words.find(" with ")) + ' ';
  for (const char* const word : {" string ", " chain ", " cloth ", " rubber ", " spring ", " flexible ", " tread "}) {
    if (words.find(word) != std::string::npos) return Omission::Flexible;
  }
  return Omission::None;
}

}  // namespace

const geometry::Solid& Shape::solid() { return solid_ ? *solid_ : solid_.emplace(*mesh); }

geometry::Skin& Shape::skin(geometry::Effort& effort) { return skin_ ? *skin_ : skin_.emplace(effort, solid()); }

Scene::Scene(const FlatModel& model, parts::Catalogue& catalogue)
    : model_(&model), catalogue_(&catalogue), omissions_(model.parts.size()) {
  for (const parts::PartName& name : model.kinds) kinds_.push_back({catalogue.as_regular(name), catalogue.box(name)});
  std::vector<ShapeAt> parts;
  parts.reserve(model.parts.size());
  for (const auto& [placed, kind] : model.parts) parts.push_back({kinds_[kind].regular, &placed.pose.placement});
  grid_ = find_grid(parts);
  on_grid_.reserve(parts.size());
  for (std::uint32_t part = 0; part < parts.size(); ++part) {
    if (on_grid_.emplace_back(grid_.place(parts[part]))) continue;
    off_grid_.push_back(part);
    omissions_[part] = omission_of(part);
  }
}

bool Scene::is_bent(std::uint32_t part) const { return !model_->parts[part].placed.modifiers.control_points.empty(); }

Omission Scene::omission_of(std::uint32_t part) {
  const auto& [placed, index] = model_->parts[part];
  if (is_bent(part) || (placed.definition != nullptr && placed.definition->is_flexible)) return Omission::Flexible;
  std::optional<Omission>& of_kind = kinds_[index].omission;
  if (!of_kind) {
    const Shape* const own = shape(part);
    of_kind = own == nullptr ? Omission::Flawed : omission_by_title(catalogue_->title(model_->kinds[index]));
    if (of_kind == Omission::None && !own->mesh->is_oriented) of_kind = Omission::NotOriented;
  }
  return of_kind == Omission::None && !geometry::is_rigid(placed.pose.placement.rotation) ? Omission::Scaled : *of_kind;
}

std::string_view Scene::why_left_out(std::uint32_t part) {
  switch (omissions_[part]) {
    case Omission::None: break;
    case Omission::Flawed: return geometry::in_words(catalogue_->mesh(model_->kinds[model_->parts[part].kind]).flaw);
    case Omission::NotOriented: return "the shape does not tell inside from outside (no BFC)";
    case Omission::Figure: return "a piece of a figure, its gear or an animal";
    case Omission::Sticker: return "a sticker";
    case Omission::Flexible: return "it bends or stretches";
    case Omission::Scaled: return "scaled or skewed";
    case Omission::BesideUnknown: return "next to a regular part that the parts library lacks";
    case Omission::AfterHeap: return "the search ended at a heap of overlapping parts";
    case Omission::TooMuchWork: return "past the limit of work for one model";
  }
  return {};
}

Shape* Scene::shape(std::uint32_t part) {
  if (is_bent(part)) return nullptr;
  const std::uint32_t index = model_->parts[part].kind;
  std::optional<Shape*>& shape = kinds_[index].shape;
  if (shape) return *shape;
  const geometry::Mesh& mesh = catalogue_->mesh(model_->kinds[index]);
  if (mesh.flaw != geometry::Flaw::None) return shape.emplace(nullptr);
  const auto [entry, is_new] = shapes_.try_emplace(&mesh);
  if (is_new) {
    entry->second.mesh = &mesh;
    entry->second.number = static_cast<std::uint32_t>(shapes_.size());
  }
  return shape.emplace(&entry->second);
}

ldraw::Placement Scene::placement(std::uint32_t part) const {
  return grid_.in_its_axes(model_->parts[part].placed.pose.placement);
}

geometry::Box Scene::bounds(std::uint32_t part) const {
  // Most parts end within three studs of their origin. A hose that an editor has bent may lead anywhere near.
  constexpr double usual_reach = 60;
  constexpr double hose_reach = 2000;
  const Kind& own = kind(part);
  geometry::Box box = own.body.value_or(geometry::Box::around({}).grown(usual_reach));
  if (own.regular != nullptr) {
    box.least[1] -= geometry::stud_height;
  } else if (own.shape && *own.shape != nullptr) {
    box = (*own.shape)->mesh->box;
  }
  return box.placed(placement(part)).grown(is_bent(part) ? hose_reach : 0);
}

}  // namespace llang::inspect

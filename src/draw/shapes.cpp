#include "draw/shapes.hpp"

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "draw/stand_in.hpp"
#include "ldraw/library/library.hpp"
#include "parts/part_numbers.hpp"
#include "platform/parallel.hpp"

namespace llang::draw {
namespace {

bool looks_like_sticker(const geometry::Box& box, std::string_view title) {
  return std::min({box.extent(0), box.extent(1), box.extent(2)}) < 1 || title.starts_with("Sticker");
}

// Its own definitions come before the model's.
ColourTable colours_within(const ldraw::Block& definition, const ColourTable& outer) {
  ColourTable own = colour_table(definition.text);
  own.insert(outer.begin(), outer.end());
  return own;
}

}  // namespace

const Shape* Shapes::ask_for(const parts::PartName& name) {
  const Shape*& shape = by_name_[{name.file, name.definition}];
  if (shape == nullptr) shape = &kinds_.emplace_back(Kind{name}).shape;
  return shape;
}

const Shape* Shapes::ask_for(const ldraw::PlacedPart& part, ldraw::Model& model) {
  if (!part.modifiers.control_points.empty()) bent_.emplace(part.name);
  return ask_for({part.name, &model, part.definition});
}

std::optional<geometry::Source> Shapes::source_of(const parts::PartName& name) {
  const geometry::Source own{name.file, name.model, name.definition};
  const geometry::Flaw flaw = catalogue_->meshes().mesh(own).flaw;
  // With no area it may still have lines.
  if (flaw == geometry::Flaw::None || flaw == geometry::Flaw::NoArea) return own;
  if (flaw == geometry::Flaw::Missing) {
    missing_.insert(ldraw::name_key(name.file));
  } else {
    flawed_.insert(flaw == geometry::Flaw::NoLibrary
                       ? ldraw::name_key(name.file)
                       : format("{} ({})", abridged(name.file), geometry::in_words(flaw)));
  }
  return std::nullopt;
}

Shape Shapes::stand_in(const parts::PartName& name) {
  if (const parts::RegularPart* const regular = catalogue_->as_regular(name)) return stand_in_for(*regular);
  constexpr geometry::Box one_brick{{-10, 0, -10}, {10, 24, 10}};
  return stand_in_for(catalogue_->outline(name).value_or(one_brick));
}

void Shapes::make(const ColourTable& colours, Progress& progress) {
  // Files are read by one thread, and all threads then work on what was read.
  struct Read {
    Kind* kind;
    const geometry::Mesh* mesh;
    std::vector<geometry::EdgeLine> lines;
    bool is_sticker;
  };
  constexpr std::size_t read_at_once = 64;
  for (std::size_t next = 0; next < kinds_.size();) {
    std::vector<Read> batch;
    for (; next < kinds_.size() && batch.size() < read_at_once; ++next) {
      progress.now("reading the shapes of parts", next, kinds_.size(), "kind");
      progress.poll();
      Kind& kind = kinds_[next];
      if (const std::optional<geometry::Source> source = source_of(kind.name)) {
        const geometry::Mesh& mesh = catalogue_->meshes().mesh(*source);
        batch.push_back({&kind, &mesh, catalogue_->meshes().edge_lines(*source),
                         looks_like_sticker(mesh.box, catalogue_->title(kind.name))});
      } else {
        kind.shape = stand_in(kind.name);
      }
    }
    platform::in_parallel(batch.size(), [&](std::size_t index) {
      const auto& [kind, mesh, lines, is_sticker] = batch[index];
      const ldraw::Block* const definition = kind->name.definition;
      const bool has_own_colours = definition != nullptr && definition->text.find("!COLOUR") != std::string_view::npos;
      kind->shape = shape_of(*mesh, lines, has_own_colours ? colours_within(*definition, colours) : colours);
      // Editors draw both sides of every face, so nobody notices if a model's own part is inside out. And a primitive,
      // which has no part's number, is open.
      kind->shape.hides_its_backs =
          mesh->is_oriented && definition == nullptr && parts::is_official_file(kind->name.file);
      kind->shape.is_sticker = is_sticker;
    });
  }
}

Diagnostics Shapes::warnings() const {
  Diagnostics warnings;
  const ldraw::Library* const library = missing_.empty() && flawed_.empty() ? nullptr : catalogue_->library();
  if (!missing_.empty()) {
    warnings.push_back(
        ldraw::missing_parts_warning(missing_, *library, std::ranges::any_of(missing_, parts::is_official_file)));
  }
  if (!flawed_.empty() && library == nullptr) {
    warnings.push_back(warning("no-library", "there is no parts library, so each part is drawn as a box with its studs",
                               "get complete.zip from ldraw.org, and name it in LEOCAD_LIB"));
  } else if (!flawed_.empty()) {
    warnings.push_back(warning("part-as-box", "a box stands in for " + first_few(flawed_)));
  }
  if (!bent_.empty()) {
    warnings.push_back(warning("drawn-straight", "a part that LeoCAD has bent is drawn straight: " + first_few(bent_),
                               "LeoCAD itself shows it bent"));
  }
  return warnings;
}

std::vector<Part> parts_of(ldraw::Model& model, Shapes& shapes, std::uint64_t most_parts, Progress& progress) {
  std::vector<Part> parts;
  parts.reserve(std::min<std::uint64_t>(model.main().parts.size(), most_parts));
  progress.now("placing the parts");
  // A part has its colour's code until the model has told what the codes stand for.
  const ColourTable colours = colour_table(ldraw::flatten_model(model, most_parts, [&](const ldraw::PlacedPart& part) {
    progress.poll();
    parts.push_back({part.pose.placement, shapes.ask_for(part, model), static_cast<Rgba>(part.pose.colour)});
  }));
  for (Part& part : parts) part.colour = colour_of(static_cast<ldraw::Colour>(part.colour), colours);
  shapes.make(colours, progress);
  return parts;
}

}  // namespace llang::draw

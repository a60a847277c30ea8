#include "geometry/meshes.hpp"

#include "base/limits.hpp"
#include "ldraw/library/library.hpp"

namespace llang::geometry {

const Mesh& Meshes::mesh(const Source& part) {
  File& found = file(part, 0);
  if (found.mesh) return *found.mesh;
  if (found.flaw != Flaw::None) return found.mesh.emplace(Mesh{found.flaw});
  if (triangles_kept_ > limits::triangles_in_all) return found.mesh.emplace(Mesh{Flaw::TooLarge});
  found.mesh = put_together(found);
  // Putting it together has cost its size, though it may have come to nothing.
  triangles_kept_ += std::max<std::uint64_t>(found.mesh->triangles.size(), found.size / 4);
  return *found.mesh;
}

std::vector<EdgeLine> Meshes::edge_lines(const Source& part) {
  std::vector<EdgeLine> lines;
  if (const Flaw flaw = mesh(part).flaw; flaw != Flaw::None && flaw != Flaw::NoArea) return lines;
  walk(file(part, 0), {}, [&](const File& inner, const Within& within) {
    for (EdgeLine line : inner.shape.lines) {
      for (Vector& end : line.ends) end = placed(within.pose.placement, end);
      if (line.controls) {
        for (Vector& control : *line.controls) control = placed(within.pose.placement, control);
      }
      line.colour = ldraw::inherit(line.colour, within.pose.colour);
      line.is_of_stud = inner.is_stud || within.is_in_stud;
      lines.push_back(line);
    }
  });
  return lines;
}

Meshes::File& Meshes::file(const Source& source, std::size_t depth) {
  const bool is_embedded = source.definition != nullptr;
  const std::size_t known = embedded_files_.size() + library_files_.size();
  File& found = is_embedded ? embedded_files_[source.definition] : library_files_[ldraw::name_key(source.file)];
  if (embedded_files_.size() + library_files_.size() == known) return found;
  found.is_stud = is_stud_file(source.file);
  if (is_embedded) {
    found.flaw = read(found, source.definition->text, source, depth);
  } else if (library() == nullptr) {
    found.flaw = Flaw::NoLibrary;
  } else if (!library()->has(source.file)) {
    found.flaw = Flaw::Missing;
  } else {
    found.flaw = read(found, library()->text_if_readable(source.file).value_or(""), source, depth);
  }
  return found;
}

Flaw Meshes::read(File& outer, std::string_view text, const Source& source, std::size_t depth) {
  if (depth > limits::nesting) return Flaw::TooLarge;
  std::optional<ShapeFile> shape = read_shape_file(text);
  if (!shape) return Flaw::Damaged;
  outer.size += shape->triangles.size() + shape->lines.size();
  for (ShapeFile::Subfile& subfile : shape->subfiles) {
    const ldraw::Block* const block = source.definition == nullptr
                                          ? nullptr
                                          : source.model->block_named_by(*source.definition->document, subfile.line);
    const File& inner = file({subfile.name, source.model, block}, depth + 1);
    // A stud's place is known without its file.
    const bool is_absent = inner.flaw == Flaw::Missing || inner.flaw == Flaw::NoLibrary;
    if (inner.flaw != Flaw::None && !(inner.is_stud && is_absent))
      return inner.flaw == Flaw::Missing ? Flaw::MissingSubfile : inner.flaw;
    outer.subfiles.push_back(&inner);
    outer.is_oriented &= inner.is_oriented;
    outer.size += inner.size;
    outer.nesting = std::max(outer.nesting, inner.nesting + 1);
    subfile.line = subfile.name = {};  // the text is not kept
  }
  if (outer.size > limits::shapes_in_a_part || outer.nesting > limits::nesting) return Flaw::TooLarge;
  const bool has_faces = !shape->triangles.empty() || !shape->subfiles.empty();
  outer.is_oriented &= shape->is_certified || !has_faces;
  outer.shape = std::move(*shape);
  return Flaw::None;
}

template <typename Visit>
void Meshes::walk(const File& file, const Within& within, const Visit& visit) {
  visit(file, within);
  for (std::size_t index = 0; index < file.shape.subfiles.size(); ++index) {
    const ShapeFile::Subfile& subfile = file.shape.subfiles[index];
    const ldraw::Pose pose{ldraw::inherit(subfile.pose.colour, within.pose.colour),
                           within.pose.placement * subfile.pose.placement};
    walk(*file.subfiles[index],
         {pose, within.is_inside_out != subfile.is_inside_out, within.is_in_stud || file.is_stud}, visit);
  }
}

Mesh Meshes::put_together(const File& part) {
  constexpr double least_area = 1e-6;
  Mesh mesh{.is_oriented = part.is_oriented};
  const Box allowed = Box::around({}).grown(limits::part_reach);
  bool is_too_large = false;
  const auto place = [&](const Within& within, const Vector& point) {
    const Vector moved = placed(within.pose.placement, point);
    is_too_large |= !allowed.holds(moved);
    return moved;
  };
  walk(part, {}, [&](const File& file, const Within& within) {
    if (file.is_stud && !within.is_in_stud) {
      // Some are drawn longer, to reach into the part.
      const Vector top = place(within, -stud_height * down);
      const Vector axis = place(within, {}) - top;
      if (length(axis) > 1) mesh.studs.push_back({top + stud_height * unit(axis), top});
    }
    const bool is_reversed = within.is_inside_out != (determinant(within.pose.placement.rotation) < 0);
    for (Triangle triangle : file.shape.triangles) {
      auto& [a, b, c] = triangle.corners;
      for (Vector& corner : triangle.corners) corner = place(within, corner);
      if (is_reversed) std::swap(b, c);
      if (is_too_large || length(cross(b - a, c - a)) < least_area) continue;
      triangle.colour = ldraw::inherit(triangle.colour, within.pose.colour);
      triangle.is_of_stud = file.is_stud || within.is_in_stud;
      for (const Vector& corner : triangle.corners) (triangle.is_of_stud ? mesh.box : mesh.body).add(corner);
      mesh.triangles.push_back(triangle);
    }
  });
  if (is_too_large) return {Flaw::TooLarge};
  if (mesh.triangles.empty()) return {Flaw::NoArea};
  if (mesh.body.is_empty()) mesh.body = mesh.box;
  mesh.box.add(mesh.body);
  for (const Stud& stud : mesh.studs) mesh.box.add(stud.top);
  mesh.triangles.shrink_to_fit();
  return mesh;
}

}  // namespace llang::geometry

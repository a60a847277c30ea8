#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "geometry/box.hpp"

// The shape of one kind of part, in its own coordinates, with its subfiles dissolved.
namespace llang::geometry {

inline constexpr double stud_height = 4;
inline constexpr double stud_radius = 6;

using Corners = std::array<Vector, 3>;

struct Triangle {
  Corners corners;  // cross(b - a, c - a) points out of the plastic, if the mesh is oriented
  ldraw::Colour colour = ldraw::inherited_colour;
  bool is_of_stud = false;
};

// The two ends of its axis.
struct Stud {
  Vector foot;
  Vector top;
};

// Why a part has no mesh.
enum class Flaw : std::uint8_t { None, NoLibrary, Missing, MissingSubfile, Damaged, Circular, TooLarge, NoArea };

// As a clause that suits one part or many: "not in the parts library".
std::string_view in_words(Flaw flaw);

struct Mesh {
  Flaw flaw = Flaw::None;  // with any other, the rest is empty
  std::vector<Triangle> triangles;
  std::vector<Stud> studs;
  bool is_oriented = false;  // all its files are BFC-certified, and so tell the inside from the outside
  Box box;
  Box body;  // without the studs
};

struct EdgeLine {
  std::array<Vector, 2> ends;
  // A conditional line shows only where these two lie on one side of it, as on the outline of a cylinder.
  std::optional<std::array<Vector, 2>> controls;
  ldraw::Colour colour = ldraw::inherited_colour;
  bool has_edge_colour = true;  // it is drawn in the edge colour that goes with `colour`
  bool is_of_stud = false;
};

}  // namespace llang::geometry

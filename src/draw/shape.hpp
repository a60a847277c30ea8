#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "draw/paint.hpp"
#include "geometry/mesh.hpp"

namespace llang::draw {

using Point = std::array<float, 3>;

// An ink is what a face or a line is drawn in: 0 is the part's own colour and 1 its edge colour. The pairs after those
// are the same for each of the shape's fixed colours, such as those of a print.
using Ink = std::uint32_t;
inline constexpr Ink first_fixed_ink = 2;

// One kind of part, ready to be drawn.
struct Shape {
  struct Face {
    std::array<std::uint32_t, 3> corners;  // in `points`
    std::array<Point, 3> normals;          // they differ where the surface is curved
    Ink ink = 0;
  };
  struct Line {
    std::array<std::uint32_t, 2> ends;
    std::array<std::uint32_t, 2> controls;  // see geometry::EdgeLine; both are an end if it always shows
    Ink ink = 0;
    bool is_fine = false;  // a stud's lines are, so that the seams between parts stand out
  };

  geometry::Box box;             // in the part's coordinates
  std::vector<Point> points;     // from the middle of the box, where a float is exact enough
  std::size_t drawn_points = 0;  // those after them are only controls
  std::vector<Face> faces;
  std::vector<Line> lines;
  std::vector<Rgba> fixed_colours;
  bool hides_its_backs = false;  // no face can be seen from behind, unless through another
  bool is_sticker = false;       // it lies on the surface of another part
};

Shape shape_of(const geometry::Mesh& mesh, std::span<const geometry::EdgeLine> lines, const ColourTable& colours);

// A part of a picture.
struct Part {
  ldraw::Placement placement;
  const Shape* shape = nullptr;
  Rgba colour = 0;
};

}  // namespace llang::draw

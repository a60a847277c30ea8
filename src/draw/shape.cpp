// LDraw has no normals, so curves are found from the lines. A corner is rounded off if a conditional line ends there,
// or no line at all: its normal is then the mean of the faces around it that lean much as its own does. So the side of
// a stud is smooth, while its top, and the gentle bend between a slope and its flat, stay sharp.
#include "draw/shape.hpp"

#include <bit>
#include <cmath>
#include <numeric>

namespace llang::draw {
namespace {

using geometry::Vector;
using geometry::operator-;
using geometry::operator*;

float dot_of(const Point& a, const Point& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Point as_point(const Vector& vector) {
  return {static_cast<float>(vector[0]), static_cast<float>(vector[1]), static_cast<float>(vector[2])};
}

// Gives one number to the corners that lie in one place, but for the rounding of the library's files.
class Welder {
 public:
  Welder(Shape& shape, std::size_t most_points)
      : shape_(&shape), middle_(shape.box.middle()), slots_(std::bit_ceil(most_points + 1), UINT32_MAX) {}

  std::uint32_t number_of(const Vector& point) {
    constexpr double steps_in_a_unit = 97;  // so that no round number lies between two steps
    constexpr double farthest = 1e7;
    const Vector from_middle = point - middle_;
    Key key;
    std::uint64_t hash = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      key[axis] =
          static_cast<std::int64_t>((std::clamp(point[axis], -farthest, farthest) + farthest) * steps_in_a_unit + 0.37);
      hash = (hash + static_cast<std::uint64_t>(key[axis])) * 0x9E3779B97F4A7C15;
    }
    for (auto slot = static_cast<std::size_t>(hash >> 32U);; ++slot) {
      std::uint32_t& number = slots_[slot & (slots_.size() - 1)];
      if (number == UINT32_MAX) {
        number = static_cast<std::uint32_t>(keys_.size());
        keys_.push_back(key);
        shape_->points.push_back(as_point(from_middle));
      }
      if (keys_[number] == key) return number;
    }
  }

 private:
  using Key = std::array<std::int64_t, 3>;

  Shape* shape_;
  Vector middle_;
  std::vector<std::uint32_t> slots_;
  std::vector<Key> keys_;
};

std::vector<bool> rounded_points(const Shape& shape) {
  std::vector<bool> is_rounded(shape.points.size(), true);
  for (const bool is_conditional : {false, true}) {
    for (const Shape::Line& line : shape.lines) {
      if ((line.controls[0] != line.controls[1]) != is_conditional) continue;
      for (const std::uint32_t end : line.ends) is_rounded[end] = is_conditional;
    }
  }
  return is_rounded;
}

// Each face starts with its own normal at every corner. `weights` are the faces' sizes.
void round_off(Shape& shape, const std::vector<float>& weights, bool is_oriented) {
  constexpr float gentle_bend = 0.67F;  // the cosine of 48 degrees: the coarsest cylinders have eight sides
  constexpr std::uint32_t most_faces_at_a_point = 100;
  const std::vector<bool> is_rounded = rounded_points(shape);
  std::vector<std::uint32_t> starts(shape.points.size() + 1);
  std::vector<Point> flat;
  for (const Shape::Face& face : shape.faces) {
    for (const std::uint32_t corner : face.corners) ++starts[corner];
    flat.push_back(face.normals[0]);
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::uint32_t> around(starts.back());
  for (std::uint32_t face = 0; face < flat.size(); ++face) {
    for (const std::uint32_t corner : shape.faces[face].corners) around[--starts[corner]] = face;
  }
  for (std::uint32_t face = 0; face < flat.size(); ++face) {
    for (std::size_t corner = 0; corner < 3; ++corner) {
      const std::uint32_t point = shape.faces[face].corners[corner];
      if (!is_rounded[point] || starts[point + 1] - starts[point] > most_faces_at_a_point) continue;
      Point sum{};
      for (std::uint32_t at = starts[point]; at < starts[point + 1]; ++at) {
        const std::uint32_t other = around[at];
        const float lean = dot_of(flat[face], flat[other]);
        if ((is_oriented ? lean : std::abs(lean)) < gentle_bend) continue;
        for (std::size_t axis = 0; axis < 3; ++axis)
          sum[axis] += std::copysign(weights[other], lean) * flat[other][axis];
      }
      const float length = std::sqrt(dot_of(sum, sum));
      if (length > 0) shape.faces[face].normals[corner] = {sum[0] / length, sum[1] / length, sum[2] / length};
    }
  }
}

}  // namespace

Shape shape_of(const geometry::Mesh& mesh, std::span<const geometry::EdgeLine> lines, const ColourTable& colours) {
  Shape shape{.box = mesh.box};
  for (const geometry::EdgeLine& line : lines) {
    for (const Vector& end : line.ends) shape.box.add(end);
  }
  if (shape.box.is_empty()) shape.box = geometry::Box::around({});
  std::map<ldraw::Colour, Ink> inks;
  const auto ink_for = [&](ldraw::Colour code) -> Ink {
    if (code == ldraw::inherited_colour) return 0;
    const auto [entry, is_new] = inks.try_emplace(code, first_fixed_ink + 2 * static_cast<Ink>(inks.size()));
    if (is_new) shape.fixed_colours.push_back(colour_of(code, colours));
    return entry->second;
  };

  Welder welder(shape, 3 * mesh.triangles.size() + 4 * lines.size());
  std::vector<float> weights;
  shape.faces.reserve(mesh.triangles.size());
  for (const geometry::Triangle& triangle : mesh.triangles) {
    const auto& [a, b, c] = triangle.corners;
    const Vector outwards = geometry::cross(b - a, c - a);
    const double area = geometry::length(outwards);
    const Point normal = as_point((1 / area) * outwards);
    shape.faces.push_back({{welder.number_of(a), welder.number_of(b), welder.number_of(c)},
                           {normal, normal, normal},
                           ink_for(triangle.colour)});
    weights.push_back(static_cast<float>(std::sqrt(area)));
  }
  shape.lines.reserve(lines.size());
  for (const geometry::EdgeLine& line : lines) {
    const std::array ends{welder.number_of(line.ends[0]), welder.number_of(line.ends[1])};
    shape.lines.push_back(
        {ends, {ends[0], ends[0]}, ink_for(line.colour) + (line.has_edge_colour ? 1 : 0), line.is_of_stud});
  }
  shape.drawn_points = shape.points.size();
  for (std::size_t line = 0; line < lines.size(); ++line) {
    if (const auto& controls = lines[line].controls)
      shape.lines[line].controls = {welder.number_of((*controls)[0]), welder.number_of((*controls)[1])};
  }
  round_off(shape, weights, mesh.is_oriented);
  return shape;
}

}  // namespace llang::draw

#include "draw/stand_in.hpp"

#include <bit>
#include <cmath>

#include "parts/room.hpp"

namespace llang::draw {
namespace {

class StandIn {
 public:
  void add_box(const geometry::Box& box) {
    const auto& [left, top, front] = box.least;
    const auto& [right, bottom, back] = box.most;
    add_prism({{left, top, front}, {right, top, front}, {right, top, back}, {left, top, back}}, bottom, false);
  }

  void add_stud(double x, double foot, double z) {
    constexpr int sides = 16;
    // A sixteenth of a turn, by halving a quarter twice.
    const double cosine = std::sqrt(2 + std::sqrt(2.0)) / 2;
    const double sine = std::sqrt(2 - std::sqrt(2.0)) / 2;
    std::vector<geometry::Vector> rim;
    for (std::pair arm{geometry::stud_radius, 0.0}; rim.size() < sides;) {
      rim.push_back({x + arm.first, foot - geometry::stud_height, z + arm.second});
      arm = {arm.first * cosine - arm.second * sine, arm.first * sine + arm.second * cosine};
    }
    add_prism(rim, foot, true);
  }

  [[nodiscard]] Shape shape() const { return shape_of(mesh_, lines_, {}); }

 private:
  // From the corners of its top, which is convex, down to that level.
  void add_prism(const std::vector<geometry::Vector>& top, double bottom, bool is_stud) {
    const auto above = [&](std::size_t corner) { return top[corner % top.size()]; };
    const auto below = [&](std::size_t corner) { return geometry::Vector{above(corner)[0], bottom, above(corner)[2]}; };
    for (std::size_t corner = 0; corner < top.size(); ++corner) {
      const std::size_t next = corner + 1;
      mesh_.triangles.push_back({{above(corner), below(corner), below(next)}});
      mesh_.triangles.push_back({{above(corner), below(next), above(next)}});
      if (corner > 0 && next < top.size()) {
        mesh_.triangles.push_back({{above(0), above(corner), above(next)}});
        mesh_.triangles.push_back({{below(0), below(next), below(corner)}});
      }
      lines_.push_back({{above(corner), above(next)}});
      lines_.push_back({{below(corner), below(next)}});
      lines_.push_back({{above(next), below(next)}});
      if (!is_stud) continue;
      lines_.back().controls = {above(corner), above(next + 1)};
      for (geometry::EdgeLine& line : std::span(lines_).last(3)) line.is_of_stud = true;
    }
  }

  geometry::Mesh mesh_{.is_oriented = true};
  std::vector<geometry::EdgeLine> lines_;
};

}  // namespace

Shape stand_in_for(const parts::RegularPart& part) {
  const geometry::Box room = parts::room_of(part);
  const auto is_full = [&](const parts::Column& column) { return std::popcount(column.touched) == part.plates; };
  const bool is_box = std::ranges::all_of(part.columns, is_full);
  StandIn stand_in;
  if (is_box) stand_in.add_box(room);
  for (int x = 0; x < part.along_x; ++x) {
    for (int z = 0; z < part.along_z; ++z) {
      const parts::Column& column = part.column(x, z);
      const double left = part.left + x * parts::stud_width;
      const double front = part.front + z * parts::stud_width;
      if (column.has_stud)
        stand_in.add_stud(left + parts::stud_width / 2.0, room.least[1], front + parts::stud_width / 2.0);
      if (is_box || column.touched == 0) continue;
      const double top = part.bottom - (32 - std::countl_zero(column.touched)) * parts::plate_height;
      const double bottom = part.bottom - std::countr_zero(column.touched) * parts::plate_height;
      stand_in.add_box({{left, top, front}, {left + parts::stud_width, bottom, front + parts::stud_width}});
    }
  }
  return stand_in.shape();
}

Shape stand_in_for(const geometry::Box& box) {
  StandIn stand_in;
  stand_in.add_box(box.grown(0.01));  // a flat one would have faces with no area
  return stand_in.shape();
}

}  // namespace llang::draw

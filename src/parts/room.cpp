#include "parts/room.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "base/limits.hpp"
#include "geometry/solid.hpp"

namespace llang::parts {
namespace {

using geometry::Box;
using geometry::Mesh;
using geometry::Vector;

// Editors round the numbers of a turn, and parts are drawn by hand.
constexpr double hair = 0.5;

// The library's planes and studs lie on half units at the finest.
double tidy(double number) { return std::round(2 * number) / 2; }
// Where a stud's square begins, from 0 to a stud's width.
double grid_offset(double stud) {
  const double edge = tidy(stud) - stud_width / 2.0;
  return edge - stud_width * std::floor(edge / stud_width);
}

bool is_upright(const geometry::Stud& stud) { return stud.foot[1] - stud.top[1] > geometry::stud_height - hair / 10; }

// The heights of its level faces that look down, or else up. If it is not oriented, a face may do either.
std::set<double> flat_planes(const Mesh& mesh, bool look_down) {
  std::set<double> planes;
  for (const geometry::Triangle& triangle : mesh.triangles) {
    const Box box = geometry::box_around(triangle.corners);
    if (triangle.is_of_stud || box.extent(1) > hair / 50) continue;
    if (!mesh.is_oriented || (geometry::area_vector(triangle.corners)[1] > 0) == look_down)
      planes.insert(tidy(box.least[1]));
  }
  return planes;
}

// Finds where a part can be pressed on studs from above.
class SocketFinder {
 public:
  explicit SocketFinder(const Mesh& mesh) : mesh_(&mesh), solid_(mesh) {}

  std::vector<Vector> sockets_in(double plane) {
    std::vector<Vector> sockets;
    try {
      const std::vector<double> along_z = places_along(2);
      for (const double x : places_along(0)) {
        for (const double z : along_z) {
          if (takes_stud({x, plane, z})) sockets.push_back({x, plane, z});
        }
      }
    } catch (const geometry::Effort::Exhausted&) {
      // No real part takes that long. Those found so far will do.
      return sockets;
    }
    return sockets;
  }

 private:
  // In line with its origin, its sides or its first stud.
  [[nodiscard]] std::vector<double> places_along(std::size_t axis) const {
    const double least = mesh_->body.least[axis];
    const double most = mesh_->body.most[axis];
    std::set<double> places;
    for (const double known : {0.0, least, most, mesh_->studs.empty() ? 0 : mesh_->studs.front().foot[axis]}) {
      constexpr double step = stud_width / 2.0;
      const double first = std::round(known) + step * std::ceil((least - std::round(known)) / step);
      for (int index = 0; first + step * index < most; ++index) places.insert(first + step * index);
    }
    return {places.begin(), places.end()};
  }

  bool takes_stud(const Vector& foot) {
    const auto above = [&](double height) { return Vector{foot[0], foot[1] - height, foot[2]}; };
    // The walls must end at the plane, and nothing may be in the stud's way.
    return is_gripped({foot, above(2 * hair)}) && is_gripped({foot, above(geometry::stud_height)}) &&
           !is_gripped({above(-2 * hair), foot}) &&
           !solid_.first_hit(effort_, above(geometry::stud_height - 2 * hair), geometry::down);
  }

  bool is_gripped(const geometry::Stud& stud) {
    const std::vector<Vector> walls = solid_.walls_around(effort_, stud);
    const auto is_in_the_way = [](const Vector& wall) {
      return geometry::length(wall) < geometry::Solid::nearest_wall;
    };
    return std::ranges::none_of(walls, is_in_the_way) && geometry::has_walls_apart(walls, -0.5);
  }

  const Mesh* mesh_;
  geometry::Solid solid_;
  geometry::Effort effort_{20'000'000};
};

struct Underside {
  double plane = 0;
  std::vector<Vector> sockets;
};

// Its lowest point, unless that belongs to something that hangs below its sockets.
Underside underside_of(const Mesh& mesh) {
  const std::set<double> planes = flat_planes(mesh, true);
  const double lowest = tidy(mesh.body.most[1]);
  SocketFinder finder(mesh);
  for (auto plane = planes.rbegin(); plane != planes.rend() && *plane >= lowest - may_stick_out; ++plane) {
    if (std::vector<Vector> sockets = finder.sockets_in(*plane); !sockets.empty()) return {*plane, std::move(sockets)};
  }
  // A baseplate, or a bracket that hangs down, takes whole plates below its studs, so that those stand on a level.
  if (const auto stud = std::ranges::find_if(mesh.studs, is_upright); stud != mesh.studs.end()) {
    const double foot = tidy(stud->foot[1]);
    return {foot + plate_height * std::ceil((lowest - foot - hair) / plate_height)};
  }
  return {std::round(lowest)};
}

double plates_above(double underside, const Mesh& mesh) {
  const double height = underside - mesh.body.least[1];
  const double plates = std::max(1.0, std::ceil((height - hair) / plate_height));
  // What little stands on a flat top is a stud that was drawn by hand, as on door frames.
  const double below_last = plate_height * (plates - 1);
  const bool is_topped = flat_planes(mesh, false).contains(underside - below_last) ||
                         std::ranges::any_of(mesh.studs, [&](const geometry::Stud& stud) {
                           return is_upright(stud) && tidy(stud.foot[1]) == underside - below_last;
                         });
  return plates > 1 && height - below_last <= may_stick_out && is_topped ? plates - 1 : plates;
}

struct Span {
  double least = 0;
  double width = 0;
};

Span centred(const Box& body, std::size_t axis) {
  const double width = stud_width * std::max(1.0, std::ceil((body.extent(axis) - may_stick_out) / stud_width));
  return {std::round(body.middle()[axis] - width / 2), width};
}

Span in_line_with(double offset, const Box& body, std::size_t axis) {
  const double least = offset + stud_width * std::floor((body.least[axis] + may_stick_out - offset) / stud_width);
  return {least, stud_width * std::max(1.0, std::ceil((body.most[axis] - may_stick_out - least) / stud_width))};
}

// Along x and z. Of the grids that a socket or a stud lies on, it takes the one that needs the fewest squares.
std::array<Span, 2> footprint_of(const Mesh& mesh, const std::vector<Vector>& sockets) {
  std::map<std::pair<double, double>, std::pair<int, int>> grids;  // how many sockets and studs lie on each
  for (const Vector& socket : sockets) ++grids[{grid_offset(socket[0]), grid_offset(socket[2])}].first;
  for (const geometry::Stud& stud : mesh.studs) {
    if (is_upright(stud)) ++grids[{grid_offset(stud.foot[0]), grid_offset(stud.foot[2])}].second;
  }
  std::array<Span, 2> best{centred(mesh.body, 0), centred(mesh.body, 2)};
  std::tuple<double, int, int> best_rank{Box::endless, 0, 0};
  for (const auto& [offsets, counts] : grids) {
    const std::array spans{in_line_with(offsets.first, mesh.body, 0), in_line_with(offsets.second, mesh.body, 2)};
    const std::tuple rank{spans[0].width * spans[1].width, -counts.first, -counts.second};
    if (rank < best_rank) std::tie(best, best_rank) = std::tie(spans, rank);
  }
  // A dish fills whole squares, though its stud lies between them.
  for (const std::size_t axis : {0, 2}) {
    const Span middle = centred(mesh.body, axis);
    if (std::abs(middle.width - mesh.body.extent(axis)) < hair && middle.width < best[axis / 2].width)
      best[axis / 2] = middle;
  }
  return best;
}

}  // namespace

Box room_of(const Mesh& mesh) {
  const auto [underside, sockets] = underside_of(mesh);
  const auto [x, z] = footprint_of(mesh, sockets);
  return {{x.least, underside - plate_height * plates_above(underside, mesh), z.least},
          {x.least + x.width, underside, z.least + z.width}};
}

Box room_of(const RegularPart& part) {
  const auto point = [](double x, double y, double z) { return Vector{x, y, z}; };
  return {point(part.left, part.bottom - plate_height * part.plates, part.front),
          point(part.left + stud_width * part.along_x, part.bottom, part.front + stud_width * part.along_z)};
}

Vector size_on_grid(const Box& box) {
  if (box.is_empty()) return {};
  const auto steps = [&](std::size_t axis, int step) {
    // Not minus zero, which ceil gives for a flat box.
    return std::min(std::max(0.0, std::ceil((box.extent(axis) - hair) / step)), limits::coordinate);
  };
  return {steps(0, stud_width), steps(1, plate_height), steps(2, stud_width)};
}

}  // namespace llang::parts

#include "statics/equilibrium.hpp"

#include <array>

namespace llang::statics {
namespace {

constexpr std::uint32_t no_row = UINT32_MAX;
// The corners of a force that only pushes, and of one that may also pull.
constexpr std::array<Point, 1> one_way{{{1, 0}}};
constexpr std::array<Point, 2> both_ways{{{1, 0}, {-1, 0}}};

// Of the two rows that begin with this one.
std::uint32_t row_along(Axis axis, std::uint32_t x_row) {
  return x_row == no_row || axis == Axis::X ? x_row : x_row + 1;
}

class EquilibriumWriter {
 public:
  EquilibriumWriter(const Structure& structure, const Seams& seams, const Core& core)
      : structure_(structure),
        seams_(seams),
        core_(core),
        body_rows_(structure.bodies.size(), no_row),
        seam_rows_(seams.count(), no_row) {}

  Equilibrium write() {
    for (std::uint32_t body = 0; body < body_rows_.size(); ++body) {
      if (core_.has_body[body]) add_rows_for(body);
    }
    result_.grips.resize(result_.weights.size());
    for (const std::uint32_t joint : core_.joints) add_joint(structure_.joints[joint]);
    for (const SeamPush& push : seams_.pushes()) add_push(push);
    for (std::uint32_t body = 0; body < body_rows_.size(); ++body) {
      if (core_.has_body[body]) add_middle_faces(seams_.faces_of(body));
    }
    return std::move(result_);
  }

 private:
  std::uint32_t add_rows(std::size_t count) {
    result_.weights.resize(result_.weights.size() + count);
    return static_cast<std::uint32_t>(result_.weights.size() - count);
  }

  void add_rows_for(std::uint32_t body) {
    const std::span<const Face> faces = seams_.faces_of(body);
    body_rows_[body] = add_rows(faces.size() < 2 ? 3 : 1);
    result_.weights[body_rows_[body]] = core_.loads[body].weight;
    for (const Face& face : faces) {
      if (face.seam != seams_.of_ground() && seam_rows_[face.seam] == no_row) seam_rows_[face.seam] = add_rows(2);
    }
  }

  void add_joint(const Joint& joint) {
    begin_bearing(structure_.corners(joint));
    add_lift(joint.upper, joint.centre, 1);
    if (joint.lower != ground) add_lift(joint.lower, joint.centre, -1);
    for (const Term& term : result_.terms_of(result_.bearings.back()))
      result_.grips[term.row] += joint.grip * term.at_centre;
  }

  void add_lift(std::uint32_t body, Point place, double force) {
    add_term({body_rows_[body], force});
    const Point arm = place - core_.loads[body].centre;
    const auto add_moment = [&](std::uint32_t rows, double factor) {
      add_term({row_along(Axis::X, rows), arm.x * factor, {factor, 0}});
      add_term({row_along(Axis::Z, rows), arm.z * factor, {0, factor}});
    };
    const std::span<const Face> faces = seams_.faces_of(body);
    if (faces.size() < 2) {
      add_moment(body_rows_[body] + 1, force);
      return;
    }
    const double height = faces.back().height - faces.front().height;
    add_moment(seam_rows_[faces.front().seam], force / height);
    add_moment(seam_rows_[faces.back().seam], -force / height);
  }

  void add_push(const SeamPush& push) {
    const auto is_peeled = [this](std::uint32_t seam) {
      return seam != seams_.of_ground() && seam_rows_[seam] == no_row;
    };
    if (is_peeled(push.lesser) || is_peeled(push.greater)) return;
    begin_bearing(one_way);
    add_sideways(push.lesser, push.axis, -1);
    add_sideways(push.greater, push.axis, 1);
  }

  void add_middle_faces(std::span<const Face> faces) {
    for (std::size_t middle = 1; middle + 1 < faces.size(); ++middle) {
      const double way_up =
          (faces[middle].height - faces.front().height) / (faces.back().height - faces.front().height);
      for (const Axis axis : {Axis::X, Axis::Z}) {
        begin_bearing(both_ways);
        add_sideways(faces[middle].seam, axis, 1);
        add_sideways(faces.front().seam, axis, way_up - 1);
        add_sideways(faces.back().seam, axis, -way_up);
      }
    }
  }

  void add_sideways(std::uint32_t seam, Axis axis, double force) {
    add_term({row_along(axis, seam_rows_[seam]), 0, {force, 0}});
  }

  void begin_bearing(std::span<const Point> corners) {
    result_.bearings.push_back({static_cast<std::uint32_t>(result_.terms.size()), 0, corners});
  }

  void add_term(const Term& term) {
    if (term.row == no_row) return;
    Bearing& bearing = result_.bearings.back();
    for (Term& earlier : std::span(result_.terms).subspan(bearing.first_term)) {
      if (earlier.row != term.row) continue;
      earlier = {term.row, earlier.at_centre + term.at_centre, earlier.slope + term.slope};
      return;
    }
    result_.terms.push_back(term);
    ++bearing.term_count;
  }

  const Structure& structure_;
  const Seams& seams_;
  const Core& core_;
  std::vector<std::uint32_t> body_rows_;
  std::vector<std::uint32_t> seam_rows_;  // the first of two; the ground has none
  Equilibrium result_;
};

}  // namespace

Equilibrium equilibrium_of(const Structure& structure, const Seams& seams, const Core& core) {
  return EquilibriumWriter(structure, seams, core).write();
}

}  // namespace llang::statics

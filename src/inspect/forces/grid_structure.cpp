#include "inspect/forces/grid_structure.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <tuple>
#include <vector>

// Parts meet only where tops and bottoms are on one level, so it goes up level by level. Each level is cut into
// squares, and a part is held only against those in its own.
namespace llang::inspect {
namespace {

// Far more than fit in it.
constexpr std::size_t most_in_a_square = 500;

// From the least cell up to, but without, the ends.
struct Cells {
  std::int64_t x = 0;
  std::int64_t z = 0;
  std::int64_t end_x = 0;
  std::int64_t end_z = 0;

  [[nodiscard]] bool is_empty() const { return x >= end_x || z >= end_z; }
  [[nodiscard]] std::int64_t count() const { return (end_x - x) * (end_z - z); }
  [[nodiscard]] Cells shared_with(const Cells& other) const {
    return {std::max(x, other.x), std::max(z, other.z), std::min(end_x, other.end_x), std::min(end_z, other.end_z)};
  }
};

Cells cells_under(const GridPart& part) { return {part.x, part.z, part.x + part.along_x(), part.z + part.along_z()}; }

bool has_one_column(const GridPart& part) { return part.shape->columns.size() == 1; }

bool is_narrow(const GridPart& part) { return std::min(part.shape->along_x, part.shape->along_z) == 1; }

bool is_underside(const parts::Column& column) { return column.takes_stud || (column.filled_in_the_middle & 1) != 0; }

void add_corners(const Cells& cells, std::vector<statics::Point>& corners) {
  for (const std::int64_t x : {cells.x, cells.end_x}) {
    for (const std::int64_t z : {cells.z, cells.end_z})
      corners.push_back({static_cast<double>(x), static_cast<double>(z)});
  }
}

statics::Point middle_of_cell(std::int64_t x, std::int64_t z) {
  return {static_cast<double>(x) + 0.5, static_cast<double>(z) + 0.5};
}

double height_of_level(std::int64_t level) { return static_cast<double>(level) * plate_in_studs; }

// A part's top or bottom.
struct Side {
  std::uint32_t part = 0;
  bool is_bottom = false;
};

struct SquareSide {
  std::int64_t x = 0;
  std::int64_t z = 0;
  std::uint32_t part = 0;
  bool is_bottom = false;
  std::uint8_t lines = 0;  // a bit for each line of the square that it reaches: four along x, then four along z
};

class GridStructureBuilder {
 public:
  GridStructureBuilder(std::span<const std::optional<GridPart>> parts, std::int64_t ground_level,
                       std::size_t most_joints)
      : parts_(parts), ground_level_(ground_level), most_joints_(most_joints), supports_(parts.size()) {}

  std::optional<statics::Structure> build() {
    std::map<std::int64_t, std::vector<Side>> levels;
    for (std::uint32_t part = 0; part < parts_.size(); ++part) {
      if (!parts_[part]) continue;
      levels[parts_[part]->level].push_back({part, true});
      levels[parts_[part]->top()].push_back({part, false});
    }
    structure_.joints.reserve(parts_.size());
    structure_.abutments.reserve(2 * parts_.size());
    for (const auto& [level, sides] : levels) {
      if (!join_level(level, sides)) return std::nullopt;
    }
    structure_.bodies.reserve(parts_.size());
    for (const std::optional<GridPart>& part : parts_)
      structure_.bodies.push_back(part ? body_of(*part) : statics::Body{});
    return std::move(structure_);
  }

 private:
  bool join_level(std::int64_t level, std::span<const Side> sides) {
    if (std::ranges::none_of(sides, &Side::is_bottom)) return true;
    squares_.clear();
    for (const Side& side : sides) {
      if (side.is_bottom && level == ground_level_)
        join_to_ground(side.part);
      else
        add_to_squares(side);
    }
    std::stable_sort(squares_.begin(), squares_.end(), [](const SquareSide& one, const SquareSide& other) {
      return std::tie(one.x, one.z) < std::tie(other.x, other.z);
    });
    for (std::size_t first = 0, later = 0; later < squares_.size(); ++later) {
      if (squares_[later].x != squares_[first].x || squares_[later].z != squares_[first].z) first = later;
      if (later - first > most_in_a_square || lasting_joints_ > most_joints_) return false;
      for (std::size_t earlier = first; earlier < later; ++earlier) {
        const unsigned lines = squares_[earlier].lines & squares_[later].lines;
        if ((lines & 0xF) != 0 && (lines & 0xF0) != 0) meet(squares_[earlier], squares_[later]);
      }
    }
    return lasting_joints_ <= most_joints_;
  }

  // A bottom reaches one cell further, to the neighbours that it abuts.
  void add_to_squares(const Side& side) {
    const Cells cells = cells_under(*parts_[side.part]);
    const std::int64_t last_x = side.is_bottom ? cells.end_x : cells.end_x - 1;
    const std::int64_t last_z = side.is_bottom ? cells.end_z : cells.end_z - 1;
    for (std::int64_t x = cells.x >> bucket_bits; x <= last_x >> bucket_bits; ++x) {
      for (std::int64_t z = cells.z >> bucket_bits; z <= last_z >> bucket_bits; ++z) {
        const unsigned lines = slices_reached(x, cells.x, last_x) | slices_reached(z, cells.z, last_z) << 4;
        squares_.push_back({x, z, side.part, side.is_bottom, static_cast<std::uint8_t>(lines)});
      }
    }
  }

  void meet(const SquareSide& one, const SquareSide& other) {
    if (!one.is_bottom && !other.is_bottom) return;
    const Cells shared = cells_under(*parts_[one.part]).shared_with(cells_under(*parts_[other.part]));
    // Two parts may share many squares. They meet in the one where their common ground begins.
    if (shared.x >> bucket_bits != one.x || shared.z >> bucket_bits != one.z) return;
    if (one.is_bottom && other.is_bottom) {
      for (const statics::Axis axis : {statics::Axis::X, statics::Axis::Z}) {
        // They must lie side by side across the axis.
        if (axis == statics::Axis::X ? shared.z == shared.end_z : shared.x == shared.end_x) continue;
        abut(one.part, other.part, axis);
        abut(other.part, one.part, axis);
      }
    } else if (!shared.is_empty()) {
      join(one.is_bottom ? other.part : one.part, one.is_bottom ? one.part : other.part, shared);
    }
  }

  void join_to_ground(std::uint32_t index) {
    const GridPart& part = *parts_[index];
    const std::int64_t studs = find_cells(cells_under(part), has_one_column(part), [&](std::int64_t x, std::int64_t z) {
      return is_underside(part.column(x, z));
    });
    if (studs > 0) add_studs(statics::ground, index, studs);
  }

  void join(std::uint32_t lower, std::uint32_t upper, const Cells& shared) {
    const GridPart& below = *parts_[lower];
    const GridPart& above = *parts_[upper];
    const bool are_alike = has_one_column(below) && has_one_column(above);
    const std::int64_t studs = find_cells(shared, are_alike, [&](std::int64_t x, std::int64_t z) {
      return below.column(x, z).has_stud && above.column(x, z).takes_stud;
    });
    if (studs > 0) {
      add_studs(lower, upper, studs);
      return;
    }
    // The upper edge of a slope carries nothing.
    const std::int64_t lying = find_cells(shared, are_alike, [&](std::int64_t x, std::int64_t z) {
      return (below.column(x, z).filled_in_the_middle >> (below.shape->plates - 1) &
              above.column(x, z).filled_in_the_middle & 1) != 0;
    });
    if (lying == 0) return;
    std::vector<statics::Point> corners;
    for (const statics::Point middle : middles_) {
      for (const double x : {-0.5, 0.5})
        corners.insert(corners.end(), {middle + statics::Point{x, -0.5}, middle + statics::Point{x, 0.5}});
    }
    structure_.add_rest(lower, upper, corners);
    count_support(upper);
  }

  void add_studs(std::uint32_t lower, std::uint32_t upper, std::int64_t studs) {
    const GridPart& part = *parts_[upper];
    structure_.add_joint(lower, upper, height_of_level(part.level), middles_,
                         static_cast<double>(studs) * grip_of_a_stud(is_narrow(part)));
    count_support(upper);
  }

  // A part that stands on two others is never peeled.
  void count_support(std::uint32_t upper) {
    const std::uint32_t supports = ++supports_[upper];
    if (supports > 1) lasting_joints_ += supports == 2 ? 2 : 1;
  }

  // Counts the cells that pass the test, and keeps their middles. If all are alike, those at the corners stand for all.
  template <typename Test>
  std::int64_t find_cells(const Cells& cells, bool are_alike, const Test& test) {
    middles_.clear();
    if (are_alike) {
      if (!test(cells.x, cells.z)) return 0;
      for (const std::int64_t x : {cells.x, cells.end_x - 1})
        middles_.insert(middles_.end(), {middle_of_cell(x, cells.z), middle_of_cell(x, cells.end_z - 1)});
      return cells.count();
    }
    for (std::int64_t x = cells.x; x < cells.end_x; ++x) {
      for (std::int64_t z = cells.z; z < cells.end_z; ++z) {
        if (test(x, z)) middles_.push_back(middle_of_cell(x, z));
      }
    }
    return std::ssize(middles_);
  }

  void abut(std::uint32_t lesser, std::uint32_t greater, statics::Axis axis) {
    const GridPart& one = *parts_[lesser];
    const GridPart& other = *parts_[greater];
    const int step_x = axis == statics::Axis::X ? 1 : 0;
    const int step_z = 1 - step_x;
    const Cells own = cells_under(one);
    const Cells next =
        cells_under(other).shared_with({own.x + step_x, own.z + step_z, own.end_x + step_x, own.end_z + step_z});
    const auto are_neighbours = [&](std::int64_t x, std::int64_t z) {
      return is_underside(one.column(x - step_x, z - step_z)) && is_underside(other.column(x, z));
    };
    if (!next.is_empty() && find_cells(next, has_one_column(one) && has_one_column(other), are_neighbours) > 0)
      structure_.abutments.push_back({lesser, greater, height_of_level(one.level), axis});
  }

  std::span<const std::optional<GridPart>> parts_;
  std::int64_t ground_level_;
  std::size_t most_joints_;
  std::vector<std::uint32_t> supports_;  // for each part, the joints and rests beneath it
  std::size_t lasting_joints_ = 0;       // which peeling is sure to leave
  std::vector<SquareSide> squares_;
  std::vector<statics::Point> middles_;
  statics::Structure structure_;
};

}  // namespace

void add_underside(const GridPart& part, std::vector<statics::Point>& corners) {
  const Cells cells = cells_under(part);
  if (has_one_column(part)) return add_corners(cells, corners);
  for (std::int64_t x = cells.x; x < cells.end_x; ++x) {
    for (std::int64_t z = cells.z; z < cells.end_z; ++z) {
      if (is_underside(part.column(x, z))) add_corners({x, z, x + 1, z + 1}, corners);
    }
  }
}

statics::Body body_of(const GridPart& part) {
  // Of a column as high as a brick.
  const double grams = is_narrow(part) ? 0.39 : 0.27;
  const auto weight_of = [&](const parts::Column& column) {
    return column.touched == 0 ? 0 : grams * (std::popcount(column.touched) + 1) / 4;
  };
  const Cells cells = cells_under(part);
  if (has_one_column(part)) {
    return {weight_of(part.shape->columns.front()) * static_cast<double>(cells.count()),
            (middle_of_cell(cells.x, cells.z) + middle_of_cell(cells.end_x - 1, cells.end_z - 1)) * 0.5};
  }
  statics::Body body;
  for (std::int64_t x = cells.x; x < cells.end_x; ++x) {
    for (std::int64_t z = cells.z; z < cells.end_z; ++z) body.add({weight_of(part.column(x, z)), middle_of_cell(x, z)});
  }
  return body;
}

std::optional<statics::Structure> grid_structure(std::span<const std::optional<GridPart>> parts,
                                                 std::int64_t ground_level, std::size_t most_joints) {
  return GridStructureBuilder(parts, ground_level, most_joints).build();
}

}  // namespace llang::inspect

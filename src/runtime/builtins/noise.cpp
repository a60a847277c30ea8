// Gradient noise, after Ken Perlin. Space is cut into cubes of side 1, and each corner gets a slope that looks random,
// but depends only on the seed and on where the corner is. A point's value is a blend of what the eight slopes around
// it would come to there. Only sums and products of reals are used, so it is the same on every system.

#include <algorithm>
#include <array>
#include <cmath>

#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/scramble.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

using NoisePoint = std::array<double, 3>;

// The slopes point from a cube's middle to the middles of its twelve edges.
double along_slope(std::uint64_t corner, const NoisePoint& offset) {
  const auto axis = static_cast<std::size_t>((corner >> 2) % 3);
  const double first = offset[axis];
  const double second = offset[(axis + 1) % 3];
  return ((corner & 1) != 0 ? -first : first) + ((corner & 2) != 0 ? -second : second);
}

// From 0 to 1, and level at both ends, so that no crease shows between cubes.
double eased(double t) { return t * t * t * (t * (t * 6 - 15) + 10); }

struct NoiseCube {
  std::array<std::uint32_t, 3> origin{};  // wraps round, so the noise repeats after 2^32
  NoisePoint within{};

  // The blend along this axis and the later ones, of the corners that share `corner` and `offset` on the earlier ones.
  template <std::size_t Axis>
  [[nodiscard]] double blend(std::uint64_t corner, NoisePoint offset) const {
    if constexpr (Axis == 3) {
      return along_slope(corner, offset);
    } else {
      const double low = blend<Axis + 1>(scramble(corner + origin[Axis]), offset);
      offset[Axis] -= 1;
      const double high = blend<Axis + 1>(scramble(corner + std::uint32_t{origin[Axis] + 1}), offset);
      return low + (high - low) * eased(within[Axis]);
    }
  }
};

double gradient_noise(std::uint64_t seed, const NoisePoint& point) {
  NoiseCube cube;
  for (std::size_t axis = 0; axis < point.size(); ++axis) {
    // The noise is 0 at every corner, so the corners are kept off the whole numbers, which programs ask for most.
    const double shift = 0.25 + static_cast<double>(scramble(seed + axis) >> 48) * 0x1p-17;
    const double shifted = (std::abs(point[axis]) < 0x1p32 ? point[axis] : std::fmod(point[axis], 0x1p32)) + shift;
    const double whole = std::floor(shifted);
    cube.origin[axis] = static_cast<std::uint32_t>(static_cast<std::int64_t>(whole));
    cube.within[axis] = shifted - whole;
  }
  // The rarest peaks would pass 1 by a few hundredths.
  return std::clamp(cube.blend<0>(seed, cube.within), -1.0, 1.0);
}

}  // namespace

Value builtin_noise(Machine& machine, Arguments arguments) {
  const bool is_one_list = arguments.size() == 1 && arguments[0].is_list_or_vector();
  const Arguments given = is_one_list ? Arguments(arguments[0].list().items) : arguments;
  NoisePoint point{};
  if (given.empty() || given.size() > point.size()) {
    fail(format("noise needs a point of 1, 2 or 3 numbers, not {}", show(arguments[0])));
  }
  for (std::size_t axis = 0; axis < given.size(); ++axis) point[axis] = need_real(given[axis], "each value of noise");
  return View::real(gradient_noise(scramble(machine.seed() + 1), point));
}

}  // namespace llang::runtime

#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "masonry/masonry.hpp"

namespace llang::masonry {

struct Footprint {
  std::uint8_t along_x = 0;
  std::uint8_t along_z = 0;

  [[nodiscard]] int area() const { return along_x * along_z; }
  // 1 or 2 studs by 1, 2, 3, 4, 6 or 8.
  [[nodiscard]] bool is_common() const;
};

// The sizes to choose from in one colour.
class Sizes {
 public:
  static constexpr std::uint8_t longest = 24;

  struct Size {
    Supply supply = Supply::NoSuchSize;
    std::string_view number;
  };

  Sizes(Material material, ldraw::Colour colour);

  const Size& operator[](Footprint footprint) const { return sizes_[footprint.along_x][footprint.along_z]; }
  // The most studs along z of any size with so many along x, in any colour; 0 if there is none.
  [[nodiscard]] std::uint8_t deepest(std::uint8_t along_x) const { return deepest_[along_x]; }
  // Only with a 1 x 1 can every shape be filled, so sizes as scarce as that one cannot be ruled out.
  [[nodiscard]] Supply last_resort() const { return sizes_[1][1].supply; }
  [[nodiscard]] bool has_rare() const { return has_rare_; }

 private:
  std::array<std::array<Size, longest + 1>, longest + 1> sizes_{};
  std::array<std::uint8_t, longest + 1> deepest_{};
  bool has_rare_ = false;
};

}  // namespace llang::masonry

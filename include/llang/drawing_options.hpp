#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "llang/run_options.hpp"

namespace llang {

// Where a model is seen from, in degrees.
struct Camera {
  double latitude = 30;   // 90 is above it, and -90 below
  double longitude = 35;  // 0 is in front of it, and 90 at its right

  bool operator==(const Camera&) const = default;
};

enum class Paper : std::uint8_t { A4, Letter };

inline constexpr int most_pixels_a_side = 8192;
inline constexpr std::uint64_t default_max_pages = 500;

// For a picture, and for instructions.
struct DrawingOptions {
  int width = 1200;  // of a picture, in pixels
  int height = 900;
  std::optional<Camera> camera;
  std::string title;  // of instructions
  Paper paper = Paper::A4;
  std::uint64_t max_pages = default_max_pages;
  std::uint64_t max_parts = default_max_parts;
};

}  // namespace llang

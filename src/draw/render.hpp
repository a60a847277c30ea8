#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/progress.hpp"
#include "draw/view.hpp"

namespace llang::draw {

struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> rgb;  // row by row, from the top
};

struct Style {
  std::size_t old_parts = 0;  // the first so many are pale, so that the others stand out
  // Where each group of the others starts, if they are to be outlined: a white part is pale already.
  std::vector<std::size_t> outlined;
  Rgba background = 0xFFFFFFFF;
};

// The same parts give the same pixels, on any system and any number of cores.
Image render(std::span<const Part> parts, const View& view, const Style& style = {}, Progress* progress = nullptr);

// For each part from `first` on: how much of it no other part hides, from 0 to 1.
std::vector<double> shares_seen(std::span<const Part> parts, std::size_t first, const View& view);

}  // namespace llang::draw

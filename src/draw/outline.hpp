#pragma once

#include <cstdint>
#include <vector>

#include "draw/layer.hpp"
#include "draw/render.hpp"

namespace llang::draw {

// An orange line around some groups of parts, and a thinner one between them. Each group has marks of its own.
class Outline {
 public:
  // With that many samples along the side of a pixel.
  Outline(const Image& image, int samples);

  // Its marks are this one and up, until the next group's.
  void add_group(Mark first) { firsts_.push_back(first); }
  // Threads may note different rows of pixels at once.
  void note(const Layer& layer);
  void note_see_through(int x, int y, Mark mark);
  void draw_on(Image& image) const;

 private:
  // How many of its samples show a group, and how many lie at a seam between two.
  struct Pixel {
    std::uint8_t cover = 0;
    std::uint8_t seam = 0;
  };

  [[nodiscard]] bool is_in_a_group(Mark mark) const { return !firsts_.empty() && mark >= firsts_.front(); }
  [[nodiscard]] bool is_seam(Mark one, Mark other) const;
  [[nodiscard]] std::size_t at(int x, int y) const {
    return static_cast<std::size_t>(y) * static_cast<std::size_t>(width_) + static_cast<std::size_t>(x);
  }

  int width_;
  int samples_;
  std::vector<Mark> firsts_;
  std::vector<Pixel> pixels_;
};

}  // namespace llang::draw

#pragma once

#include <deque>
#include <span>
#include <vector>

#include "draw/render.hpp"
#include "pdf/document.hpp"

namespace llang::instructions {

// The pictures of a booklet. They are only noted while the pages are laid out, so that too long a booklet is refused
// before any is drawn.
class Pictures {
 public:
  struct Subject {
    std::span<const draw::Part> parts;  // they must outlive this
    Camera camera;
    ldraw::Vector middle{};  // in the camera's axes
    double scale = 1;        // points to an LDraw unit
    pdf::Size size{};
    draw::Style style;
    double sharpness = 2.1;  // pixels to a point
  };
  struct Picture {
    std::size_t index = 0;
    pdf::Size size{};
  };

  // For parts that nothing else keeps.
  std::span<const draw::Part> keep(std::vector<draw::Part> parts) { return kept_.emplace_back(std::move(parts)); }
  Picture add(const Subject& subject);
  // All of the parts, as large as fits that room, but at no more than that scale. The picture is no larger than they.
  Picture add_whole(Subject subject, pdf::Size room);

  // Draws them all, and gives what the document calls each.
  std::vector<pdf::ImageId> draw_into(pdf::Document& document, Progress& progress) const;

 private:
  std::vector<Subject> subjects_;
  std::deque<std::vector<draw::Part>> kept_;
};

// The largest scale at which that extent fits the room, with its outline.
double scale_to_fit(const geometry::Box& extent, pdf::Size room);
// The room that it takes at that scale.
pdf::Size size_at(const geometry::Box& extent, double scale);

}  // namespace llang::instructions

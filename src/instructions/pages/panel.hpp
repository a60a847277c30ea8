#pragma once

#include <functional>
#include <string>
#include <vector>

#include "instructions/pages/pictures.hpp"
#include "pdf/document.hpp"

namespace llang::instructions {

inline constexpr pdf::Colour black = 0x000000;
inline constexpr pdf::Colour white = 0xFFFFFF;
inline constexpr pdf::Colour grey = 0x606060;
inline constexpr pdf::Colour rule_grey = 0xB8B8B8;
inline constexpr pdf::Colour signal_red = 0xC8281E;

// Something to put on a page, such as a step or the box of its parts. Places are in points from its top left, and it
// grows to hold what is put in it.
class Panel {
 public:
  // `top` is that of the line, not its baseline.
  void text(pdf::Point top, std::string words, const pdf::Font& font, pdf::Align align = pdf::Align::left);
  // Broken into lines, and cut short after so many.
  void paragraph(pdf::Point top, const std::string& words, const pdf::Font& font, double width, std::size_t most_lines,
                 pdf::Align align = pdf::Align::left);
  void rectangle(pdf::Rect rect, const pdf::Paint& paint, double corner_radius = 0);
  void circle(pdf::Point centre, double radius, const pdf::Paint& paint);
  void picture(pdf::Point corner, const Pictures::Picture& picture);
  void put(pdf::Point corner, Panel inner);
  // An entry of the PDF's outline, for the page that this is on.
  void bookmark(std::string title);
  void grow_to(pdf::Point corner);

  [[nodiscard]] double width() const { return size_.width; }
  [[nodiscard]] double height() const { return size_.height; }
  void write(pdf::Document& document, const std::vector<pdf::ImageId>& images, pdf::Point corner) const;

 private:
  struct Element {
    pdf::Point place;
    std::function<void(pdf::Document&, const std::vector<pdf::ImageId>&, pdf::Point)> write;
  };

  pdf::Size size_{};
  std::vector<Element> elements_;
};

// Side by side from the left, with their feet in line, in as many rows as that width needs.
std::vector<Panel> in_rows(std::vector<Panel> panels, double width, double gap);

}  // namespace llang::instructions

#include "instructions/pages/panel.hpp"

#include <algorithm>

namespace llang::instructions {
namespace {

using ImageIds = std::vector<pdf::ImageId>;

// As shares of a font's size.
constexpr double baseline_depth = 0.96;
constexpr double line_height = 1.25;

}  // namespace

void Panel::grow_to(pdf::Point corner) { size_ = {std::max(size_.width, corner.x), std::max(size_.height, corner.y)}; }

void Panel::text(pdf::Point top, std::string words, const pdf::Font& font, pdf::Align align) {
  const double share_to_the_right = align == pdf::Align::left ? 1 : align == pdf::Align::centre ? 0.5 : 0;
  grow_to({top.x + share_to_the_right * pdf::text_width(words, font), top.y + line_height * font.size});
  elements_.push_back({{top.x, top.y + baseline_depth * font.size},
                       [=, words = std::move(words)](pdf::Document& document, const ImageIds& /*images*/,
                                                     pdf::Point place) { document.text(place, words, font, align); }});
}

void Panel::paragraph(pdf::Point top, const std::string& words, const pdf::Font& font, double width,
                      std::size_t most_lines, pdf::Align align) {
  for (std::string& line : pdf::wrap(words, font, width, most_lines)) {
    text(top, std::move(line), font, align);
    top.y += line_height * font.size;
  }
}

void Panel::rectangle(pdf::Rect rect, const pdf::Paint& paint, double corner_radius) {
  grow_to({rect.x + rect.width, rect.y + rect.height});
  elements_.push_back({{rect.x, rect.y}, [=](pdf::Document& document, const ImageIds& /*images*/, pdf::Point place) {
                         document.rectangle({place.x, place.y, rect.width, rect.height}, paint, corner_radius);
                       }});
}

void Panel::circle(pdf::Point centre, double radius, const pdf::Paint& paint) {
  grow_to({centre.x + radius, centre.y + radius});
  elements_.push_back({centre, [=](pdf::Document& document, const ImageIds& /*images*/, pdf::Point place) {
                         document.circle(place, radius, paint);
                       }});
}

void Panel::picture(pdf::Point corner, const Pictures::Picture& picture) {
  grow_to({corner.x + picture.size.width, corner.y + picture.size.height});
  elements_.push_back(
      {corner, [=](pdf::Document& document, const ImageIds& images, pdf::Point place) {
         document.image(images[picture.index], {place.x, place.y, picture.size.width, picture.size.height});
       }});
}

void Panel::put(pdf::Point corner, Panel inner) {
  grow_to({corner.x + inner.width(), corner.y + inner.height()});
  for (Element& element : inner.elements_)
    elements_.push_back({{corner.x + element.place.x, corner.y + element.place.y}, std::move(element.write)});
}

void Panel::bookmark(std::string title) {
  elements_.push_back(
      {{}, [title = std::move(title)](pdf::Document& document, const ImageIds& /*images*/, pdf::Point /*place*/) {
         document.bookmark(title);
       }});
}

void Panel::write(pdf::Document& document, const ImageIds& images, pdf::Point corner) const {
  for (const Element& element : elements_)
    element.write(document, images, {corner.x + element.place.x, corner.y + element.place.y});
}

std::vector<Panel> in_rows(std::vector<Panel> panels, double width, double gap) {
  std::vector<Panel> rows;
  for (auto first = panels.begin(); first != panels.end();) {
    auto end = first;
    double height = 0;
    for (double x = 0; end != panels.end() && (end == first || x + end->width() <= width); x += (end++)->width() + gap)
      height = std::max(height, end->height());
    Panel& row = rows.emplace_back();
    for (double x = 0; first != end; ++first, x = row.width() + gap) {
      const double top = height - first->height();
      row.put({x, top}, std::move(*first));
    }
  }
  return rows;
}

}  // namespace llang::instructions

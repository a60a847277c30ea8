#include "pdf/document.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"

namespace llang::pdf {
namespace {

std::string colour_operands(Colour colour) {
  const auto share = [&](int shift) { return decimal((colour >> shift & 0xFF) / 255.0); };
  return format("{} {} {}", share(16), share(8), share(0));
}

std::string colour_space(const Image& image) {
  if (image.palette.empty()) return "/DeviceRGB";
  std::string digits;
  for (const Colour colour : image.palette) digits += format("{:06X}", colour);
  return format("[/Indexed/DeviceRGB {}<{}>]", image.palette.size() - 1, digits);
}

Point part_way(Point from, Point to, double share) {
  return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

}  // namespace

Document::Document(Size page, std::string_view title)
    : size_(page),
      information_(file_.add(format("/Title{}/Producer(lrun)", text_string(title)))),
      page_tree_(file_.reserve()),
      font_id_(file_.reserve()) {}

void Document::new_page() {
  if (!pages_.empty()) end_page();
  pages_.push_back(file_.reserve());
  page_operators_ = "1 J 1 j\n";  // round ends and corners
  page_images_.clear();
}

ObjectId Document::current_page() {
  if (pages_.empty()) new_page();
  return pages_.back();
}

void Document::end_page() {
  const ObjectId page = current_page();
  const ObjectId contents = file_.add_stream(page_operators_);
  std::string images;
  for (const ObjectId id : page_images_) images += format("/I{} {}", id, reference(id));
  file_.write(page,
              format("/Type/Page/Parent {}/MediaBox[0 0 {} {}]/Contents {}/Resources<</Font<</F {}>>/XObject<<{}>>>>",
                     reference(page_tree_), decimal(size_.width), decimal(size_.height), reference(contents),
                     reference(font_id_), images));
}

void Document::bookmark(std::string_view title) { bookmarks_.push_back({text_string(title), current_page()}); }

// Between q and Q, so that no colour or width outlasts them.
void Document::draw(std::string_view operators) {
  current_page();
  page_operators_ += format("q {} Q\n", operators);
}

// PDF's own y runs up.
std::string Document::position(Point point) const { return decimal(point.x) + ' ' + decimal(size_.height - point.y); }

void Document::text(Point baseline, std::string_view utf8, const Font& font, Align align) {
  if (align != Align::left) baseline.x -= text_width(utf8, font) / (align == Align::centre ? 2 : 1);
  baseline.x += font.thickening() / 2;
  const std::string colour = colour_operands(font.colour);
  const std::string bold = font.is_bold ? format("{0} RG {1} w {1} Tc 2 Tr ", colour, decimal(font.thickening())) : "";
  draw(format("BT {} rg {}/F {} Tf {} Td {} Tj ET", colour, bold, decimal(font.size), position(baseline),
              font_.encode(utf8)));
}

void Document::draw_path(std::string_view path, const Paint& paint) {
  if (!paint.fill && !paint.stroke) return;
  std::string style;
  if (paint.fill) style += format("{} rg ", colour_operands(*paint.fill));
  if (paint.stroke) style += format("{} RG {} w ", colour_operands(*paint.stroke), decimal(paint.line_width));
  draw(format("{}{}{}", style, path, !paint.fill ? 'S' : paint.stroke ? 'b' : 'f'));
}

void Document::rectangle(Rect rect, const Paint& paint, double corner_radius) {
  const double left = rect.x, right = rect.x + rect.width, top = rect.y, bottom = rect.y + rect.height;
  const double radius = std::min({corner_radius, rect.width / 2, rect.height / 2});
  if (radius <= 0) {
    draw_path(format("{} {} {} re ", position({left, bottom}), decimal(rect.width), decimal(rect.height)), paint);
    return;
  }
  struct Corner {
    Point start, tip, end;
  };
  const std::array<Corner, 4> corners{{{{left, top + radius}, {left, top}, {left + radius, top}},
                                       {{right - radius, top}, {right, top}, {right, top + radius}},
                                       {{right, bottom - radius}, {right, bottom}, {right - radius, bottom}},
                                       {{left + radius, bottom}, {left, bottom}, {left, bottom - radius}}}};
  // Handles of this length put the middle of a Bezier curve on the quarter circle: 4 (sqrt 2 - 1) / 3.
  constexpr double handle = 0.5522847498;
  std::string path;
  for (const auto& [start, tip, end] : corners) {
    path += format("{} {} {} {} {} c ", position(start), path.empty() ? 'm' : 'l',
                   position(part_way(start, tip, handle)), position(part_way(end, tip, handle)), position(end));
  }
  draw_path(path + "h ", paint);
}

void Document::circle(Point centre, double radius, const Paint& paint) {
  if (radius > 0) rectangle({centre.x - radius, centre.y - radius, 2 * radius, 2 * radius}, paint, radius);
}

void Document::lines(std::span<const Point> points, const Paint& paint) {
  if (points.size() < 2) return;
  std::string path;
  for (const Point point : points) path += format("{} {} ", position(point), path.empty() ? 'm' : 'l');
  draw_path(path, paint);
}

ImageId Document::add(const Image& image) {
  return ImageId{file_.add_deflated_stream(
      image.pixels,
      format("/Type/XObject/Subtype/Image/Width {}/Height {}/BitsPerComponent 8/Interpolate true/ColorSpace{}",
             image.width, image.height, colour_space(image)))};
}

void Document::image(ImageId id, Rect rect) {
  const auto object = static_cast<ObjectId>(id);
  draw(format("{} 0 0 {} {} cm /I{} Do", decimal(rect.width), decimal(rect.height),
              position({rect.x, rect.y + rect.height}), object));
  page_images_.insert(object);
}

// The entries are numbered in a row after the outline itself, so each knows its neighbours' numbers.
ObjectId Document::add_outline() {
  const ObjectId outline = file_.reserve();
  const ObjectId first = outline + 1, last = outline + bookmarks_.size();
  file_.write(outline,
              format("/Type/Outlines/First {}/Last {}/Count {}", reference(first), reference(last), bookmarks_.size()));
  for (const Bookmark& entry : bookmarks_) {
    const ObjectId id = file_.reserve();
    std::string entries =
        format("/Title{}/Parent {}/Dest[{}/Fit]", entry.title, reference(outline), reference(entry.page));
    if (id != first) entries += "/Prev " + reference(id - 1);
    if (id != last) entries += "/Next " + reference(id + 1);
    file_.write(id, entries);
  }
  return outline;
}

std::string Document::finish() {
  end_page();
  font_.write(file_, font_id_);
  std::string pages;
  for (const ObjectId page : pages_) pages += reference(page) + '\n';
  file_.write(page_tree_, format("/Type/Pages/Count {}/Kids[{}]", pages_.size(), pages));
  std::string catalogue =
      format("/Type/Catalog/Pages {}/ViewerPreferences<</DisplayDocTitle true>>", reference(page_tree_));
  if (!bookmarks_.empty()) catalogue += "/Outlines " + reference(add_outline());
  return file_.finish(file_.add(catalogue), information_);
}

}  // namespace llang::pdf

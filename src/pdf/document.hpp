// Writes a PDF. Lengths are in points, with y down from the page's top left. The same calls give the same bytes.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "pdf/embedded_font.hpp"
#include "pdf/image.hpp"
#include "pdf/objects.hpp"
#include "pdf/text.hpp"

namespace llang::pdf {

struct Point {
  double x, y;
};

struct Size {
  double width, height;
};

struct Rect {
  double x, y, width, height;
};

struct Paint {
  std::optional<Colour> fill, stroke;
  double line_width = 0.75;
};

enum class Align : std::uint8_t { left, centre, right };
enum class ImageId : std::size_t {};

class Document {
 public:
  Document(Size page, std::string_view title);

  // The first page is begun by this, or else by whatever first needs it.
  void new_page();
  // An entry of the outline, for the current page.
  void bookmark(std::string_view title);

  void text(Point baseline, std::string_view utf8, const Font& font, Align align = Align::left);
  void rectangle(Rect rect, const Paint& paint, double corner_radius = 0);
  void circle(Point centre, double radius, const Paint& paint);
  // A polyline; closed if it is filled.
  void lines(std::span<const Point> points, const Paint& paint);

  // It is stored once, and can be shown any number of times. It hides what is beneath it.
  ImageId add(const Image& image);
  void image(ImageId id, Rect rect);

  // The file. Nothing may be called after this.
  std::string finish();

 private:
  struct Bookmark {
    std::string title;
    ObjectId page;
  };

  ObjectId current_page();
  void end_page();
  void draw(std::string_view operators);
  void draw_path(std::string_view path, const Paint& paint);
  [[nodiscard]] std::string position(Point point) const;
  ObjectId add_outline();

  Size size_;
  ObjectFile file_;
  ObjectId information_;
  ObjectId page_tree_;
  ObjectId font_id_;
  EmbeddedFont font_;
  std::vector<ObjectId> pages_;
  std::vector<Bookmark> bookmarks_;
  std::string page_operators_;
  std::set<ObjectId> page_images_;
};

}  // namespace llang::pdf

#include "geometry/shape_file.hpp"

#include <algorithm>
#include <utility>

#include "base/lines.hpp"
#include "base/unicode.hpp"

namespace llang::geometry {
namespace {

class ShapeReader {
 public:
  // Whether the line could be read.
  bool read(std::string_view line) {
    std::string_view rest = line;
    const std::string_view type = ldraw::take_word(rest);
    if (type == "0" && equals_ignoring_ascii_case(ldraw::take_word(rest), "BFC")) read_bfc(rest);
    if (type.empty() || type.starts_with('0')) return true;
    const bool is_inside_out = std::exchange(inverts_next_, false);
    if (type == "1") return read_subfile(line, is_inside_out);
    return type.size() == 1 && type >= "2" && type <= "5" && read_drawn(type[0], rest);
  }

  ShapeFile file;

 private:
  void read_bfc(std::string_view words) {
    while (!words.empty()) {
      const std::string word = to_lower(ldraw::take_word(words));
      if (word == "certify" || word == "nocertify") file.is_certified = word == "certify";
      if (word == "cw" || word == "ccw") is_clockwise_ = word == "cw";
      if (word == "invertnext") inverts_next_ = true;
    }
  }

  bool read_subfile(std::string_view line, bool is_inside_out) {
    const std::optional<std::string_view> name = ldraw::part_name(line);
    const std::optional<ldraw::Pose> pose = name ? ldraw::part_pose(line) : std::nullopt;
    if (pose) file.subfiles.push_back({line, *name, *pose, is_inside_out});
    return pose.has_value();
  }

  // Studio puts a texture's coordinates after the corners.
  bool read_drawn(char type, std::string_view words) {
    const std::optional<ldraw::Colour> colour = ldraw::parse_colour(ldraw::take_word(words));
    std::array<Vector, 4> points{};
    for (int point = 0; point < std::min(type - '0', 4); ++point) {
      // Studio saves a conditional line without the two points that say when it shows.
      if (type == '5' && point == 2 && words.empty()) return true;
      for (double& axis : points[point]) axis = ldraw::parse_number(ldraw::take_word(words)).value_or(NAN);
      if (!colour || !ldraw::is_within_reach({points[point]})) return false;
    }
    const ldraw::Colour own = *colour == ldraw::edge_colour ? ldraw::inherited_colour : *colour;
    const auto& [a, b, c, d] = points;
    if (type == '2') file.lines.push_back({{a, b}, std::nullopt, own, *colour == ldraw::edge_colour});
    if (type == '5') file.lines.push_back({{a, b}, std::array{c, d}, own, *colour == ldraw::edge_colour});
    if (type == '3' || type == '4') add_triangle(a, b, c, own);
    if (type == '4') add_triangle(a, c, d, own);
    return true;
  }

  void add_triangle(const Vector& a, const Vector& b, const Vector& c, ldraw::Colour colour) {
    file.triangles.push_back({is_clockwise_ ? Corners{a, c, b} : Corners{a, b, c}, colour});
  }

  bool is_clockwise_ = false;
  bool inverts_next_ = false;
};

}  // namespace

std::optional<ShapeFile> read_shape_file(std::string_view text) {
  ShapeReader reader;
  bool is_blank = true;
  while (!text.empty()) {
    const std::string_view line = trimmed(take_line(text));
    is_blank &= line.empty();
    if (!reader.read(line)) return std::nullopt;
  }
  return is_blank ? std::nullopt : std::optional(std::move(reader.file));
}

bool is_stud_file(std::string_view name) {
  constexpr std::array<std::string_view, 17> studs{"stud",   "studa",  "stud2",   "stud2a", "stud6",  "stud6a",
                                                   "stud9",  "stud10", "stud13",  "stud15", "stud17", "stud17a",
                                                   "stud26", "studel", "studp01", "studx",  "studxa"};
  const std::string key = ldraw::name_key(name);
  // A stud with a logo is "stud-logo2.dat".
  return std::ranges::find(studs, std::string_view(key).substr(0, key.find_first_of("-."))) != studs.end();
}

}  // namespace llang::geometry

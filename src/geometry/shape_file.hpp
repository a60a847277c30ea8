#pragma once

#include <string_view>
#include <vector>

#include "geometry/mesh.hpp"
#include "ldraw/line.hpp"

namespace llang::geometry {

// What one file of a part draws itself, and which other files it places.
struct ShapeFile {
  struct Subfile {
    std::string_view line;
    std::string_view name;
    ldraw::Pose pose;
    bool is_inside_out = false;  // by "0 BFC INVERTNEXT"
  };

  std::vector<Triangle> triangles;
  std::vector<EdgeLine> lines;
  std::vector<Subfile> subfiles;
  bool is_certified = false;
};

// Nothing if the text is blank, or has a line that cannot be read. Of a texture it takes the plain lines that are meant
// for programs without textures. The result points into the text.
std::optional<ShapeFile> read_shape_file(std::string_view text);

// Whether that file is a stud that stands on a part, and not a tube beneath one.
bool is_stud_file(std::string_view name);

}  // namespace llang::geometry

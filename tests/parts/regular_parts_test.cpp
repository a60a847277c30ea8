// Holds partmaps/regular-parts.txt to the geometry of the parts library that LRUN_TEST_LIBRARY names, which is a zip.
// The table is made by other code, tools/regular_parts.py, so each checks the other.

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <set>
#include <sstream>

#include "base/format.hpp"
#include "geometry/meshes.hpp"
#include "geometry/skin.hpp"
#include "ldraw/library/library.hpp"
#include "ldraw/line.hpp"
#include "parts/room.hpp"
#include "parts/tables.hpp"
#include "support/catch.hpp"
#include "support/memory_files.hpp"

using namespace llang;
using namespace llang::parts;
using geometry::Box;
using geometry::Mesh;
using geometry::Vector;
using geometry::operator+;
using geometry::operator-;

namespace {

std::string bytes_of(const char* path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

// Null, with the word that ctest looks for, if there is none.
ldraw::Library* real_library() {
  const char* const path = std::getenv("LRUN_TEST_LIBRARY");
  if (path == nullptr || *path == '\0') {
    WARN("SKIPPED: LRUN_TEST_LIBRARY names no parts library");
    return nullptr;
  }
  static test::MemoryFiles files{{"library.zip", bytes_of(path)}};
  static ldraw::Library library(files, "library.zip");
  return &library;
}

// Visits the parts of one kind of row. An old library lacks a few.
template <typename Visit>
void for_each_row(std::string_view kind, const Visit& visit) {
  ldraw::Library* const library = real_library();
  if (library == nullptr) return;
  geometry::Meshes meshes([&] { return library; });
  const std::vector<std::string_view> rows = rows_of(Table::RegularParts, kind);
  std::size_t visited = 0;
  for (std::string_view row : rows) {
    const std::string number(ldraw::take_word(row));
    const Mesh& mesh = meshes.mesh({number + ".dat"});
    if (mesh.flaw == geometry::Flaw::Missing) continue;
    CAPTURE(number);
    REQUIRE(mesh.flaw == geometry::Flaw::None);
    visit(number, mesh, meshes);
    ++visited;
  }
  CHECK(visited * 100 > rows.size() * 95);
}

void check_same(const Box& listed, const Box& measured, double slack) {
  CAPTURE(listed.least, listed.most, measured.least, measured.most);
  const auto is_within = [&](const Box& one, const Box& other) {
    return other.grown(slack).holds(one.least) && other.grown(slack).holds(one.most);
  };
  CHECK((is_within(listed, measured) && is_within(measured, listed)));
}

// Calls `visit` with each column, and the middle of its square on the part's underside.
template <typename Visit>
void for_each_column(const RegularPart& part, const Visit& visit) {
  for (int z = 0; z < part.along_z; ++z) {
    for (int x = 0; x < part.along_x; ++x) {
      CAPTURE(x, z);
      visit(part.column(x, z),
            Vector{part.left + stud_width * (x + 0.5), 1.0 * part.bottom, part.front + stud_width * (z + 0.5)});
    }
  }
}

bool has_opposites(const std::vector<Vector>& ways) {
  return std::ranges::any_of(ways, [&](const Vector& one) {
    return std::ranges::any_of(
        ways, [&](const Vector& other) { return geometry::dot(geometry::unit(one), geometry::unit(other)) < -0.5; });
  });
}

// A part, ready to be tried against another.
struct Body {
  explicit Body(const Mesh& mesh) : solid(mesh), skin(effort, solid) {}

  // How much of either is sunk in the other, which stands upright with its origin there.
  double sunk(Body& other, const Vector& there, double enough) {
    const double theirs = other.skin.area_sunk(effort, solid, {Vector{} - there}, enough);
    return theirs >= enough ? theirs : theirs + skin.area_sunk(effort, other.solid, {there}, enough);
  }

  geometry::Effort effort{UINT64_MAX};
  geometry::Solid solid;
  geometry::Skin skin;
};

}  // namespace

TEST_CASE("a row has the size that would be measured") {
  for_each_row("part", [](const std::string& number, const Mesh& mesh, geometry::Meshes& /*meshes*/) {
    check_same(room_of(*find_regular(number)), room_of(mesh), 0);
  });
  for_each_row("room", [](const std::string& number, const Mesh& mesh, geometry::Meshes& /*meshes*/) {
    check_same(listed_room(number).value(), room_of(mesh), 0);
  });
}

TEST_CASE("an outline is that of its part, to the nearest unit") {
  for_each_row("outline", [](const std::string& number, const Mesh& mesh, geometry::Meshes& /*meshes*/) {
    check_same(listed_outline(number).value(), mesh.box, 0.6);
  });
}

TEST_CASE("the columns that end in a stud are those with a stud") {
  for_each_row("part", [](const std::string& number, const Mesh& mesh, geometry::Meshes& /*meshes*/) {
    const RegularPart& part = *find_regular(number);
    std::set<Vector> listed;
    for_each_column(part, [&](const Column& column, const Vector& foot) {
      if (column.has_stud) listed.insert(foot - Vector{0, plate_height * part.plates + geometry::stud_height, 0});
    });
    std::set<Vector> found;
    for (const geometry::Stud& stud : mesh.studs)
      found.insert({std::round(stud.top[0]), std::round(stud.top[1]), std::round(stud.top[2])});
    CHECK(listed == found);
  });
}

TEST_CASE("the columns that take a stud are those with room for one, and a wall to hold it") {
  for_each_row("part", [](const std::string& number, const Mesh& mesh, geometry::Meshes& /*meshes*/) {
    const geometry::Solid solid(mesh);
    geometry::Effort effort(UINT64_MAX);
    for_each_column(*find_regular(number), [&](const Column& column, const Vector& foot) {
      const std::vector<Vector> walls = solid.walls_around(effort, {foot, foot - Vector{0, geometry::stud_height, 0}});
      double nearest = Box::endless;
      for (const Vector& wall : walls) nearest = std::min(nearest, geometry::length(wall));
      CAPTURE(nearest);
      if (column.takes_stud) {
        // Some round walls are drawn without their notches.
        CHECK((!walls.empty() && nearest >= geometry::Solid::nearest_wall - 1));
      } else {
        CHECK((nearest < geometry::Solid::nearest_wall || !has_opposites(walls)));
      }
    });
  });
}

TEST_CASE("a cell is filled only if a round tile does not fit in it, and empty only if a square one does") {
  for_each_row("part", [](const std::string& number, const Mesh& mesh, geometry::Meshes& meshes) {
    constexpr double overlap = 40;  // of area, as inspect has it
    if (!mesh.is_oriented) {
      WARN(number << " does not tell its inside from its outside");
      return;
    }
    const RegularPart& part = *find_regular(number);
    Body body(mesh);
    Body round(meshes.mesh({"98138.dat"}));
    Body square(meshes.mesh({"3070b.dat"}));
    for_each_column(part, [&](const Column& column, const Vector& foot) {
      for (int plate = 0; plate < part.plates; ++plate) {
        CAPTURE(plate);
        const Vector top = foot - Vector{0, plate_height * (plate + 1.0), 0};
        if ((column.filled_in_the_middle >> plate & 1) != 0) {
          CHECK(body.sunk(round, top, 1) > 0);
        } else if ((column.touched >> plate & 1) != 0) {
          CHECK(body.sunk(square, top, 1) > 0);
        } else {
          CHECK(body.sunk(square, top, overlap) < overlap);
        }
      }
    });
  });
}

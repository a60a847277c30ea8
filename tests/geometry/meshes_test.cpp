#include "geometry/triangles.hpp"
#include "support/catch.hpp"
#include "support/shapes.hpp"

namespace llang::test {
namespace {

using geometry::Flaw;

// Negative if the triangles face inwards.
double volume_of(const geometry::Mesh& mesh) {
  double volume = 0;
  for (const geometry::Triangle& triangle : mesh.triangles)
    volume += geometry::dot(triangle.corners[0], geometry::area_vector(triangle.corners)) / 3;
  return std::round(volume);
}

}  // namespace

TEST_CASE("triangles face outwards, however their file winds them") {
  MadeUpLibrary made_up;
  made_up.add("mirrored", "1 16 5 0 0 -2 0 0 0 1 0 0 0 1 cube.dat\n");
  made_up.add("hollow", block_line({-2, -2, -2}, {2, 2, 2}) + "0 BFC INVERTNEXT\n" + upright_line("cube"));
  made_up.add("twice", "0 BFC INVERTNEXT\n" + upright_line("hollow") + upright_line("cube", {9, 0, 0}));
  made_up.add("clockwise", "3 16 0 0 6 1 0 6 0 1 6\n0 BFC CW\n3 16 0 0 12 0 1 12 1 0 12\n");
  made_up.files.contents["ldraw/parts/old.dat"] = "0 Old\n" + upright_line("cube");
  made_up.add("on-old", upright_line("old"));

  CHECK(volume_of(made_up.mesh("cube")) == 8);
  CHECK(volume_of(made_up.mesh("mirrored")) == 16);
  CHECK(volume_of(made_up.mesh("hollow")) == 64 - 8);
  CHECK(volume_of(made_up.mesh("twice")) == 8 - 64 + 8);
  CHECK(volume_of(made_up.mesh("clockwise")) == 3);
  CHECK(made_up.mesh("twice").is_oriented);
  CHECK_FALSE(made_up.mesh("on-old").is_oriented);
}

TEST_CASE("a part's box comes from its corners, and its body leaves out the studs") {
  MadeUpLibrary made_up;
  made_up.add("corner", "3 16 0 0 0 10 0 0 0 10 0\n");
  made_up.add("slanted", "1 16 0 0 0 0.5 0.5 0 -0.5 0.5 0 0 0 1 corner.dat\n");
  made_up.add("plate", block_line({-10, 0, -10}, {10, 8, 10}) + "1 16 0 4 0 1 0 0 0 2 0 0 0 1 STUD.dat\n" +
                           "1 16 10 4 0 0 -1 0 1 0 0 0 0 1 stud2.dat\n");

  CHECK(made_up.mesh("slanted").box.most == ldraw::Vector{5, 5, 0});
  const geometry::Mesh& plate = made_up.mesh("plate");
  CHECK(plate.body.least == ldraw::Vector{-10, 0, -10});
  CHECK(plate.box.least[1] == -4);
  REQUIRE(plate.studs.size() == 2);
  CHECK(plate.studs[0].foot == ldraw::Vector{0, 0, 0});
  // The library lacks that stud's file.
  CHECK(plate.studs[1].top == ldraw::Vector{14, 4, 0});
}

TEST_CASE("triangles and edge lines have the colours that their files hand down") {
  MadeUpLibrary made_up;
  made_up.add("face", "3 16 0 0 0 1 0 0 0 1 0\n3 2 0 0 0 1 0 0 0 1 0\n2 24 0 0 0 1 0 0\n5 1 0 0 0 1 0 0 0 1 0 0 0 1\n");
  made_up.add("printed", "1 4 0 0 5 1 0 0 0 1 0 0 0 1 face.dat\n" + upright_line("face"));

  std::vector<ldraw::Colour> colours;
  for (const geometry::Triangle& triangle : made_up.mesh("printed").triangles) colours.push_back(triangle.colour);
  CHECK(colours == std::vector<ldraw::Colour>{4, 2, 16, 2});
  const std::vector<geometry::EdgeLine> lines = made_up.meshes.edge_lines({"printed.dat"});
  REQUIRE(lines.size() == 4);
  CHECK(lines[0].ends[1] == ldraw::Vector{1, 0, 5});
  CHECK((lines[0].colour == 4 && lines[0].has_edge_colour && !lines[0].controls));
  CHECK((lines[1].colour == 1 && !lines[1].has_edge_colour));
  CHECK(lines[1].controls.value()[1] == ldraw::Vector{0, 0, 6});
}

TEST_CASE("each file is read once, and each part put together once") {
  MadeUpLibrary made_up;
  made_up.add("pair", upright_line("cube") + upright_line("CUBE"));
  CHECK(&made_up.mesh("pair") == &made_up.mesh("Pair"));
  CHECK(made_up.mesh("cube").triangles.size() == 12);
  CHECK(std::ranges::count(made_up.files.reads, "ldraw/parts/cube.dat") == 1);
}

TEST_CASE("a part that cannot be put together says why") {
  MadeUpLibrary made_up;
  made_up.add("lacking", upright_line("cube") + upright_line("nothing"));
  made_up.files.contents["ldraw/parts/blank.dat"] = "\r\n";
  made_up.add("on-blank", upright_line("cube") + upright_line("blank"));
  made_up.add("cut", "3 16 0 0 0 1 0 0 0 1");
  made_up.add("lost", "3 16 0 0 0 1 0 0 0 1 nan\n");
  made_up.add("hen", upright_line("cube") + upright_line("egg"));
  made_up.add("egg", upright_line("hen"));
  made_up.add("line", "2 24 0 0 0 1 1 1\n3 16 0 0 0 1 1 1 2 2 2\n");
  made_up.add("far", block_line({0, 0, 0}, {1e9, 1, 1}));
  for (int level = 0; level < 2000; ++level) {
    const std::string next = std::to_string(level + 1);
    made_up.add("deep" + std::to_string(level), upright_line("deep" + next));
    if (level < 80)
      made_up.add("wide" + std::to_string(level), upright_line("wide" + next) + upright_line("wide" + next));
  }
  made_up.add("wide80", "");
  made_up.add("deep2000", upright_line("cube"));

  const std::vector<std::pair<std::string, Flaw>> flaws{{"nothing", Flaw::Missing}, {"lacking", Flaw::MissingSubfile},
                                                        {"blank", Flaw::Damaged},   {"on-blank", Flaw::Damaged},
                                                        {"cut", Flaw::Damaged},     {"lost", Flaw::Damaged},
                                                        {"hen", Flaw::Circular},    {"egg", Flaw::Circular},
                                                        {"line", Flaw::NoArea},     {"far", Flaw::TooLarge},
                                                        {"wide0", Flaw::TooLarge},  {"deep0", Flaw::TooLarge}};
  for (const auto& [number, flaw] : flaws) {
    CAPTURE(number);
    CHECK(made_up.mesh(number).flaw == flaw);
    CHECK(made_up.mesh(number).triangles.empty());
    CHECK(made_up.meshes.edge_lines({number + ".dat"}).size() == (number == "line" ? 1U : 0U));
  }
  CHECK(geometry::Meshes([] { return nullptr; }).mesh({"cube.dat"}).flaw == Flaw::NoLibrary);
}

TEST_CASE("a conditional line without its control points, as Studio saves it, is passed over") {
  MadeUpLibrary made_up;
  made_up.add("9001", "3 16 0 0 0 9 0 0 0 9 0\n5 24 0 0 0 9 0 0\n2 24 0 0 0 0 9 0\n");
  CHECK(made_up.mesh("9001").triangles.size() == 1);
  CHECK(made_up.meshes.edge_lines({"9001.dat"}).size() == 1);
}

}  // namespace llang::test

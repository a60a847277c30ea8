#include "instructions/steps/plan.hpp"

#include <cmath>
#include <set>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "draw/render.hpp"
#include "instructions/steps/cameras.hpp"
#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::test {
namespace {

using instructions::Assembly;
using instructions::Sequence;
using instructions::Step;

// The steps for a model of regular parts, which need no library.
struct Planned {
  explicit Planned(const std::string& text, bool is_listing = false)
      : model(ldraw::standalone_model(text)),
        assemblies(instructions::read_assemblies(*model, catalogue, shapes, default_max_parts,
                                                 is_listing ? std::set<std::string>{""} : std::set<std::string>{},
                                                 work)),
        sequences(instructions::plan(assemblies, *model, catalogue, work,
                                     {.is_listing = is_listing, .is_printed = instructions::is_printed(*model)})) {}

  [[nodiscard]] const std::vector<Step>& steps() const { return sequences.back().steps; }
  [[nodiscard]] std::vector<instructions::Indices> units() const {
    std::vector<instructions::Indices> all;
    for (const Step& step : steps()) all.push_back(step.units);
    return all;
  }

  MemoryFiles files;
  RecordingHost host{files};
  inspect::Work work{host, limits::steps_of_inspection};
  parts::Catalogue catalogue{[] { return nullptr; }};
  draw::Shapes shapes{catalogue};
  ModelHandle model;
  instructions::Assemblies assemblies;
  std::vector<Sequence> sequences;
};

std::string printed_by(const std::string& program) {
  const Outcome outcome = run_text("import \"shapes\"\n" + program, {.options = {.seed = 1}});
  REQUIRE(outcome.status == 0);
  return outcome.output;
}

std::string stud_line(const std::string& name, double x, int plates, double z, int colour = 4) {
  return format("1 {} {} {} {} 1 0 0 0 1 0 0 0 1 {}\n", colour, 20 * x, -8 * plates, 20 * z, name);
}

std::string described(const ldraw::PlacedPart& part, const ldraw::Placement& within) {
  ldraw::Placement placement = within * part.pose.placement;
  for (double& axis : placement.position) axis = std::round(axis);
  std::string line;
  ldraw::append_part_line(line, part.pose.colour, placement, part.name);
  return line;
}

// Follows the steps as a builder would, making each submodel where a step asks for it.
void build(const Planned& planned, std::size_t index, const ldraw::Placement& within, std::multiset<std::string>& built,
           std::vector<std::uint64_t>& taken, std::vector<std::uint64_t>& made) {
  const Assembly& assembly = planned.assemblies.all[index];
  ++made[index];
  for (const Step& step : planned.sequences[index].steps) {
    for (const std::uint32_t number : step.units) {
      const instructions::Unit& unit = assembly.units[number];
      const ldraw::PlacedPart& first = assembly.placed[unit.first_part];
      for (const std::uint32_t lot : unit.lots) ++taken[lot];
      if (unit.assembly) {
        const ldraw::Placement& own = planned.assemblies.all[*unit.assembly].placed[0].pose.placement;
        build(planned, *unit.assembly, within * first.pose.placement * geometry::inverse(own), built, taken, made);
      } else {
        for (auto part = unit.first_part; part < unit.end_part; ++part)
          built.insert(described(assembly.placed[part], within));
      }
    }
  }
}

void check_every_part_once(const Planned& planned) {
  std::multiset<std::string> wanted;
  ldraw::flatten_model(*planned.model, default_max_parts,
                       [&](const ldraw::PlacedPart& part) { wanted.insert(described(part, {})); });
  std::multiset<std::string> built;
  std::vector<std::uint64_t> taken(planned.assemblies.lots.size());
  std::vector<std::uint64_t> made(planned.assemblies.all.size());
  build(planned, made.size() - 1, {}, built, taken, made);
  REQUIRE(!wanted.empty());
  CHECK(built == wanted);
  for (std::size_t lot = 0; lot < taken.size(); ++lot) CHECK(taken[lot] == planned.assemblies.lots[lot].quantity);
  for (std::size_t index = 0; index < made.size(); ++index) CHECK(made[index] == planned.assemblies.all[index].copies);
}

struct Holds {
  int unheld = 0;
  int hanging = 0;
  int shut_in = 0;
};

// For plain bricks and plates, by their boxes alone.
Holds holds_in(const Planned& planned) {
  std::vector<geometry::Box> boxes;
  double ground = -geometry::Box::endless;
  for (const draw::Part& part : planned.sequences.back().parts) {
    boxes.push_back(part.shape->box.placed(part.placement));
    boxes.back().least[1] += geometry::stud_height;
    ground = std::max(ground, boxes.back().most[1]);
  }
  const auto sits_on = [](const geometry::Box& upper, const geometry::Box& lower) {
    const auto overlap = [&](int axis) {
      return upper.least[axis] < lower.most[axis] - 1 && lower.least[axis] < upper.most[axis] - 1;
    };
    return std::abs(upper.most[1] - lower.least[1]) < 1 && overlap(0) && overlap(2);
  };
  Holds holds;
  for (auto box = boxes.begin(); box != boxes.end(); ++box) {
    const bool sits = std::any_of(boxes.begin(), box, [&](const geometry::Box& other) { return sits_on(*box, other); });
    const bool hangs =
        std::any_of(boxes.begin(), box, [&](const geometry::Box& other) { return sits_on(other, *box); });
    holds.unheld += !sits && !hangs && box->most[1] < ground - 1 ? 1 : 0;
    holds.hanging += hangs && !sits ? 1 : 0;
    holds.shut_in += hangs && sits ? 1 : 0;
  }
  return holds;
}

// By the picture itself: leaving the part out must change it.
int parts_unseen(const Planned& planned) {
  int unseen = 0;
  for (const Step& step : planned.steps()) {
    const std::size_t added = step.end_part - step.first_part;
    std::vector<draw::Part> parts(planned.sequences.back().parts.begin() + step.first_in_hand.value_or(0),
                                  planned.sequences.back().parts.begin() + step.end_part);
    if (step.is_cut_open) parts = instructions::cut_open(parts, parts.size() - added, step.camera);
    const draw::View view = draw::view_of(draw::extent_of(parts, step.camera), step.camera, 60, 60);
    const draw::Image whole = draw::render(parts, view);
    for (draw::Part& part : std::span(parts).last(added)) {
      const draw::Rgba colour = std::exchange(part.colour, 0xFF00FFFF);
      unseen += draw::render(parts, view).rgb == whole.rgb ? 1 : 0;
      part.colour = colour;
    }
  }
  return unseen;
}

}  // namespace

TEST_CASE("made steps hold every part once, each held when it is placed, and seen") {
  const std::string shape =
      GENERATE("hollow(ball(14, 12, 14, 4))", "union(box(2, 4, 2, 1), translate(box(10, 2, 8, 4), -4, 4, -3))");
  const std::string steps = GENERATE(
      "put(all)",
      "for part in all {\n if position(part)[1] != level then step()\n level = position(part)[1]\n put(part)\n}");
  INFO(shape << "\n" << steps);
  const Planned planned(printed_by("level = null\nall = bricks(" + shape + ")\n" + steps));
  check_every_part_once(planned);
  const Holds holds = holds_in(planned);
  CHECK(holds.unheld == 0);
  CHECK(holds.shut_in == 0);
  CHECK(holds.hanging > 0);
  CHECK(parts_unseen(planned) == 0);
  for (const Step& step : planned.steps()) CHECK((step.units.size() <= (steps == "put(all)" ? 8 : 24) && step.is_held));
}

TEST_CASE("a part that hangs comes after what it hangs from, and is seen from below") {
  const Planned planned(stud_line("3005.dat", 3.5, 6, 0.5) + stud_line("3010.dat", 2, 9, 0.5) +
                        stud_line("3005.dat", 0.5, 6, 0.5) + stud_line("3005.dat", 0.5, 3, 0.5));
  CHECK(planned.units() == std::vector<instructions::Indices>{{3, 2, 1}, {0}});
  CHECK(planned.steps()[0].camera.latitude > 0);
  CHECK(planned.steps()[1].camera.latitude < 0);
}

TEST_CASE("a part that nothing holds is still placed, last, and is marked") {
  const Planned planned(stud_line("3005.dat", 9, 30, 0) + stud_line("3005.dat", 0, 3, 0));
  CHECK(planned.units() == std::vector<instructions::Indices>{{1}, {0}});
  CHECK(planned.steps()[0].is_held);
  CHECK(!planned.steps()[1].is_held);
}

TEST_CASE("a model's own steps are kept, unless one has too many parts") {
  const std::string own = stud_line("3001.dat", 0, 9, 0) + "0 STEP\n0 STEP\n" + stud_line("3001.dat", 9, 3, 0) +
                          stud_line("3001.dat", 5, 3, 0);
  CHECK(Planned(own).units() == std::vector<instructions::Indices>{{0}, {1, 2}});
  std::string crowded = own + "0 STEP\n";
  for (int part = 0; part < 30; ++part) crowded += stud_line("3005.dat", part, 3, 9);
  const Planned planned(crowded);
  check_every_part_once(planned);
  CHECK(planned.steps().size() == 2 + 5);
  CHECK(planned.steps()[1].units == instructions::Indices{1, 2});
  CHECK(Planned(crowded, true).steps().size() == 3);
}

TEST_CASE("an own step that hides its own parts takes several pictures") {
  const Planned planned(stud_line("3958.dat", 0, 1, 0) + "0 STEP\n" + stud_line("3024.dat", 0.5, 2, 0.5) +
                        stud_line("3958.dat", 0, 3, 0) + stud_line("3001.dat", 0, 6, 0));
  REQUIRE(planned.units() == std::vector<instructions::Indices>{{0}, {1}, {2, 3}});
  CHECK(planned.steps()[2].continues);
  CHECK(parts_unseen(planned) == 0);
}

TEST_CASE("a submodel with steps is built once for each of its colours and mirror images") {
  const Planned planned("0 FILE main.ldr\n" + stud_line("tower.ldr", 0, 0, 0) + stud_line("tower.ldr", 20, 0, 0) +
                        "0 STEP\n1 4 0 0 400 0 0 1 0 1 0 -1 0 0 post.ldr\n" + stud_line("post.ldr", 0, 0, 30, 1) +
                        "1 4 0 0 800 -1 0 0 0 1 0 0 0 1 post.ldr\n" + stud_line("pair.ldr", 40, 0, 0) +
                        "0 FILE tower.ldr\n" + stud_line("post.ldr", 0, 0, 0, 16) + "0 STEP\n" +
                        stud_line("post.ldr", 0, 6, 0, 16) + "0 FILE post.ldr\n" + stud_line("3004.dat", 0, 3, 0, 16) +
                        "0 STEP\n" + stud_line("3005.dat", 0.5, 6, 0, 14) + "0 FILE pair.ldr\n" +
                        stud_line("3005.dat", 0, 3, 0) + stud_line("3005.dat", 2, 3, 0));
  check_every_part_once(planned);
  std::vector<std::string> made;
  for (const Assembly& assembly : planned.assemblies.all)
    made.push_back(format("{} {}", assembly.copies, assembly.name));
  CHECK(made == std::vector<std::string>{"5 post", "2 tower", "1 post", "1 post, mirrored", "1 "});
}

TEST_CASE("a submodel without steps is built apart only if it is one piece, in a model without steps") {
  std::string stack = "0 FILE stack.ldr\n";
  std::string row = "0 FILE row.ldr\n";
  for (int part = 0; part < 6; ++part) {
    stack += stud_line("3005.dat", 0, 3 * part + 3, 0);
    row += stud_line("3005.dat", part, 3, 5);
  }
  const std::string main = "0 FILE main.ldr\n" + stud_line("stack.ldr", 0, 0, 0);
  const Planned planned(main + stud_line("row.ldr", 0, 0, 0) + stack + row);
  check_every_part_once(planned);
  REQUIRE(planned.assemblies.all.size() == 2);
  CHECK(planned.assemblies.all[0].name == "stack");
  CHECK(Planned(main + "0 STEP\n" + stud_line("row.ldr", 0, 0, 0) + stack + row).assemblies.all.size() == 1);
}

TEST_CASE("steps count the parts of the order, and draw those of the model") {
  const Planned planned(stud_line("3001.dat", 0, 3, 0) + "0 !LPUB PLI BEGIN IGN\n" + stud_line("3024.dat", 9, 1, 0) +
                        "0 !LPUB PLI END\n0 STEP\n0 !LPUB PLI BEGIN SUB 3004.dat 1\n" +
                        stud_line("3005.dat", 0.5, 6, 0.5) + stud_line("3005.dat", 1.5, 6, 0.5) + "0 !LPUB PLI END\n");
  check_every_part_once(planned);
  const Assembly& model = planned.assemblies.all.back();
  REQUIRE(model.units.size() == 2);
  CHECK(planned.assemblies.lots[model.units[0].lots.at(0)].number == "3001");
  CHECK(planned.assemblies.lots[model.units[1].lots.at(0)].number == "3004");
  CHECK(planned.assemblies.lots.size() == 2);
}

TEST_CASE("a flat picture is built in squares, after its backing") {
  const auto picture = [](const std::string& colour, const std::string& more = "") {
    return printed_by("put(plates(box(20, 2, 35, 0)))\nfor x in 20 { for z in 35 { put(tile(1, 1) in " + colour +
                      ", x, 2, z) } }\n" + more);
  };
  const Planned planned(picture("[1, 4, 14][(x + z) % 3]", "put(plate(1, 2), 0, 3, 0)"));
  check_every_part_once(planned);
  std::vector<std::size_t> squares;
  for (const Step& step : planned.steps()) {
    if (step.square) squares.push_back(step.units.size());
  }
  CHECK(squares == std::vector<std::size_t>{256, 64, 256, 64, 48, 12});
  CHECK((!planned.steps().front().square && !planned.steps().back().square));
  const instructions::Mosaic& mosaic = planned.sequences.back().mosaic.value();
  // The first square is the far left one.
  const draw::Part& first = planned.assemblies.all.back().parts[mosaic.squares[0].units.back()];
  CHECK(first.placement.position[0] < 16 * 20);
  CHECK(first.placement.position[2] > 34 * 20);
  CHECK(mosaic.key.size() == 3);
  CHECK(!Planned(picture("4")).sequences.back().mosaic);
}

}  // namespace llang::test

#include "instructions/steps/mosaic.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace llang::instructions {
namespace {

constexpr double slack = 1;  // in LDraw units
constexpr std::size_t fewest_parts = 48;
constexpr int narrowest = 8;  // in studs
constexpr double highest = 2 * parts::plates_in_a_brick * parts::plate_height;

// The whole studs that it takes, if it is one upright part that is square to the axes.
std::optional<geometry::Box> room_of_unit(const Assembly& assembly, const Unit& unit, ldraw::Model& model,
                                          parts::Catalogue& catalogue) {
  const ldraw::PlacedPart& part = assembly.placed[unit.first_part];
  const ldraw::Matrix& turn = part.pose.placement.rotation;
  const bool is_upright = std::abs(turn[4] - 1) < 1e-3 && std::abs(turn[0] * turn[2]) < 1e-3;
  if (unit.lots.size() != 1 || !is_upright) return std::nullopt;
  const std::optional<geometry::Box> room = catalogue.room({part.name, &model, part.definition});
  return room ? std::optional(room->placed(part.pose.placement)) : std::nullopt;
}

std::optional<int> whole_studs(double length) {
  const double studs = std::floor(length / parts::stud_width + 0.5);
  if (std::abs(studs * parts::stud_width - length) > slack || studs > 1e6) return std::nullopt;
  return static_cast<int>(studs);
}

// The highest level that has many parts, and few above it.
std::optional<double> level_of_picture(const std::vector<std::optional<geometry::Box>>& rooms) {
  std::map<double, std::size_t> counts;
  for (const auto& room : rooms) {
    if (room) ++counts[std::floor(room->most[1] + 0.5)];
  }
  std::size_t above = 0;
  for (const auto& [level, count] : counts) {
    if (count >= fewest_parts && count >= 4 * above) return level;
    above += count;
  }
  return std::nullopt;
}

void number_the_key(Mosaic& mosaic, const Assembly& assembly, const std::vector<inventory::Lot>& lots) {
  std::map<std::uint32_t, std::pair<int, int>> sizes;  // by lot, so the commonest comes first
  for (const auto& [unit, studs] : mosaic.studs)
    sizes[assembly.units[unit].lots[0]] = std::minmax(studs.columns, studs.rows);
  std::map<std::pair<ldraw::Colour, std::pair<int, int>>, int> alike;
  std::map<std::pair<ldraw::Colour, int>, std::uint32_t> numbers;
  for (const auto& [lot, size] : sizes) {
    const ldraw::Colour colour = lots[lot].colour;
    mosaic.key[lot] = numbers.try_emplace({colour, alike[{colour, size}]++}, numbers.size() + 1).first->second;
  }
}

}  // namespace

std::optional<Mosaic> find_mosaic(const Assembly& assembly, const std::vector<inventory::Lot>& lots,
                                  ldraw::Model& model, parts::Catalogue& catalogue) {
  if (assembly.units.size() < fewest_parts) return std::nullopt;
  std::vector<geometry::Box> boxes;
  geometry::Box whole;
  for (const Unit& unit : assembly.units) {
    geometry::Box& box = boxes.emplace_back();
    for (const draw::Part& part : assembly.parts_of(unit)) box.add(part.shape->box.placed(part.placement));
    whole.add(box);
  }
  if (!(whole.extent(1) <= highest + geometry::stud_height + slack)) return std::nullopt;
  std::vector<std::optional<geometry::Box>> rooms;
  for (const Unit& unit : assembly.units) rooms.push_back(room_of_unit(assembly, unit, model, catalogue));
  const std::optional<double> level = level_of_picture(rooms);
  if (!level) return std::nullopt;

  geometry::Box picture;
  for (auto& room : rooms) {
    if (room && std::abs(room->most[1] - *level) > slack) room.reset();
    if (room) picture.add(*room);
  }
  Mosaic mosaic{picture.least[0], picture.most[2], whole_studs(picture.extent(0)).value_or(0),
                whole_studs(picture.extent(2)).value_or(0)};
  std::map<std::pair<int, int>, Indices> squares;
  std::set<ldraw::Colour> colours;
  double covered = 0;
  for (std::uint32_t unit = 0; unit < rooms.size(); ++unit) {
    const std::optional<geometry::Box>& room = rooms[unit];
    if (!room) {
      if (boxes[unit].most[1] <= *level + slack) mosaic.on_top.push_back(unit);
      continue;
    }
    const std::optional<int> column = whole_studs(room->least[0] - mosaic.left);
    const std::optional<int> row = whole_studs(mosaic.back - room->most[2]);
    if (!column || !row) return std::nullopt;
    const Mosaic::Studs studs{*column, *row, whole_studs(room->extent(0)).value_or(1),
                              whole_studs(room->extent(2)).value_or(1)};
    mosaic.studs[unit] = studs;
    squares[{*row / Mosaic::square_side, *column / Mosaic::square_side}].push_back(unit);
    colours.insert(lots[assembly.units[unit].lots[0]].colour);
    covered += static_cast<double>(studs.columns) * studs.rows;
  }
  // Parts that share a place would hide each other's numbers.
  const double area = static_cast<double>(mosaic.columns) * mosaic.rows;
  if (std::min(mosaic.columns, mosaic.rows) < narrowest || colours.size() < 2 || covered < area / 4 || covered > area)
    return std::nullopt;
  for (auto& [place, units] : squares) mosaic.squares.push_back({place.second, place.first, std::move(units)});
  const auto beyond = [](double length) {
    return static_cast<int>(std::clamp(length / parts::stud_width + 0.5, 0.0, 1e6));
  };
  const int left = beyond(mosaic.left - whole.least[0]);
  const int back = beyond(whole.most[2] - mosaic.back);
  mosaic.whole = {-left, -back, left + mosaic.columns + beyond(whole.most[0] - picture.most[0]),
                  back + mosaic.rows + beyond(picture.least[2] - whole.least[2])};
  number_the_key(mosaic, assembly, lots);
  return mosaic;
}

}  // namespace llang::instructions

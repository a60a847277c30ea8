#include "parts/catalogue.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/library/library.hpp"
#include "ldraw/line.hpp"
#include "ldraw/studio/studio_colours.hpp"
#include "partmap/part_map.hpp"
#include "parts/colours.hpp"
#include "parts/part_numbers.hpp"

namespace llang::parts {
namespace {

std::string with_single_spaces(std::string_view text) {
  std::string words;
  for (text = trimmed(text); !text.empty();) words.append(words.empty() ? "" : " ").append(ldraw::take_word(text));
  return words;
}

// The corners of a triangle or a quadrilateral.
void add_corners(Box& box, std::string_view line) {
  const std::string_view type = ldraw::take_word(line);
  if (type != "3" && type != "4") return;
  ldraw::take_word(line);
  while (!line.empty()) {
    ldraw::Vector corner{};
    for (double& axis : corner) axis = ldraw::parse_number(ldraw::take_word(line)).value_or(0);
    box.add(corner);
  }
}

// The tubes under a part are called studs too, but they point down.
bool is_stud(std::string_view file, const ldraw::Placement& placement) {
  return ldraw::name_key(file).starts_with("stud") && placement.rotation[4] >= 0;
}

// With no stud to go by, the part stands in the middle of its studs' squares.
void widen_to_grid(double& least, double& most, std::optional<double> stud) {
  constexpr double may_overhang = 4;  // as a minifig's head does
  // A jumper plate fills whole squares, though its stud lies between them.
  const bool fills_squares = std::abs(std::remainder(most - least, stud_width)) < 0.5;
  if (stud && !fills_squares) {
    const double line = *stud - stud_width / 2.0;
    least = line + stud_width * std::floor((least + may_overhang - line) / stud_width);
    most = std::max(least + stud_width, line + stud_width * std::ceil((most - may_overhang - line) / stud_width));
    return;
  }
  const double width = stud_width * std::max(1.0, std::ceil((most - least - may_overhang) / stud_width));
  least = std::round((least + most - width) / 2);
  most = least + width;
}

// The Official Model Repository puts a set's number before the names of its blocks: "6285 - 2540", "6285-1 - 2540".
std::string without_set_number(const std::string& number) {
  constexpr std::string_view dash = " - ";
  const std::size_t end = number.find(' ');
  const bool has_it = number.find_first_of("0123456789") < end && end != std::string::npos &&
                      number.compare(end, dash.size(), dash) == 0;
  return has_it ? number.substr(end + dash.size()) : number;
}

std::string own_title(const ldraw::Block& definition) {
  std::string_view text = definition.text;
  std::string_view first = trimmed(take_line(text));
  const bool is_title = ldraw::take_word(first) == "0" && !first.starts_with('!') && !first.starts_with("Name:");
  return is_title ? with_single_spaces(first) : "";
}

}  // namespace

std::string PartName::number() const {
  const std::string plain = partmap::plain_number(file);
  return definition == nullptr || is_custom() ? plain : without_set_number(plain);
}

bool PartName::is_custom() const {
  if (definition == nullptr || !definition->posed_part.empty()) return false;
  if (definition->part_header == ldraw::PartHeader::Unofficial)
    return !is_official(without_set_number(partmap::plain_number(file)));
  return definition->part_header == ldraw::PartHeader::None;
}

bool PartName::is_named_by_bricklink() const {
  const std::string number = partmap::plain_number(file);
  // LDraw's own prints have at most two signs after a "pb".
  const std::size_t mark = number.find("pb");
  const bool looks_so = number.starts_with("bb0") || number.starts_with("bb1") ||
                        (unprinted(number) && mark != std::string::npos && number.size() - mark > 4);
  return ldraw::name_key(file).starts_with("bl_") || (looks_so && !is_official(number));
}

std::string Catalogue::title(const PartName& part) const {
  if (part.is_custom()) return own_title(*part.definition);
  const std::string number = part.number();
  const std::optional<std::string> by_heart = regular_title(number);
  if (by_heart && is_listed(number)) return *by_heart;
  if (library() != nullptr) {
    const std::string file = part.definition == nullptr ? std::string(part.file) : number + ".dat";
    const std::vector<std::string> numbers = numbers_of(number);
    for (std::size_t later = numbers.size() - 1; later > 0; --later) {
      if (library()->has(numbers[later] + ".dat")) return library()->title(numbers[later] + ".dat");
    }
    if (library()->has(file)) return library()->title(file);
  }
  return part.definition == nullptr ? by_heart.value_or("") : own_title(*part.definition);
}

bool Catalogue::is_unknown(const PartName& part) const {
  const std::string number = partmap::plain_number(part.file);
  if (part.definition != nullptr || is_listed(number) || is_official(number) || part.is_named_by_bricklink())
    return false;
  // The built-in maps know the tokens by Studio's numbers too.
  const partmap::PartMap map;
  if (map.number(number) != number || (map.is_core_token(number) && map.meaning(number).token != partmap::Token::Head))
    return false;
  return !is_partial_ && library() != nullptr && !library()->is_declared_subset() && !library()->has(part.file);
}

std::vector<std::string> Catalogue::numbers_of(std::string number) const {
  std::vector<std::string> numbers{std::move(number)};
  for (int moves = 0; moves < most_renumberings; ++moves) {
    const std::string& last = numbers.back();
    std::optional<std::string> next(next_number(last));
    if (!next && !is_listed(last) && library() != nullptr) {
      if (const auto file = library()->referred_file(last + ".dat")) next = partmap::plain_number(*file);
    }
    if (!next) break;
    numbers.push_back(std::move(*next));
  }
  return numbers;
}

const RegularPart* Catalogue::as_regular(const PartName& part) {
  const RegularPart* const regular = part.is_custom() ? nullptr : find_regular(part.number());
  if (regular == nullptr || part.definition == nullptr) return regular;
  // A part may have had another origin before it became official. The margin leaves room for studs that are drawn out.
  constexpr double margin = 5;
  const std::optional<Shape>& own = shape_of(part, 0);
  const Box allowed = box_of(*regular).grown(margin);
  for (std::size_t axis = 0; own && axis < 3; ++axis) {
    if (own->box.least[axis] < allowed.least[axis] || own->box.most[axis] > allowed.most[axis]) return nullptr;
  }
  return regular;
}

std::optional<Box> Catalogue::box(const PartName& part) {
  if (const RegularPart* const regular = as_regular(part)) return box_of(*regular);
  const std::optional<Shape>& shape = shape_of(part, 0);
  return shape && !shape->box.is_empty() ? std::optional(shape->box) : std::nullopt;
}

std::optional<Box> Catalogue::box_on_grid(const PartName& part) {
  std::optional<Box> found = box(part);
  if (!found || as_regular(part) != nullptr) return found;
  const std::optional<ldraw::Vector>& stud = shape_of(part, 0)->stud;
  for (const std::size_t axis : {0, 2})
    widen_to_grid(found->least[axis], found->most[axis], stud ? std::optional((*stud)[axis]) : std::nullopt);
  found->most[1] = std::round(found->most[1]);
  return found;
}

const std::optional<Catalogue::Shape>& Catalogue::shape_of(const PartName& part, std::size_t depth) {
  // While it is being measured it is not known, so a part within itself ends there.
  if (part.definition != nullptr) {
    const auto [entry, is_new] = embedded_shapes_.try_emplace(part.definition);
    std::optional<Shape>& shape = entry->second;
    if (is_new) shape = measure(part.definition->text, part, depth);
    return shape;
  }
  const auto [entry, is_new] = library_shapes_.try_emplace(ldraw::name_key(part.file));
  std::optional<Shape>& shape = entry->second;
  if (!is_new || library() == nullptr) return shape;
  if (const std::optional<std::string> text = library()->text(part.file)) shape = measure(*text, part, depth);
  return shape;
}

std::optional<Catalogue::Shape> Catalogue::measure(std::string_view text, const PartName& part, std::size_t depth) {
  if (depth > limits::nesting) return std::nullopt;
  Shape shape;
  for (const std::string_view line : lines_of(text)) {
    const std::optional<std::string_view> file = ldraw::part_name(line);
    const std::optional<ldraw::Pose> pose = file ? ldraw::part_pose(line) : std::nullopt;
    if (!pose) {
      add_corners(shape.box, line);
      continue;
    }
    const ldraw::Placement& placement = pose->placement;
    const bool is_upright = placement.rotation[4] > 0.99;
    if (is_stud(*file, placement)) {
      if (is_upright && !shape.stud) shape.stud = placement.position;
      continue;
    }
    const ldraw::Block* const block =
        part.definition == nullptr ? nullptr : part.model->block_named_by(*part.definition->document, line);
    const std::optional<Shape>& inner = shape_of({*file, part.model, block}, depth + 1);
    if (!inner) return std::nullopt;
    shape.box.add(inner->box.placed(placement));
    if (is_upright && inner->stud && !shape.stud) shape.stud = (placement * ldraw::Placement{*inner->stud}).position;
  }
  const bool is_usable = ldraw::is_within_reach({shape.box.least}) && ldraw::is_within_reach({shape.box.most});
  return is_usable || shape.box.is_empty() ? std::optional(shape) : std::nullopt;
}

Diagnostic unknown_part(std::string_view file) {
  return warning("unknown-part", format("the parts library has no part {}", abridged(partmap::plain_number(file))),
                 "look for the number by its title, as in lrun parts \"slope 45\"; a new part needs a newer library");
}

Diagnostic unknown_colour(ldraw::Colour colour) {
  const std::optional<ldraw::Colour> ldraws = ldraw::ldraw_colour_for(colour);
  return warning("unknown-colour", format("LDraw defines no colour {}", colour),
                 ldraws ? format("that is Studio's code for {}; use {}, which a .io file gets as Studio's",
                                 colour_name(*ldraws), *ldraws)
                        : "a viewer will guess at it; choose another code, or a name such as \"dark red\"");
}

Diagnostic unknown_colour(std::string_view name) {
  if (name.starts_with('#')) {
    return warning("unknown-colour", format("\"{}\" is no web colour", abridged(name)),
                   "after the # come six digits from 0 to 9 and a to f, as in \"#ff8000\", or three, as in \"#f80\"");
  }
  const std::string as_web_colour = format("#{}", name);
  const std::optional<std::string> likely =
      name.size() == 6 && colour_called(as_web_colour) ? as_web_colour : suggest_colour(name);
  return warning("unknown-colour", format("no colour is called \"{}\"", abridged(name)),
                 likely ? format("did you mean \"{}\"?", *likely)
                        : "use LDraw's or BrickLink's name, such as \"dark red\", or a code, or rgb(...)");
}

}  // namespace llang::parts

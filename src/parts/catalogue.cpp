#include "parts/catalogue.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/library/library.hpp"
#include "ldraw/line.hpp"
#include "ldraw/studio/studio_colours.hpp"
#include "partmap/part_map.hpp"
#include "parts/colours.hpp"
#include "parts/part_numbers.hpp"
#include "parts/room.hpp"

namespace llang::parts {
namespace {

// The Official Model Repository puts a set's number before the names of its blocks: "6285 - 2540", "6285-1 - 2540".
std::string without_set_number(const std::string& number) {
  constexpr std::string_view dash = " - ";
  const std::size_t end = number.find(' ');
  const bool has_it = number.find_first_of("0123456789") < end && end != std::string::npos &&
                      number.compare(end, dash.size(), dash) == 0;
  return has_it ? number.substr(end + dash.size()) : number;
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
  if (part.is_custom()) return ldraw::title_of(*part.definition);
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
  return part.definition == nullptr ? by_heart.value_or("") : ldraw::title_of(*part.definition);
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
  const geometry::Box& own = mesh(part).body;
  const geometry::Box allowed = room_of(*regular).grown(margin);
  return own.is_empty() || allowed.encloses(own) ? regular : nullptr;
}

const geometry::Mesh& Catalogue::mesh(const PartName& part) {
  if (part.definition != nullptr) return meshes_.mesh({part.file, part.model, part.definition});
  // All prints of a regular part share one mesh. A small library may have a part without the prints on it.
  const std::string number = part.number();
  const RegularPart* const regular = find_regular(number);
  const std::string plain = format("{}.dat", regular != nullptr ? regular->number : unprinted(number).value_or(number));
  const bool is_plain_taken =
      library() != nullptr && library()->has(plain) && (regular != nullptr || !library()->has(part.file));
  return meshes_.mesh({is_plain_taken ? plain : part.file});
}

std::optional<geometry::Box> Catalogue::box(const PartName& part) {
  if (const RegularPart* const regular = as_regular(part)) return room_of(*regular);
  const geometry::Mesh& shape = mesh(part);
  return shape.flaw == geometry::Flaw::None ? std::optional(shape.body) : std::nullopt;
}

std::optional<geometry::Box> Catalogue::room(const PartName& part) {
  if (const RegularPart* const regular = as_regular(part)) return room_of(*regular);
  if (const auto listed = listed_room(part.number()); listed && part.definition == nullptr) return listed;
  const geometry::Mesh& shape = mesh(part);
  if (shape.flaw != geometry::Flaw::None) return std::nullopt;
  if (!rooms_.contains(&shape)) rooms_[&shape] = room_of(shape);
  return rooms_[&shape];
}

std::optional<geometry::Box> Catalogue::outline(const PartName& part) {
  if (const RegularPart* const regular = as_regular(part)) {
    geometry::Box whole = room_of(*regular);
    if (std::ranges::any_of(regular->columns, &Column::has_stud)) whole.least[1] -= geometry::stud_height;
    return whole;
  }
  if (const auto listed = listed_outline(part.number()); listed && part.definition == nullptr) return listed;
  const geometry::Mesh& shape = mesh(part);
  return shape.flaw == geometry::Flaw::None ? std::optional(shape.box) : std::nullopt;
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
  const std::optional<std::string> likely =
      is_web_colour_without_sign(name) ? format("#{}", name) : suggest_colour(name);
  return warning("unknown-colour", format("no colour is called \"{}\"", abridged(name)),
                 likely ? format("did you mean \"{}\"?", *likely)
                        : "use LDraw's or BrickLink's name, such as \"dark red\", or a code, or rgb(...)");
}

}  // namespace llang::parts

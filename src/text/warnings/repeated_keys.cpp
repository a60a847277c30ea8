// A key that is written twice in one map, which then keeps only the later value.

#include <algorithm>
#include <map>
#include <optional>

#include "base/format.hpp"
#include "text/warnings/warnings.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

// "040.50" gives "40.5". Nothing unless it spells a number.
std::optional<std::string> shortest_spelling(std::string_view number) {
  constexpr std::size_t exact_digits = 15;  // a longer real may be rounded, and so differ from the integer
  const auto is_digits = [](std::string_view digits) {
    return !digits.empty() && digits.find_first_not_of("0123456789") == std::string_view::npos;
  };
  const bool is_negative = number.starts_with('-');
  number.remove_prefix(is_negative ? 1 : 0);
  const std::size_t point = number.find('.');
  std::string_view whole = number.substr(0, point);
  std::string_view fraction = point == std::string_view::npos ? "0" : number.substr(point + 1);
  if (!is_digits(whole) || !is_digits(fraction)) return std::nullopt;
  whole.remove_prefix(std::min(whole.find_first_not_of('0'), whole.size()));
  fraction = fraction.substr(0, fraction.find_last_not_of('0') + 1);
  if (whole.empty() && fraction.empty()) return "0";
  const bool has_point = !fraction.empty() || (point != std::string_view::npos && whole.size() > exact_digits);
  return format("{}{}{}{}", is_negative ? "-" : "", whole, has_point ? "." : "", fraction);
}

// The same for two keys only if they are sure to be equal. Nothing for a key that has to be worked out.
std::optional<std::string> key_identity(const tree::Program& program, const tree::Expression& key,
                                        bool are_variables_steady) {
  using enum tree::Expression::Kind;
  if (key.kind == Null) return "[]";  // it equals the empty list
  if (key.kind == Part) return format("<{}>", key.id);
  if (key.kind == Variable && are_variables_steady) return format("${}", key.id);
  if (key.kind == Negate && key.operands[0].kind == Number)
    return shortest_spelling("-" + program.texts[key.operands[0].id]);
  if (key.kind == Number || key.kind == Text)
    return shortest_spelling(program.texts[key.id]).value_or(format("'{}", key.id));
  if (key.kind != List) return std::nullopt;
  std::string items;
  for (const tree::Expression& item : key.operands) {
    const std::optional<std::string> identity = key_identity(program, item, are_variables_steady);
    if (!identity) return std::nullopt;
    items += *identity + ",";
  }
  return "[" + items + "]";
}

// Any built-in counts, since some call functions. So the maps within a map are not looked through again, either.
bool may_set_variables(const tree::Expression& value) {
  using enum tree::Expression::Kind;
  return value.kind == Call || value.kind == Submodel || value.kind == BuiltIn ||
         std::ranges::any_of(value.operands, may_set_variables);
}

// Why two keys are one though they do not look it, as the end of a help.
const char* reason_for_sameness(const Linter& linter, const tree::Expression& first, const tree::Expression& second) {
  using enum tree::Expression::Kind;
  if (first.kind != Text && second.kind != Text) return "";
  if (first.kind != second.kind || first.id != second.id) return "; a text of digits equals its number";
  const auto spelling = [&](const tree::Expression& key) {
    return linter.source.text_from(key.at).substr(0, linter.program.texts[key.id].size() + 1);
  };
  return spelling(first) != spelling(second) ? "; a text has no capitals" : "";
}

void warn_of_keys_in(Linter& linter, const tree::Expression& map) {
  const bool are_variables_steady = std::ranges::none_of(map.operands, may_set_variables);
  std::map<std::string, const tree::Expression*> seen;
  for (std::size_t index = 0; index < map.operands.size(); index += 2) {
    const tree::Expression& key = map.operands[index];
    const std::optional<std::string> identity = key_identity(linter.program, key, are_variables_steady);
    if (!identity) continue;
    const tree::Expression* const first = seen.try_emplace(*identity, &key).first->second;
    if (first == &key) continue;
    linter.warn("repeated-key", key.at, [&] {
      return Linter::Wording{
          "this map already has this key, and keeps only the later value",
          format("change one of the two keys, or take it out{}", reason_for_sameness(linter, *first, key))};
    });
  }
}

}  // namespace

void warn_of_repeated_keys(Linter& linter) {
  const auto look_at = [&](const tree::Expression& value) {
    if (value.kind != tree::Expression::Kind::BuiltIn || value.id != tree::builtin_id("dict")) return;
    // Not in a call of dict(...), which is how bricks and explain spell a map.
    if (linter.source.text_from(value.at).starts_with('[')) warn_of_keys_in(linter, value);
  };
  for (const tree::Submodel& submodel : linter.program.submodels)
    visit_all(
        submodel, [](const tree::Command& /*command*/) {}, look_at);
}

}  // namespace llang::text

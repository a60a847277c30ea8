#include "runtime/slips/slips.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "runtime/output/warnings.hpp"
#include "runtime/slips/text_sums.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

bool is_set_text(View value) { return value.is_text() && !value.is(Kind::Unset); }

std::string as_quoted(View value) { return is_set_text(value) && Cells(value).size() == 0 ? "\"\"" : show(value, 20); }

bool could_be_position(const List& list) {
  const auto is_number = [](View item) { return item.is(Kind::Integer) || item.is(Kind::Real); };
  return list.origin != List::Origin::JoinedPositions && list.items.size() == 3 &&
         std::ranges::all_of(list.items, is_number);
}

}  // namespace

void warn_of_missing_colour(View colour) {
  if (cursor.warnings == nullptr) return;
  cursor.warnings->give_once("missing-colour", [&] {
    return Warnings::Wording{
        format("this colour is {}, which counts as black", show(colour)),
        colour.is(Kind::Unset)
            ? "give the variable a colour first; for black, write 0 or \"black\""
            : "a key that a map lacks gives null, as does a function with no return; for black, write 0 or \"black\""};
  });
}

void notice_sum_of_text(View left, View right) {
  if (cursor.text_sums == nullptr) return;
  const TextSums::Target target = cursor.text_sums->target_at(cursor.at);
  if (target == TextSums::Target::None || !is_set_text(left) || Cells(left).is_argument()) return;
  // A number may well be meant to add to digits that were gathered, or to the null of a missing key.
  if (!is_set_text(right) && (target == TextSums::Target::Item || Cells(left).size() != 0)) return;
  cursor.warnings->give_once("digits-added", [&] {
    return Warnings::Wording{
        format("{} + {} adds them as numbers, and does not join them", as_quoted(left), as_quoted(right)),
        "to join, put the two side by side, as in out = out more; to add, start from a number such as 0"};
  });
}

void notice_joined_position(View left, View right) {
  if (cursor.warnings == nullptr || !could_be_position(left.list()) || !could_be_position(right.list())) return;
  cursor.warnings->give_once("positions-joined", [] {
    return Warnings::Wording{"a position is a list, so \"+\" joins these two into a list of six numbers",
                             "to add them, make each a vector: vec(a) + vec(b)"};
  });
}

// A row that was moved as a whole has one position throughout, and is still meant as a row.
void notice_placed_row(const Text& row) {
  std::optional<ldraw::Vector> shared;
  for (std::size_t index = 0; index < row.cells.size(); ++index) {
    if (!row.cells[index].is_part()) continue;
    const ldraw::Vector position = index < row.placements.size() ? row.placements[index].position : ldraw::Vector{};
    if (!shared) shared = position;
    if (position == *shared) continue;
    cursor.warnings->give_once("parts-spread-out", [] {
      return Warnings::Wording{"these parts have places of their own, but \"print at\" spreads them out along x",
                               "write put(list) for a list of them, or give each part a \"print at\" of its own"};
    });
    return;
  }
}

}  // namespace llang::runtime

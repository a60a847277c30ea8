#pragma once

#include <string>
#include <string_view>

#include "runtime/values/value.hpp"

namespace llang::runtime {

// The cells of any kind of text, for as long as the value lives unchanged.
class Cells {
 public:
  explicit Cells(View text)
      : placed_(text.is(Kind::Placed) ? &text.placed() : nullptr),
        text_(text.is(Kind::Text) ? &text.text() : nullptr),
        single_(placed_ != nullptr ? placed_->cell : text.cell()),
        is_single_(text.is(Kind::Cell) || placed_ != nullptr) {}

  [[nodiscard]] std::size_t size() const { return text_ != nullptr ? text_->cells.size() : is_single_ ? 1 : 0; }
  [[nodiscard]] const Cell* begin() const { return text_ != nullptr ? text_->cells.data() : &single_; }
  [[nodiscard]] const Cell* end() const { return begin() + size(); }
  const Cell& operator[](std::size_t index) const { return begin()[index]; }

  // So many of the first cells have been moved or turned.
  [[nodiscard]] std::size_t placed_count() const {
    return text_ != nullptr ? text_->placements.size() : placed_ != nullptr ? 1 : 0;
  }
  [[nodiscard]] ldraw::Placement placement(std::size_t index) const {
    if (index >= placed_count()) return {};
    return text_ != nullptr ? text_->placements[index] : ldraw::Placement{placed_->position, *placed_->rotation};
  }
  [[nodiscard]] bool is_argument() const { return text_ != nullptr && text_->is_argument; }
  // The text of the cells from `from` up to `to`.
  [[nodiscard]] Value slice(std::size_t from, std::size_t to) const;

 private:
  const Placed* placed_;
  const Text* text_;
  Cell single_;
  bool is_single_;
};

// In lower case.
Value make_text(std::string_view utf8);
// The same, marked as a command-line argument.
Value make_argument(std::string_view utf8);
Value make_placed_cell(Cell cell, const ldraw::Placement& placement);

// Adds the cells that the value prints as. Unset adds none.
void append_cells(Text& text, View value);
// Turns `left` into a text and adds `right`, in place if nothing else holds it.
void join_into(Value& left, View right);
// The value as it would print. A text is itself.
Value to_text(View value);
// The same, but it fails with "`what` must be a text" for a list and the like. A number counts as its digits.
Value need_text(View value, std::string_view what);
// The characters of a value as it would print; fails with "`what` must be text" if there is a part among them.
std::string need_characters(View value, std::string_view what);

// The same for cells that are equal, and for no others.
char32_t identity_of_part(Cell part);
inline char32_t identity_of(Cell cell) { return cell.is_part() ? identity_of_part(cell) : cell.code; }
inline bool same_cell(Cell left, Cell right) {
  return left.code == right.code || identity_of(left) == identity_of(right);
}

}  // namespace llang::runtime

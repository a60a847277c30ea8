#include "assemble/layout.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "ldraw/line.hpp"
#include "syntax/step_reader.hpp"

namespace llang::assemble {
namespace {

using partmap::Token;

constexpr double gap = 2;
constexpr double space = 12;
constexpr double indent = 60;
constexpr double row_gap = 12;

enum TokenColour : ldraw::Colour { Green = 2, Red = 4, Yellow = 14, Tan = 19, Orange = 25, Grey = 71, Azure = 322 };

ldraw::Colour colour_of(const partmap::Meaning& meaning) {
  using enum Token;
  const auto is_one_of = [&](std::initializer_list<Token> tokens) {
    return std::ranges::find(tokens, meaning.token) != tokens.end();
  };
  if (is_one_of({Head})) return Yellow;
  if (is_one_of({Character})) return partmap::is_digit(meaning.character) ? ldraw::Colour{Tan} : ldraw::white;
  if (is_one_of({True, False, Input})) return Tan;
  if (is_one_of({Null, Open, Close, Comma})) return Grey;
  if (is_one_of({Call})) return Azure;
  // Their prints are made for white.
  if (is_one_of({Print, PrintAt, Then, Else, Not, Stop})) return ldraw::white;
  return is_one_of({Toolbox}) || partmap::makes_command(meaning.token) ? Red : Orange;
}

}  // namespace

LayoutItem token_item(const std::string& number, const partmap::PartMap& map) {
  const partmap::Meaning meaning = map.meaning(number);
  std::optional<parts::FrontView> bounds = parts::token_view(number);
  if (!bounds && meaning.token == Token::Head) {
    // Heads of the smiley's family differ only in their print.
    const auto family = [](const std::string& head) { return head.substr(0, head.find_first_not_of("0123456789")); };
    for (const std::string& smiley : map.argument_heads()) {
      if (!bounds && family(smiley) == family(number)) bounds = parts::token_view(smiley);
    }
  }
  return {number + ".dat", colour_of(meaning), bounds ? *bounds : parts::part_view(number)};
}

ldraw::Colour literal_colour() { return Green; }

void RowLayout::add(LayoutItem item) {
  const double left = std::exchange(next_left_, next_left_ + item.bounds.box.width() + gap);
  row_.push_back({std::move(item), left});
}

void RowLayout::add_space() {
  if (!row_.empty()) next_left_ += space;
}

void RowLayout::add_block(LayoutItem item) {
  end_row();
  next_left_ = indent;
  add(std::move(item));
  end_row();
}

void RowLayout::end_row() {
  if (row_.empty()) return;
  double height = 0;
  for (const Placed& placed : row_) height = std::max(height, placed.item.bounds.box.height());
  if (rows_++ > 0) height_ += row_gap;
  for (const auto& [item, left] : row_) {
    const parts::Rectangle& box = item.bounds.box;
    const double y = height_ + std::floor((height - box.height()) / 2) - box.top;
    ldraw::append_part_line(text_, item.colour, {{left - box.left, y, 0}, item.bounds.rotation}, item.name);
  }
  height_ += height;
  width_ = std::max(width_, next_left_ - gap);
  next_left_ = 0;
  row_.clear();
}

void RowLayout::end_step() {
  end_row();
  text_ += "0 STEP\n";
}

}  // namespace llang::assemble

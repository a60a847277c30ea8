#include "assemble/layout.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "ldraw/flatten.hpp"
#include "ldraw/line.hpp"
#include "syntax/step_reader.hpp"

namespace llang::assemble {
namespace {

using partmap::Token;

constexpr double gap = 2;
constexpr double space = 12;
constexpr double indent = 60;
constexpr double row_gap = 12;
constexpr std::uint64_t most_parts_measured = 1'000'000;

enum TokenColour : ldraw::Colour { Green = 2, Red = 4, Yellow = 14, Tan = 19, Orange = 25, Grey = 71, Azure = 322 };

bool is_among(Token token, std::initializer_list<Token> tokens) {
  return std::ranges::find(tokens, token) != tokens.end();
}

ldraw::Colour colour_of(const partmap::Meaning& meaning) {
  using enum Token;
  const auto is_one_of = [&](std::initializer_list<Token> tokens) { return is_among(meaning.token, tokens); };
  if (is_one_of({Head})) return Yellow;
  if (is_one_of({Character})) return partmap::is_digit(meaning.character) ? ldraw::Colour{Tan} : ldraw::white;
  if (is_one_of({True, False, Input})) return Tan;
  if (is_one_of({Null, Open, Close, Comma})) return Grey;
  if (is_one_of({Call})) return Azure;
  // Their prints are made for white.
  if (is_one_of({Print, PrintAt, Then, Else, Not, Stop})) return ldraw::white;
  return is_one_of({Toolbox}) || partmap::makes_command(meaning.token) ? Red : Orange;
}

// How a token shows its best side to the reader.
ldraw::Matrix turn_of(Token token, const geometry::Box& outline) {
  using enum Token;
  constexpr ldraw::Matrix top_forward{1, 0, 0, 0, 0, -1, 0, 1, 0};
  constexpr ldraw::Matrix side_forward{0, 0, 1, 0, 1, 0, -1, 0, 0};
  constexpr ldraw::Matrix back_forward{-1, 0, 0, 0, 1, 0, 0, 0, -1};
  constexpr ldraw::Matrix pointing_left{0, 1, 0, 0, 0, -1, -1, 0, 0};
  constexpr ldraw::Matrix pointing_right{0, -1, 0, 0, 0, 1, -1, 0, 0};
  const bool is_tile = token == Character && outline.extent(1) <= parts::plate_height;
  if (is_tile || is_among(token, {Clip, If, Print, PrintAt, While, Continue, Return, Comma})) return top_forward;
  if (is_among(token, {Open, Close, And, Break, Define, Remainder})) return side_forward;
  if (token == Input) return back_forward;
  if (token == Less) return pointing_left;
  return token == Greater ? pointing_right : ldraw::upright;
}

// In whole units. Anything very large is a mistake, and would only push its neighbours out of sight.
geometry::Box room_to_leave(const std::optional<geometry::Box>& outline) {
  constexpr double usual_reach = 40;
  constexpr double greatest_reach = 100'000;
  const geometry::Box origin = geometry::Box::around({});
  const geometry::Box allowed = origin.grown(greatest_reach);
  if (!outline || !allowed.encloses(*outline)) return origin.grown(usual_reach);
  const auto rounded = [](const ldraw::Vector& corner) {
    return ldraw::Vector{std::round(corner[0]), std::round(corner[1]), std::round(corner[2])};
  };
  return {rounded(outline->least), rounded(outline->most)};
}

}  // namespace

LayoutItem token_item(const std::string& number, const partmap::PartMap& map, parts::Catalogue& catalogue) {
  const partmap::Meaning meaning = map.meaning(number);
  const std::string file = number + ".dat";
  const geometry::Box outline = room_to_leave(catalogue.outline({file}));
  const ldraw::Matrix turn = turn_of(meaning.token, outline);
  return {file, colour_of(meaning), outline.placed({{}, turn}), turn};
}

LiteralItems::LiteralItems(ldraw::Model& model, parts::Catalogue& catalogue)
    : model_(&model), catalogue_(&catalogue), parts_left_(most_parts_measured) {}

LayoutItem LiteralItems::item(std::string name, const tree::Part& part) {
  return {std::move(name), Green,
          room_to_leave(part.is_assembly ? outline_of_assembly(*part.block)
                                         : catalogue_->outline({part.name, model_, part.block}))};
}

// Part by part, so that one of regular parts needs no library.
geometry::Box LiteralItems::outline_of_assembly(const ldraw::Block& assembly) {
  geometry::Box whole;
  try {
    ldraw::Flattener(*model_, parts_left_).flatten(assembly, [&](const ldraw::PlacedPart& part) {
      --parts_left_;
      whole.add(room_to_leave(catalogue_->outline({part.name, model_, part.definition})).placed(part.pose.placement));
    });
  } catch (const Failure& failure) {
    // One that is too large or unsound to measure can be built all the same.
    if (failure.status == ExitStatus::Interrupted) throw;
  }
  return whole;
}

void RowLayout::add(LayoutItem item) {
  const double left = std::exchange(next_left_, next_left_ + item.box.extent(0) + gap);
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
  for (const Placed& placed : row_) height = std::max(height, placed.item.box.extent(1));
  if (rows_++ > 0) height_ += row_gap;
  for (const auto& [item, left] : row_) {
    const double y = height_ + std::floor((height - item.box.extent(1)) / 2) - item.box.least[1];
    ldraw::append_part_line(text_, item.colour, {{left - item.box.least[0], y, 0}, item.rotation}, item.name);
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

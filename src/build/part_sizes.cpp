#include "build/part_sizes.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "partmap/facts.hpp"

namespace llang::build {
namespace {

constexpr std::string_view embedded_sizes =
#include "sizes.inc"
    ;

// The table lists only the families that reach further than a 4 x 4 brick does.
constexpr double usual_reach = 40;
// Beyond this a block is a mistake, and would only push its neighbours out of sight.
constexpr double greatest_reach = 100'000;

struct Table {
  std::unordered_map<std::string_view, Stance> tokens;
  std::unordered_map<std::string_view, double> reaches;
};

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return trimmed(line);
}

double take_number(std::string_view& line) {
  const std::string_view word = ldraw::take_word(line);
  double number = 0;
  std::from_chars(word.data(), word.data() + word.size(), number);
  return std::isfinite(number) ? number : 0;
}

Table read_table() {
  Table read;
  for (std::string_view rest = embedded_sizes; !rest.empty();) {
    std::string_view line = take_line(rest);
    const std::string_view kind = ldraw::take_word(line);
    if (kind == "token") {
      Stance& stance = read.tokens[ldraw::take_word(line)];
      for (double& entry : stance.turn) entry = take_number(line);
      stance.box = {take_number(line), take_number(line), take_number(line), take_number(line)};
    } else if (kind == "reach") {
      for (const double reach = take_number(line); !line.empty();) read.reaches[ldraw::take_word(line)] = reach;
    }
  }
  return read;
}

const Table& table() {
  static const Table sizes = read_table();
  return sizes;
}

double reach_of_family(std::string_view name) {
  const std::string number = partmap::plain_number(name);
  const std::size_t end = number.find_first_not_of("0123456789", number.find_first_of("0123456789"));
  const auto found = table().reaches.find(std::string_view(number).substr(0, end));
  return found == table().reaches.end() ? usual_reach : found->second;
}

Stance upright_within(double reach) { return {.box = {-reach, reach, -reach, reach}}; }

}  // namespace

std::optional<Stance> token_stance(std::string_view number) {
  const auto found = table().tokens.find(number);
  return found == table().tokens.end() ? std::nullopt : std::optional(found->second);
}

Stance part_stance(std::string_view name) { return upright_within(reach_of_family(name)); }

Stance BlockSizes::stance(const ldraw::Block& block) { return upright_within(std::ceil(reach(block, 0))); }

double BlockSizes::reach(const ldraw::Block& block, std::size_t depth) {
  if (const auto [known, is_new] = reaches_.try_emplace(&block); !is_new || depth > limits::nesting) {
    return known->second;
  }
  double farthest = 0;
  for (std::string_view rest = block.text; !rest.empty();) {
    farthest = std::max(farthest, reach_of_line(*block.document, take_line(rest), depth));
  }
  return reaches_[&block] = std::min(farthest, greatest_reach);
}

double BlockSizes::reach_of_line(const ldraw::Document& document, std::string_view line, std::size_t depth) {
  double farthest = 0;
  const auto name = ldraw::part_name(line);
  if (!name) {
    const std::string_view type = ldraw::take_word(line);
    ldraw::take_word(line);
    while ((type == "3" || type == "4") && !line.empty()) farthest = std::max(farthest, std::abs(take_number(line)));
    return farthest;
  }
  const auto known = document.names.find(*name);
  const ldraw::Block* const inner = known ? model_->resolve(document, *known).block : nullptr;
  const double own = inner == nullptr ? reach_of_family(*name) : reach(*inner, depth + 1);
  const auto [position, rotation] = ldraw::part_pose(line).value_or(ldraw::Pose{}).placement;
  for (std::size_t axis = 0; axis < position.size(); ++axis) {
    double stretch = 0;
    for (const double entry : std::span(rotation).subspan(3 * axis, 3)) stretch += std::abs(entry);
    // A primitive is scaled up from a size of one, not from a brick's.
    const bool is_primitive = inner == nullptr && stretch > 2;
    farthest = std::max(farthest, std::abs(position[axis]) + stretch * (is_primitive ? 1 : own));
  }
  return farthest;
}

}  // namespace llang::build

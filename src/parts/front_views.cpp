#include "parts/front_views.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "base/limits.hpp"
#include "base/lines.hpp"
#include "ldraw/line.hpp"
#include "partmap/facts.hpp"

namespace llang::parts {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view embedded_sizes =
#include "sizes.inc"
    ;

// The table lists only the families that reach further than a 4 x 4 brick does.
constexpr double usual_reach = 40;
// Beyond this a block is a mistake, and would only push its neighbours out of sight.
constexpr double greatest_reach = 100'000;

struct ViewTable {
  std::unordered_map<std::string_view, FrontView> tokens;
  std::unordered_map<std::string_view, double> reaches;
};

double take_number(std::string_view& line) {
  const double number = ldraw::parse_number(ldraw::take_word(line)).value_or(0);
  return std::isfinite(number) ? number : 0;
}

ViewTable read_table() {
  ViewTable read;
  for (std::string_view line : lines_of(embedded_sizes)) {
    const std::string_view kind = ldraw::take_word(line);
    if (kind == "token") {
      FrontView& bounds = read.tokens[ldraw::take_word(line)];
      for (double& entry : bounds.rotation) entry = take_number(line);
      bounds.box = {take_number(line), take_number(line), take_number(line), take_number(line)};
    } else if (kind == "reach") {
      for (const double reach = take_number(line); !line.empty();) read.reaches[ldraw::take_word(line)] = reach;
    }
  }
  return read;
}

const ViewTable& table() {
  static const ViewTable sizes = read_table();
  return sizes;
}

double reach_of_family(std::string_view name) {
  const std::string number = partmap::plain_number(name);
  const std::size_t end = number.find_first_not_of("0123456789", number.find_first_of("0123456789"));
  const auto found = table().reaches.find(std::string_view(number).substr(0, end));
  return found == table().reaches.end() ? usual_reach : found->second;
}

FrontView upright_within(double reach) { return {.box = {-reach, reach, -reach, reach}}; }

}  // namespace

std::optional<FrontView> token_view(std::string_view number) {
  const auto found = table().tokens.find(number);
  return found == table().tokens.end() ? std::nullopt : std::optional(found->second);
}

FrontView part_view(std::string_view name) { return upright_within(reach_of_family(name)); }

FrontView BlockViews::bounds(const ldraw::Block& block) { return upright_within(std::ceil(reach(block, 0))); }

double BlockViews::reach(const ldraw::Block& block, std::size_t depth) {
  if (const auto [known, is_new] = reaches_.try_emplace(&block); !is_new || depth > limits::nesting) {
    return known->second;
  }
  double farthest = 0;
  for (const std::string_view line : lines_of(block.text)) {
    farthest = std::max(farthest, reach_of_line(*block.document, line, depth));
  }
  return reaches_[&block] = std::min(farthest, greatest_reach);
}

double BlockViews::reach_of_line(const ldraw::Document& document, std::string_view line, std::size_t depth) {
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

}  // namespace llang::parts

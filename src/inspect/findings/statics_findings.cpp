#include "inspect/findings/statics_findings.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/format.hpp"

namespace llang::inspect {
namespace {

// Real studs may grip that much less than is assumed.
constexpr std::uint64_t doubtful_percent = 70;

// What holds is never shown as 100%.
std::uint64_t percent_of(double stress) {
  const auto percent = static_cast<std::uint64_t>(std::llround(100 * stress));
  return stress < 1 ? std::min<std::uint64_t>(percent, 99) : percent;
}

// Those that give way about as much as the first.
std::vector<const statics::Joint*> weakest_joints(const statics::Structure& structure,
                                                  const statics::Strength& strength) {
  constexpr std::size_t most_marked = 50;
  std::vector<const statics::Joint*> joints;
  for (const auto [joint, share] : strength.weakest) {
    if (joints.size() < most_marked && share >= strength.weakest.front().share / 4)
      joints.push_back(&structure.joints[joint]);
  }
  return joints;
}

Diagnostic explain_weakness(const Report& report, const std::vector<const statics::Joint*>& joints) {
  constexpr std::size_t most_named = 3;
  const Inspection& result = report.result;
  Diagnostic weakness =
      error(format("the model {}, under this part", stress_in_words(*result.stress, result.is_stress_a_bound)),
            "put a support under what overhangs, or tie the joint with another layer of bricks or plates");
  const statics::Joint& first = *joints.front();
  weakness.notes.push_back(first.lower == statics::ground ? "it stands on the lowest level"
                                                          : "it sits on " + report.with_place(first.lower));
  std::set<std::uint32_t> named{first.upper};
  for (const statics::Joint* const joint : joints) {
    if (named.size() < most_named && named.insert(joint->upper).second)
      weakness.notes.push_back("another weak joint is under " + report.with_place(joint->upper));
  }
  if (result.strength_parts < result.parts)
    weakness.notes.emplace_back("some parts were left out, and they may be what holds it");
  return weakness;
}

}  // namespace

std::string stress_in_words(double stress, bool is_upper_bound) {
  const std::uint64_t percent = percent_of(stress);
  const char* const verdict = percent < doubtful_percent ? "holds" : stress < 1 ? "barely holds" : "breaks";
  return format("{}: the weakest joint needs {}{}% of its grip", verdict, is_upper_bound ? "at most " : "",
                grouped(percent));
}

void report_balance(Report& report, const Balance& balance) {
  report.result.weighed_pieces = balance.weighed;
  report.result.tipping_pieces = balance.tipping.size();
  for (const TippingPiece& piece : balance.tipping) {
    report.add("tips-over", Severity::Warning, {piece.outermost}, [&] {
      return error(format("this piece tips over towards this part: its centre of weight lies {:.1f} studs outside what "
                          "it stands on",
                          std::max(piece.overhang, 0.1)),
                   "put a support under this side, give it a wider foot, or build it on a baseplate");
    });
    report.mark({piece.outermost});
  }
}

void report_strength(Report& report, const statics::Structure& structure, const statics::Strength& strength) {
  Inspection& result = report.result;
  result.strength_parts =
      std::ranges::count_if(structure.bodies, [](const statics::Body& body) { return body.weight > 0; }) -
      strength.left_out.size();
  if (result.strength_parts == 0) {
    result.why_no_stress = "no upright part stands on the lowest level";
    return;
  }
  result.stress = strength.stress;
  result.is_stress_a_bound = strength.is_upper_bound;
  const std::vector<const statics::Joint*> joints = weakest_joints(structure, strength);
  if (percent_of(*strength.stress) < doubtful_percent || joints.empty()) return;
  Indices parts;
  for (const statics::Joint* const joint : joints) {
    for (const std::uint32_t part : {joint->upper, joint->lower}) {
      if (part != statics::ground && std::ranges::find(parts, part) == parts.end()) parts.push_back(part);
    }
  }
  report.add("weak-joint", Severity::Warning, parts, [&] { return explain_weakness(report, joints); });
  report.mark(parts);
}

}  // namespace llang::inspect

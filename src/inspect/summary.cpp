#include <algorithm>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "inspect/findings/statics_findings.hpp"
#include "inspect/groups.hpp"
#include "inspect/size.hpp"
#include "llang/inspection.hpp"

namespace llang {
namespace {

// "12 parts (4297b, 4297a): a sticker"; the commonest kinds come first.
std::string left_out(const std::vector<const UnjudgedKind*>& kinds) {
  constexpr std::size_t most_named = 4;
  std::uint64_t parts = 0;
  std::string names;
  for (std::size_t index = 0; index < kinds.size(); ++index) {
    parts += kinds[index]->quantity;
    if (index < most_named) names += (index == 0 ? "" : ", ") + abridged(kinds[index]->part, 24);
  }
  if (kinds.size() > most_named) names += format(" and {}", counted(kinds.size() - most_named, "more kind"));
  return format("{} ({}): {}", counted(parts, "part"), names, kinds.front()->reason);
}

class Summary {
 public:
  explicit Summary(const Inspection& inspection) : found_(&inspection) {}

  std::string text() {
    const std::uint64_t unjudged = found_->parts - found_->judged;
    add("Parts", grouped(found_->parts) + (unjudged == 0 ? "" : format(", of which {} not judged", grouped(unjudged))));
    inspect::Groups<std::string_view, const UnjudgedKind*> reasons;
    for (const UnjudgedKind& kind : found_->not_judged) reasons.add(kind.reason, &kind);
    for (const auto& kinds : reasons.all()) add("Left out", left_out(kinds));
    add("Size", inspect::size_in_words(*found_));
    add_joints();
    if (found_->parts > 0) {
      add("Strength", strength());
      add("Balance", balance());
    }
    if (found_->doubtful_joints > 0) add("Doubtful", "what holds " + counted(found_->doubtful_joints, "part"));
    if (found_->unknown_parts > 0) add("Unknown", counted(found_->unknown_parts, "part"));
    if (found_->unknown_colours > 0) add("Unknown", "the colour of " + counted(found_->unknown_colours, "part"));
    if (found_->doubtful_colours > 0) add("Doubtful", "the colour of " + counted(found_->doubtful_colours, "part"));
    return std::move(text_);
  }

 private:
  void add(std::string_view label, const std::string& value) { text_ += format("{:10}{}\n", label, value); }

  void add_joints() {
    if (found_->is_crowded) {
      return add("Overlaps", format("at least {}: too many in one place to count them, or to follow the studs",
                                    counted(found_->overlaps, "pair")));
    }
    if (found_->parts == 0) return;
    if (found_->judged == 0) {
      for (const char* const label : {"Overlaps", "Floating"}) add(label, "not judged");
      return;
    }
    const bool is_whole = found_->judged == found_->parts;
    const std::string among = is_whole ? "" : format(" among the {} judged", counted(found_->judged, "part"));
    add("Pieces", (is_whole ? "" : "at least ") + grouped(found_->pieces));
    add("Overlaps", (found_->overlaps == 0 ? "none" : counted(found_->overlaps, "pair")) + among);
    const std::string proviso = found_->held_by_unjudged == 0 ? ""
                                                              : format(", but only parts that were left out hold {}",
                                                                       grouped(found_->held_by_unjudged));
    add("Floating", (found_->floating == 0 ? "none" : counted(found_->floating, "part")) + among + proviso);
  }

  [[nodiscard]] std::string strength() const {
    if (!found_->stress) return "not judged: " + found_->why_no_stress;
    std::string words = inspect::stress_in_words(*found_->stress, found_->is_stress_a_bound);
    const std::uint64_t left = found_->parts - found_->strength_parts;
    if (left == 0) return words;
    return format("{}\n{:10}leaving out {} and {} weight: only upright parts on studs count", words, "",
                  counted(left, "part"), left == 1 ? "its" : "their");
  }

  [[nodiscard]] std::string balance() const {
    const std::uint64_t weighed = found_->weighed_pieces;
    const std::uint64_t tipping = found_->tipping_pieces;
    if (weighed == 0) return "not judged";
    std::string words = tipping == 0 ? "stands" : "tips over, unless it is on a baseplate";
    if (weighed > 1 && tipping > 0) {
      words = format("{} of {} {} over, unless {} on a baseplate", grouped(tipping), counted(weighed, "piece"),
                     tipping == 1 ? "tips" : "tip", tipping == 1 ? "it is" : "they are");
    } else if (tipping == 0 && weighed < found_->pieces) {
      words = format("the {} on the lowest level {}", weighed == 1 ? "piece" : counted(weighed, "piece"),
                     weighed == 1 ? "stands" : "stand");
    }
    return words + (found_->judged == found_->parts ? "" : ", by the weight of the parts judged");
  }

  const Inspection* found_;
  std::string text_;
};

}  // namespace

std::string as_text(const Inspection& inspection) { return Summary(inspection).text(); }

}  // namespace llang

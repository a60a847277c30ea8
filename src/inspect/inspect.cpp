#include "inspect/inspect.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "inspect/contacts.hpp"
#include "inspect/flat_model.hpp"
#include "inspect/unjudged_parts.hpp"
#include "parts/colour_advice.hpp"
#include "parts/colours.hpp"
#include "parts/front_views.hpp"

namespace llang::inspect {
namespace {

using geometry::Box;
using Indices = std::vector<std::uint32_t>;

// Boxes leave out the studs, by which a part reaches its neighbour.
constexpr double stud_reach = 5;
// A hose that an editor has bent may lead anywhere near.
constexpr double hose_reach = 2000;

// Groups of parts, in the order of their first.
template <typename Key>
class Groups {
 public:
  void add(const Key& key, std::uint32_t part) {
    const auto [entry, is_new] = indices_.try_emplace(key, groups_.size());
    if (is_new) groups_.emplace_back();
    groups_[entry->second].push_back(part);
  }
  [[nodiscard]] const std::vector<Indices>& all() const { return groups_; }

 private:
  std::map<Key, std::size_t> indices_;
  std::vector<Indices> groups_;
};

class Inspector {
 public:
  Inspector(const FlatModel& model, parts::Catalogue& catalogue) : model_(model), catalogue_(catalogue) {}

  Inspection inspect() {
    result_.parts = model_.parts.size();
    for (Diagnostic& warning : model_.model->warnings()) result_.findings.push_back({std::move(warning), {}});
    measure();
    Contacts contacts = find_contacts(places_);
    report_overlaps(contacts);
    join_through_unjudged_parts(contacts.pieces);
    report_pieces(contacts.pieces);
    report_unknown_parts();
    report_unknown_colours();
    report_doubtful_colours();
    Indices& at_fault = result_.parts_at_fault;
    std::ranges::sort(at_fault);
    at_fault.erase(std::unique(at_fault.begin(), at_fault.end()), at_fault.end());
    if (!at_fault.empty()) result_.status = ExitStatus::WrongProgram;
    return std::move(result_);
  }

 private:
  void measure() {
    std::vector<const parts::RegularPart*> shapes;
    for (const parts::PartName& kind : model_.kinds) {
      shapes.push_back(catalogue_.as_regular(kind));
      boxes_.push_back(catalogue_.box(kind));
    }
    std::vector<ShapeAt> parts;
    Box whole;
    for (const auto& [placed, kind] : model_.parts) {
      parts.push_back({shapes[kind], &placed.pose.placement});
      whole.add(boxes_[kind].value_or(Box{{}, {}}).placed(placed.pose.placement));
      if (!boxes_[kind]) ++result_.unmeasured;
    }
    places_ = place_on_grid(parts);
    result_.judged = places_.size() - std::ranges::count(places_, std::optional<GridPart>());
    result_.size = parts::size_on_grid(whole);
    // An LDraw unit is 0.4 mm.
    for (std::size_t axis = 0; axis < 3 && !whole.is_empty(); ++axis)
      result_.centimetres[axis] = std::round(whole.extent(axis) * 0.4) / 10;
  }

  void report_overlaps(const Contacts& contacts) {
    result_.overlaps = contacts.overlap_count;
    result_.is_crowded = contacts.is_crowded;
    for (std::uint32_t part = 0; part < places_.size(); ++part) {
      if (contacts.overlaps_another[part]) result_.parts_at_fault.push_back(part);
    }
    for (const auto [earlier, later] : contacts.first_overlaps) {
      const bool is_doubled = places_[earlier] == places_[later];
      Diagnostic overlap = error(is_doubled ? "this part is doubled" : "this part overlaps another",
                                 is_doubled ? "take one of the two out" : "move one of them, or use a smaller part");
      overlap.code = "overlap";
      overlap.notes.push_back(
          format("the other is from {}:  {}", describe(model_.place_of(model_.parts[earlier])), in_words(earlier)));
      add_finding(std::move(overlap), {later, earlier});
    }
  }

  void join_through_unjudged_parts(DisjointSets& pieces) {
    if (result_.judged == result_.parts || result_.judged == 0) return;
    parts::BlockViews blocks(*model_.model);
    std::vector<Box> reaches;
    for (std::size_t kind = 0; kind < boxes_.size(); ++kind) {
      const auto& [file, model, definition] = model_.kinds[kind];
      const double reach = (definition == nullptr ? parts::part_view(file) : blocks.bounds(*definition)).box.right;
      reaches.push_back(boxes_[kind].value_or(Box{{}, {}}.grown(reach)));
    }
    const auto box_of = [&](std::uint32_t part) {
      const auto& [placed, kind] = model_.parts[part];
      const double margin = places_[part] ? 0 : placed.modifiers.control_points.empty() ? stud_reach : hose_reach;
      return reaches[kind].placed(placed.pose.placement).grown(margin);
    };
    UnjudgedParts unjudged(pieces);
    for (std::uint32_t part = 0; part < places_.size(); ++part) {
      if (!places_[part]) unjudged.add(part, box_of(part));
    }
    for (std::uint32_t part = 0; part < places_.size(); ++part)
      unjudged.join_nearby(part, box_of(part), places_[part].has_value());
  }

  void report_pieces(const DisjointSets& pieces) {
    std::int64_t ground = INT64_MAX;
    for (const std::optional<GridPart>& place : places_) ground = place ? std::min(ground, place->level) : ground;
    std::vector<bool> is_piece(places_.size());
    std::vector<bool> may_be_held(places_.size(), result_.is_crowded);
    for (std::uint32_t part = 0; part < places_.size(); ++part) {
      if (places_[part]) is_piece[pieces.find(part)] = true;
      if (!places_[part] || places_[part]->level == ground) may_be_held[pieces.find(part)] = true;
    }
    result_.pieces = std::ranges::count(is_piece, true);
    Groups<std::uint32_t> floating;
    for (std::uint32_t part = 0; part < places_.size(); ++part) {
      if (!may_be_held[pieces.find(part)]) floating.add(pieces.find(part), part);
    }
    result_.floating = report(floating.all(), [](const Indices& parts) {
      const std::string what =
          parts.size() == 1 ? "this part floats" : format("this part floats, with {} more", grouped(parts.size() - 1));
      return warning("floating", what + ": no path of studs leads to the lowest level",
                     "put a part under it, or bridge it to a neighbour from above or below");
    });
  }

  void report_unknown_parts() {
    std::vector<bool> is_unknown;
    for (const parts::PartName& kind : model_.kinds) is_unknown.push_back(catalogue_.is_unknown(kind));
    Groups<std::uint32_t> unknown;
    for (std::uint32_t part = 0; part < places_.size(); ++part) {
      if (is_unknown[model_.parts[part].kind]) unknown.add(model_.parts[part].kind, part);
    }
    result_.unknown_parts = report(
        unknown.all(), [&](const Indices& parts) { return parts::unknown_part(model_.parts[parts[0]].placed.name); });
  }

  void report_unknown_colours() {
    const auto own = parts::colours_defined_by(model_.own_colours);
    const auto colour_of = [this](std::uint32_t part) { return model_.parts[part].placed.pose.colour; };
    Groups<ldraw::Colour> unknown;
    for (std::uint32_t part = 0; part < places_.size(); ++part) {
      if (!parts::is_defined_colour(colour_of(part)) && !own.contains(colour_of(part)))
        unknown.add(colour_of(part), part);
    }
    result_.unknown_colours =
        report(unknown.all(), [&](const Indices& parts) { return parts::unknown_colour(colour_of(parts[0])); });
  }

  // Only warnings: the model can be built, if the parts can be found.
  void report_doubtful_colours() {
    const auto own = parts::own_colours_in(model_.own_colours);
    Groups<std::pair<std::uint32_t, ldraw::Colour>> lots;
    for (std::uint32_t part = 0; part < places_.size(); ++part) {
      const auto& [placed, kind] = model_.parts[part];
      if (placed.pose.colour < ldraw::first_direct_colour) lots.add({kind, placed.pose.colour}, part);
    }
    std::size_t warnings = 0;
    for (const Indices& lot : lots.all()) {
      const parts::PartName& kind = model_.kinds[model_.parts[lot.front()].kind];
      const ldraw::Colour colour = model_.parts[lot.front()].placed.pose.colour;
      if (!kind.has_ldraws_number() || own.contains(colour)) continue;
      const std::optional<parts::ColourAdvice> advice = parts::advice_on_colour(kind.number(), colour);
      if (!advice) continue;
      result_.doubtful_colours += lot.size();
      if (++warnings > limits::messages) continue;
      const std::string more = lot.size() == 1 ? "" : format(", and the model has {}", grouped(lot.size()));
      add_finding(warning(std::string(parts::doubtful_colour_code),
                          format("{} is {} in {}{}", kind.number(), advice->doubt, parts::colour_name(colour), more),
                          advice->way_out),
                  lot);
    }
  }

  // An error for each of the first groups. Gives the number of parts in all.
  std::uint64_t report(const std::vector<Indices>& groups, const std::function<Diagnostic(const Indices&)>& explain) {
    const std::size_t before = result_.parts_at_fault.size();
    for (std::size_t index = 0; index < groups.size(); ++index) {
      if (index < limits::messages) {
        Diagnostic fault = explain(groups[index]);
        fault.severity = Severity::Error;
        add_finding(std::move(fault), groups[index]);
      }
      result_.parts_at_fault.insert(result_.parts_at_fault.end(), groups[index].begin(), groups[index].end());
    }
    return result_.parts_at_fault.size() - before;
  }

  void add_finding(Diagnostic diagnostic, Indices parts) {
    diagnostic.place = model_.place_of(model_.parts[parts.front()]);
    diagnostic.place.excerpt = in_words(parts.front());
    result_.findings.push_back({std::move(diagnostic), std::move(parts)});
  }

  // "Red Brick 2 x 4 (3001) at 40, -24, 20"
  [[nodiscard]] std::string in_words(std::uint32_t part) const {
    const auto& [placed, kind] = model_.parts[part];
    const std::string title = catalogue_.title(model_.kinds[kind]);
    std::string words = format("{} {} ({}) at", parts::colour_name(placed.pose.colour),
                               title.empty() ? "part" : abridged(title), abridged(model_.kinds[kind].number()));
    for (const double& axis : placed.pose.placement.position)
      ldraw::append_number(words += &axis == placed.pose.placement.position.data() ? " " : ", ", axis);
    return words;
  }

  const FlatModel& model_;
  parts::Catalogue& catalogue_;
  std::vector<std::optional<Box>> boxes_;        // for each kind
  std::vector<std::optional<GridPart>> places_;  // for each part; nothing if it is not judged
  Inspection result_;
};

}  // namespace

Inspection inspect(ldraw::Model& model, parts::Catalogue& catalogue, std::uint64_t most_parts) {
  const auto flat = std::make_shared<const FlatModel>(model, most_parts);
  Inspection inspection = Inspector(*flat, catalogue).inspect();
  inspection.marked_model = [flat, parts = inspection.parts_at_fault] { return flat->marked(parts); };
  return inspection;
}

}  // namespace llang::inspect

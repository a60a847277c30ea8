// An inspection goes through four folders. scene/ places the parts, on the grid or by their shapes. joints/ finds how
// they meet, joins them into pieces, and looks for pieces that nothing holds. forces/ hands their weights and stud
// joints to statics. findings/ puts the results into words.

#include "inspect/inspect.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/format.hpp"
#include "inspect/findings/joint_findings.hpp"
#include "inspect/findings/lot_findings.hpp"
#include "inspect/findings/statics_findings.hpp"
#include "inspect/forces/structure.hpp"
#include "inspect/groups.hpp"
#include "inspect/joints/grid_contacts.hpp"
#include "inspect/joints/shape_contacts.hpp"
#include "inspect/size.hpp"

namespace llang::inspect {
namespace {

void report_omissions(Report& report, Scene& scene) {
  Groups<std::pair<std::uint32_t, Omission>> groups;
  for (const std::uint32_t part : scene.off_grid()) {
    if (!scene.is_judged(part)) groups.add({report.model.parts[part].kind, scene.omission(part)}, part);
  }
  report.result.judged = scene.size();
  for (const Indices& parts : groups.all()) {
    const parts::PartName& kind = report.model.kinds[report.model.parts[parts.front()].kind];
    report.result.not_judged.push_back(
        {kind.number(), report.catalogue.title(kind), parts.size(), std::string(scene.why_left_out(parts.front()))});
    report.result.judged -= parts.size();
  }
  std::ranges::stable_sort(report.result.not_judged, std::greater(), &UnjudgedKind::quantity);
}

std::uint64_t count_pieces(const Scene& scene, const DisjointSets& pieces) {
  std::vector<bool> is_piece(scene.size());
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    if (scene.is_judged(part)) is_piece[pieces.find(part)] = true;
  }
  return std::ranges::count(is_piece, true);
}

std::uint64_t count_unheld(const Scene& scene, const Ground& ground, const DisjointSets& pieces) {
  std::vector<bool> is_grounded(scene.size());
  for (const std::uint32_t part : ground.parts) is_grounded[pieces.find(part)] = true;
  std::uint64_t count = 0;
  for (std::uint32_t part = 0; part < scene.size(); ++part)
    count += scene.is_judged(part) && !is_grounded[pieces.find(part)] ? 1 : 0;
  return count;
}

class Inspector {
 public:
  Inspector(Report& report, Host& host, const InspectOptions& options, std::uint64_t most_steps)
      : report_(&report),
        host_(&host),
        options_(options),
        work_(host, most_steps),
        scene_(report.model, report.catalogue),
        pairs_(scene_, work_.limited),
        contacts_(find_grid_contacts(scene_.on_grid())) {}

  void inspect() {
    measure(report_->model, report_->catalogue, report_->result);
    add_shape_contacts(scene_, pairs_, work_, contacts_);
    report_omissions(*report_, scene_);
    const Ground ground = find_ground(scene_);
    const std::vector<bool> is_loose = judge_pieces(ground);
    Loads loads(scene_, ground);
    Inspection& result = report_->result;
    if (result.overlaps > 0) {
      result.why_no_stress = "parts overlap";
    } else if (result.judged == 0) {
      give_up_strength("no part is judged");
    } else {
      judge_strength(loads, ground, is_loose);
    }
    const bool is_heap = contacts_.is_crowded || result.overlaps > result.parts;
    if (!is_heap) report_balance(*report_, judge_balance(scene_, loads, work_, ground, contacts_.pieces));
  }

 private:
  // Gives whether each part is loose.
  std::vector<bool> judge_pieces(const Ground& ground) {
    Inspection& result = report_->result;
    const bool may_trust = result.judged < result.parts && !contacts_.is_crowded;
    const std::uint64_t unheld = may_trust ? count_unheld(scene_, ground, contacts_.pieces) : 0;
    if (!contacts_.is_crowded) join_unjudged_parts(scene_, pairs_, work_, contacts_.pieces);
    result.pieces = count_pieces(scene_, contacts_.pieces);
    std::vector<LoosePiece> loose;
    if (!contacts_.is_crowded) loose = find_loose_pieces(scene_, pairs_, work_, ground, contacts_.pieces);
    report_joints(*report_, scene_, ground, contacts_, loose);
    if (may_trust) result.held_by_unjudged = unheld - result.floating - result.doubtful_joints;
    std::vector<bool> is_loose(scene_.size());
    for (const LoosePiece& piece : loose) {
      for (const std::uint32_t part : piece.parts) is_loose[part] = true;
    }
    return is_loose;
  }

  void judge_strength(Loads& loads, const Ground& ground, const std::vector<bool>& is_loose) {
    work_.now("solving the strength");
    std::optional<statics::Structure> structure;
    try {
      structure = structure_of(scene_, loads, pairs_, ground, contacts_, is_loose,
                               statics::most_joints(options_.may_take_long));
    } catch (const geometry::Effort::Exhausted&) {
      return give_up_strength("the model is past the limit of work");
    }
    const statics::Options options{.may_take_long = options_.may_take_long, .on_round = [this](int) { work_.poll(); }};
    const statics::Strength strength =
        structure ? statics::judge_strength(*structure, options) : statics::Strength{statics::Outcome::TooLarge};
    switch (strength.outcome) {
      case statics::Outcome::Solved: return report_strength(*report_, *structure, strength);
      case statics::Outcome::NotConverged: return give_up_strength("the solver did not converge");
      case statics::Outcome::TooLarge: break;
    }
    give_up_strength(options_.may_take_long
                         ? "the model is too large to solve"
                         : format("that would take long; ask for it with {}", host_->name_of(Setting::Strength)));
  }

  // A script that asks for a strict answer must not take silence for one.
  void give_up_strength(const std::string& why) {
    report_->result.why_no_stress = why;
    if (!options_.is_strict || scene_.size() == 0) return;
    const Place file{display_name(report_->model.model->main().path)};
    report_->result.findings.push_back(
        {warning("strength-not-judged", "strength was not judged: " + why, {}, file), {}});
  }

  Report* report_;
  Host* host_;
  InspectOptions options_;
  Work work_;
  Scene scene_;
  Pairs pairs_;
  Contacts contacts_;
};

}  // namespace

Inspection inspect(ldraw::Model& model, parts::Catalogue& catalogue, Host& host, const InspectOptions& options,
                   std::uint64_t most_steps) {
  const auto flat = std::make_shared<const FlatModel>(model, options.max_parts);
  Report report(*flat, catalogue);
  report.result.parts = flat->parts.size();
  for (Diagnostic& warning : model.warnings()) report.result.findings.push_back({std::move(warning), {}});
  Inspector(report, host, options, most_steps).inspect();
  report_lots(report);

  Indices& at_fault = report.result.parts_at_fault;
  std::ranges::sort(at_fault);
  at_fault.erase(std::unique(at_fault.begin(), at_fault.end()), at_fault.end());
  report.result.marked_model = [flat, at_fault] { return flat->marked(at_fault); };
  return std::move(report.result);
}

}  // namespace llang::inspect

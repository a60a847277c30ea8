// Each step of the model's own is either kept, or handed to a BuildingOrder, which gives its units back a few at a
// time. Either way Cameras then looks for a side that shows them. What it cannot show is left for another picture.
#include "instructions/steps/plan.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/format.hpp"
#include "draw/view.hpp"
#include "instructions/steps/building_order.hpp"
#include "instructions/steps/cameras.hpp"

namespace llang::instructions {
namespace {

// A step of lrun's with fewer takes in what comes next, as long as all can be seen.
constexpr std::size_t too_few_for_a_step = 4;

std::size_t units_in_a_step(std::size_t units) { return units < 150 ? 6 : units < 2000 ? 8 : 12; }

double level_of(const Assembly& assembly, std::uint32_t unit) {
  const draw::Part& part = assembly.parts[assembly.units[unit].first_part];
  return part.shape->box.placed(part.placement).most[1];
}

// Whether its steps only cut it into levels, as the globe's do. Two could be so by chance.
bool is_in_layers(const Assembly& assembly) {
  double last = geometry::Box::endless;
  for (const Indices& units : assembly.own_steps) {
    const double level = level_of(assembly, units[0]);
    const auto is_off = [&](std::uint32_t unit) { return std::abs(level_of(assembly, unit) - level) > 1; };
    if (level > std::exchange(last, level) - 1 || std::ranges::any_of(units, is_off)) return false;
  }
  return assembly.block_name.empty() && assembly.own_steps.size() > 2;
}

// What all assemblies share.
struct Planning {
  ldraw::Model* model;
  parts::Catalogue* catalogue;
  const PlanOptions* options;
  inspect::Work* work;
  std::uint64_t units = 0;
  std::uint64_t units_placed = 0;
  std::uint64_t steps = 0;

  void need_room_for(std::uint64_t more_steps) const {
    if ((steps + more_steps) / most_steps_on_a_page > options->max_pages) refuse_pages(options->max_pages);
  }
};

class Planner {
 public:
  Planner(const Assembly& assembly, Planning& planning)
      : assembly_(&assembly),
        planning_(&planning),
        step_size_(units_in_a_step(assembly.units.size())),
        has_mechanical_steps_(planning.options->is_printed || is_in_layers(assembly)),
        cameras_(assembly, planning.options->camera) {}

  Sequence plan(std::optional<Mosaic> mosaic) && {
    std::vector<Indices> own_steps = assembly_->own_steps;
    std::vector<Indices> on_top;
    if (mosaic) {
      for (Indices& units : own_steps) {
        const auto is_on_top = [&](std::uint32_t unit) { return std::ranges::binary_search(mosaic->on_top, unit); };
        std::ranges::copy_if(units, std::back_inserter(on_top.emplace_back()), is_on_top);
        std::erase_if(units, [&](std::uint32_t unit) { return is_on_top(unit) || mosaic->studs.contains(unit); });
      }
    }
    for (const Indices& units : own_steps) follow(units);
    for (std::uint32_t square = 0; mosaic && square < mosaic->squares.size(); ++square) {
      tell_order_of(mosaic->squares[square].units);
      add({.units = mosaic->squares[square].units, .camera = {90, 0}, .square = square});
    }
    for (const Indices& units : on_top) follow(units);
    make_steps();  // of what hangs from the mosaic
    sequence_.mosaic = std::move(mosaic);
    return std::move(sequence_);
  }

 private:
  void follow(const Indices& units) {
    if (units.empty()) return;
    if (planning_->options->is_listing) return add({.units = units, .camera = planning_->options->camera});
    // A model with no steps is one step.
    const bool is_kept = units.size() <= (assembly_->own_steps.size() > 1 ? most_in_an_own_step : 1);
    if (is_kept && !has_mechanical_steps_) {
      tell_order_of(units);
      keep(units);
    } else if (is_kept) {
      order().admit(units);
      const std::size_t first_picture = sequence_.steps.size();
      keep(order().place_if_held(units));
      hang_inner_units(first_picture);
    } else {
      planning_->need_room_for(units.size() / step_size_);
      order().admit(units);
    }
    make_steps();
  }

  void make_steps() {
    while (const auto group = order_ ? order_->next(step_size_) : std::nullopt) {
      Step step = place_what_is_seen(*group, sequence_.parts, cameras_);
      fill_up(step, *group);
      add(std::move(step));
      hang_inner_units(sequence_.steps.size() - 1);
    }
  }

  // What hangs inside a dome cannot be reached once its level is closed, so it goes on together with what holds it.
  void hang_inner_units(std::size_t first_picture) {
    for (;;) {
      Indices hanging;
      for (const Step& picture : std::span(sequence_.steps).subspan(first_picture)) {
        for (const std::uint32_t unit : picture.units)
          std::ranges::copy(order().hanging_from(unit), std::back_inserter(hanging));
      }
      std::ranges::sort(hanging);
      hanging.erase(std::unique(hanging.begin(), hanging.end()), hanging.end());
      hanging = cameras_.hidden_from_below(sequence_.parts, std::move(hanging));
      if (hanging.empty()) return;
      hanging.resize(std::min(hanging.size(), step_size_));
      const std::uint32_t first_part = sequence_.steps[first_picture].first_part;
      std::vector<draw::Part> in_hand(sequence_.parts.begin() + first_part, sequence_.parts.end());
      Cameras cameras = cameras_;
      cameras.settle_on({-45, planning_->options->camera.longitude});
      Step step = place_what_is_seen({hanging, true}, in_hand, cameras);
      step.continues = true;
      step.first_in_hand = first_part;
      add(std::move(step));
    }
  }

  // In several pictures, if no one shows it all.
  void keep(std::span<const std::uint32_t> units) {
    for (bool continues = false; !units.empty(); continues = true) {
      const Cameras::Sight sight = sight_of_first(units);
      const std::span shown = units.first(sight.shares.size());
      add({.units = {shown.begin(), shown.end()},
           .camera = sight.camera,
           .continues = continues,
           .is_cut_open = sight.is_cut_open});
      units = units.subspan(shown.size());
    }
  }

  // Of as many of them as one picture can show.
  Cameras::Sight sight_of_first(std::span<const std::uint32_t> units) {
    const auto sight_of = [&](std::size_t count) {
      return cameras_.best(sequence_.parts, {units.begin(), units.begin() + static_cast<std::ptrdiff_t>(count)}, false);
    };
    Cameras::Sight whole = sight_of(units.size());
    if (units.size() == 1 || (whole.shows_all() && whole.camera.latitude >= 0)) return whole;
    Cameras::Sight sight = sight_of(1);
    // What the step itself covers could be seen from below, but is better shown before it is covered.
    const auto will_do = [&, is_first_below = sight.camera.latitude < 0](const Cameras::Sight& more) {
      const auto is_higher = [&](std::uint32_t unit) {
        return level_of(*assembly_, unit) < level_of(*assembly_, units[0]) - 1;
      };
      return more.shows_all() && (is_first_below || more.camera.latitude >= 0 ||
                                  std::ranges::none_of(units.first(more.shares.size()), is_higher));
    };
    if (will_do(whole)) return whole;
    for (std::size_t too_many = units.size(); sight.shows_all() && sight.shares.size() + 1 < too_many;) {
      Cameras::Sight more = sight_of((sight.shares.size() + too_many) / 2);
      if (will_do(more)) {
        sight = std::move(more);
      } else {
        too_many = more.shares.size();
      }
    }
    // Rather than begin a level that it cannot finish, the picture ends before it.
    std::size_t count = sight.shares.size();
    const double next_level = level_of(*assembly_, units[count]);
    while (count > 0 && std::abs(level_of(*assembly_, units[count - 1]) - next_level) < 1) --count;
    return count == 0 || count == sight.shares.size() ? sight : sight_of(count);
  }

  Step place_what_is_seen(const BuildingOrder::Group& group, std::vector<draw::Part>& built, const Cameras& cameras) {
    Cameras::Sight sight = cameras.best(built, group.units, group.hangs);
    if (!sight.shows(0)) sight = cameras.best(built, {group.units[0]}, group.hangs);
    Step step{
        .units = {group.units[0]}, .camera = sight.camera, .is_held = group.is_held, .is_cut_open = sight.is_cut_open};
    for (std::size_t unit = 1; unit < sight.shares.size(); ++unit) {
      if (sight.shows(unit)) step.units.push_back(group.units[unit]);
    }
    place(step.units, step);
    return step;
  }

  void place(const Indices& units, Step& step) {
    for (const std::uint32_t unit : units) {
      step.is_between |= order().is_between(unit);
      order().place(unit);
    }
  }

  void fill_up(Step& step, const BuildingOrder::Group& group) {
    while (step.units.size() < too_few_for_a_step && !step.is_cut_open) {
      const std::optional<BuildingOrder::Group> more = order().next(step_size_);
      if (!more || more->hangs != group.hangs || more->is_held != group.is_held) break;
      Indices all = step.units;
      all.insert(all.end(), more->units.begin(), more->units.end());
      if (all.size() > step_size_ || !order().are_near(all[0], more->units[0]) ||
          !cameras_.from(step.camera, sequence_.parts, all).shows_all())
        break;
      place(more->units, step);
      step.units = std::move(all);
    }
  }

  // Finding the links takes time, and a model with good steps of its own never needs them.
  BuildingOrder& order() {
    if (order_) return *order_;
    Indices unit_of_part;
    for (std::uint32_t unit = 0; unit < assembly_->units.size(); ++unit)
      unit_of_part.resize(assembly_->units[unit].end_part, unit);
    const inspect::FlatModel flat(*planning_->model, assembly_->placed);
    std::vector<inspect::Link> links = inspect::find_links(flat, unit_of_part, *planning_->catalogue, *planning_->work);
    for (inspect::Link& link : links) link = {unit_of_part[link.first], unit_of_part[link.second], link.kind};
    const ldraw::Matrix turn = draw::turn_for({0, planning_->options->camera.longitude});
    order_.emplace(*assembly_, links, ldraw::Vector{turn[6], turn[7], turn[8]});
    for (const Step& step : sequence_.steps) tell_order_of(step.units);
    return *order_;
  }

  void tell_order_of(const Indices& placed) {
    if (!order_) return;
    order_->admit(placed);
    for (const std::uint32_t unit : placed) order_->place(unit);
  }

  void add(Step step) {
    step.first_part = static_cast<std::uint32_t>(sequence_.parts.size());
    for (const std::uint32_t unit : step.units)
      std::ranges::copy(assembly_->parts_of(assembly_->units[unit]), std::back_inserter(sequence_.parts));
    step.end_part = static_cast<std::uint32_t>(sequence_.parts.size());
    if (!step.square && !step.first_in_hand) cameras_.settle_on(step.camera);
    planning_->work->now("making the steps", planning_->units_placed, planning_->units);
    planning_->work->poll();
    planning_->units_placed += step.units.size();
    ++planning_->steps;
    planning_->need_room_for(0);
    sequence_.steps.push_back(std::move(step));
  }

  const Assembly* assembly_;
  Planning* planning_;
  std::size_t step_size_;
  bool has_mechanical_steps_;  // nobody has tried them, so a part that hangs must still wait for what it hangs from
  Cameras cameras_;
  std::optional<BuildingOrder> order_;
  Sequence sequence_;
};

}  // namespace

void refuse_pages(std::uint64_t max_pages, std::uint64_t pages) {
  const std::string message =
      pages == 0
          ? format("these instructions would have more pages than the limit of {}", grouped(max_pages))
          : format("these instructions would have {}, and the limit is {}", counted(pages, "page"), grouped(max_pages));
  throw Failure(
      ExitStatus::WrongProgram,
      naming(Setting::MaxPages, past_limit(message, "make the model smaller, or raise the limit with {}", {})));
}

std::vector<Sequence> plan(const Assemblies& assemblies, ldraw::Model& model, parts::Catalogue& catalogue,
                           inspect::Work& work, const PlanOptions& options) {
  Planning planning{&model, &catalogue, &options, &work};
  for (const Assembly& assembly : assemblies.all) planning.units += assembly.units.size();
  std::vector<Sequence> sequences;
  for (const Assembly& assembly : assemblies.all) {
    const bool may_be_mosaic = &assembly == &assemblies.all.back() && !options.is_listing;
    sequences.push_back(
        Planner(assembly, planning)
            .plan(may_be_mosaic ? find_mosaic(assembly, assemblies.lots, model, catalogue) : std::nullopt));
  }
  return sequences;
}

}  // namespace llang::instructions

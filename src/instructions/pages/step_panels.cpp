#include "instructions/pages/step_panels.hpp"

#include <cmath>
#include <utility>

#include "instructions/steps/cameras.hpp"

namespace llang::instructions {
namespace {

// In points to an LDraw unit. At the least, studs lie 2.4 mm apart, and can still be counted. Life size is 1.13.
constexpr double least_scale = 0.34;
constexpr double close_scale = 0.45;
constexpr double comfortable_scale = 0.52;
constexpr double reading_scale = 0.55;
constexpr double most_scale = 1.1;

constexpr double picture_gap = 6;
constexpr pdf::Font remark_font{8, signal_red};

std::string side_seen(const Camera& camera, const Camera& usual) {
  const double turn = std::remainder(camera.longitude - usual.longitude, 360);
  const std::string side = std::abs(turn) > 135 ? "the back"
                           : turn > 45          ? "the right"
                           : turn < -45         ? "the left"
                                                : "the front";
  return camera.latitude < 0 ? "below, at " + side : camera.latitude > usual.latitude + 20 ? "above" : side;
}

}  // namespace

std::vector<std::size_t> unit_starts(const Assembly& assembly, const Step& step, std::size_t first) {
  std::vector<std::size_t> starts;
  starts.reserve(step.units.size());
  for (const std::uint32_t unit : step.units)
    starts.push_back(std::exchange(first, first + assembly.parts_of(assembly.units[unit]).size()));
  return starts;
}

const geometry::Box& StepPanels::extent_after(const Step& step) {
  auto known = std::ranges::find(extents_, step.camera, &Extent::camera);
  if (known == extents_.end()) known = extents_.insert(known, {step.camera});
  known->box.add(draw::extent_of(std::span(sequence_->parts).first(step.end_part).subspan(known->parts), step.camera));
  known->parts = step.end_part;
  return known->box;
}

std::string StepPanels::remarks_on(const Step& step) {
  if (step.first_in_hand) return "Fix these under the new parts, in your hand. Then put all of them on the model.";
  std::string remarks;
  const auto add = [&](const std::string& remark) { remarks += (remarks.empty() ? "" : " ") + remark; };
  const bool has_turned = std::exchange(last_, step.camera) != step.camera && step.first_part > 0;
  if (has_turned && step.camera == usual_) add("Turn the model back.");
  if (step.camera != usual_)
    add((has_turned ? "Turn the model: seen from " : "Seen from ") + side_seen(step.camera, usual_) + ".");
  if (step.is_cut_open) add("The model is shown cut open.");
  const bool is_last = &step == &sequence_->steps.back();
  if (!is_last && (&step + 1)->first_in_hand) add("Do the next picture before you put these on.");
  if (step.is_between) add("A part goes between two others: lift the upper one.");
  if (!step.is_held) add("Nothing was found to hold this yet.");
  return remarks;
}

Panel StepPanels::head(const Step& step, const std::string& number, double width) {
  Panel panel;
  panel.text({0, -3}, number, step_number_font);
  const double left = std::max(panel.width() + 7, 20.0);
  panel.put({left, 0}, parts_->box(*assembly_, step, width - left));
  return panel;
}

// The new parts and what is around them, with a small picture of the whole that marks the place.
Panel StepPanels::close_up(Pictures::Subject subject, const geometry::Box& whole, const geometry::Box& added,
                           pdf::Size room) {
  constexpr pdf::Size room_for_whole{84, 56};
  constexpr double surroundings = 2 * parts::stud_width;
  const Pictures::Subject overview{subject.parts, subject.camera, {}, least_scale, {}, subject.style};
  room.height = std::max(room.height - room_for_whole.height - picture_gap, room.height / 2);
  subject.scale = std::min(close_scale, scale_to_fit(added.grown(surroundings), room));
  const pdf::Size all = size_at(whole, subject.scale);
  subject.size = {std::min(room.width, all.width), std::min(room.height, all.height)};
  const std::array half{subject.size.width / subject.scale / 2, subject.size.height / subject.scale / 2};
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const double play = std::max(0.0, whole.extent(axis) / 2 + surroundings / 4 - half[axis]);
    subject.middle[axis] = std::clamp(added.middle()[axis], whole.middle()[axis] - play, whole.middle()[axis] + play);
  }
  Panel panel;
  panel.picture({0, 0}, pictures_->add(subject));
  panel.rectangle({0, 0, subject.size.width, subject.size.height}, {.stroke = signal_red, .line_width = 0.5});

  const Pictures::Picture map = pictures_->add_whole(overview, room_for_whole);
  const double map_scale = std::min(least_scale, scale_to_fit(whole, room_for_whole));
  const pdf::Point corner{std::max(0.0, subject.size.width - map.size.width), subject.size.height + 3};
  const auto on_map = [&](std::size_t axis, double side) {
    return (std::clamp(subject.middle[axis] + side * half[axis], whole.least[axis], whole.most[axis]) -
            whole.least[axis]) *
               map_scale +
           1.5;
  };
  panel.picture(corner, map);
  panel.rectangle(
      {corner.x + on_map(0, -1), corner.y + on_map(1, -1), on_map(0, 1) - on_map(0, -1), on_map(1, 1) - on_map(1, -1)},
      {.stroke = signal_red, .line_width = 0.6});
  return panel;
}

Panel StepPanels::building(const Step& step, const std::string& number) {
  std::span built = std::span(sequence_->parts).first(step.end_part);
  const geometry::Box added = draw::extent_of(built.subspan(step.first_part), step.camera);
  const std::size_t new_parts = step.end_part - step.first_part;
  built = built.subspan(step.first_in_hand.value_or(0));
  if (step.is_cut_open) built = pictures_->keep(cut_open(built, built.size() - new_parts, step.camera));
  const geometry::Box whole = built.size() < step.end_part ? draw::extent_of(built, step.camera) : extent_after(step);
  const std::string remarks = remarks_on(step);
  // Two rows fit a page, unless a box is very full.
  const auto start = [&](double width) {
    Panel panel = head(step, number, width);
    panel.paragraph({0, panel.height() + 2}, remarks, remark_font, width, 3);
    const double room = pages_->height() / 2 - 9 - panel.height() - picture_gap;
    return std::pair{std::move(panel), pdf::Size{width, std::max(room, pages_->height() / 4)}};
  };
  auto [panel, room] = start(pages_->half_width());
  const bool is_whole_too_small = scale_to_fit(whole, room) < least_scale;
  const bool is_box_too_high = panel.height() > pages_->height() / 4;
  if (is_whole_too_small || is_box_too_high) {
    auto wide = start(pages_->width());
    const bool needs_width =
        scale_to_fit(whole, wide.second) >= least_scale || added.extent(0) * close_scale > room.width - 30;
    if (needs_width || is_box_too_high) std::tie(panel, room) = std::move(wide);
  }

  // Three rows fit if the picture can spare the height.
  const pdf::Size lower{room.width, room.height - pages_->height() / 6 - 2};
  const double natural = std::min(most_scale, scale_to_fit(whole, room));
  if (lower.height > 0 && scale_to_fit(whole, lower) >= std::min(natural, comfortable_scale)) room = lower;

  const double fitting = scale_to_fit(whole, room);
  Pictures::Subject subject{built, step.camera, whole.middle(), std::min(most_scale, fitting)};
  subject.size = size_at(whole, subject.scale);
  subject.style.old_parts = built.size() - new_parts;
  subject.style.outlined = unit_starts(*assembly_, step, subject.style.old_parts);
  Panel picture;
  // Coming closer is of no use if the new parts are spread over much of the model.
  if (fitting < least_scale && scale_to_fit(added, room) > 1.7 * fitting) {
    picture = close_up(subject, whole, added, room);
  } else {
    picture.picture({0, 0}, pictures_->add(subject));
  }
  const pdf::Point corner{(room.width - picture.width()) / 2, panel.height() + picture_gap};
  panel.put(corner, std::move(picture));
  panel.grow_to({room.width, 0});
  return std::move(panel);
}

std::vector<Panel> StepPanels::lines_of_parts(const Step& step, double width) {
  std::span rest = std::span(sequence_->parts).first(step.end_part).subspan(step.first_part);
  std::vector<std::size_t> lengths;
  geometry::Box line;
  for (std::size_t first = 0; const std::uint32_t unit : step.units) {
    const std::size_t count = assembly_->parts_of(assembly_->units[unit]).size();
    const geometry::Box own = draw::extent_of(rest.subspan(std::exchange(first, first + count), count), step.camera);
    line.add(own);
    if (lengths.empty() || line.extent(0) * reading_scale > width) {
      lengths.push_back(0);
      line = own;
    }
    lengths.back() += count;
  }
  std::vector<Panel> lines;
  for (const std::size_t length : lengths) {
    const Pictures::Subject subject{.parts = rest.first(length),
                                    .camera = step.camera,
                                    .scale = lengths.size() == 1 ? 1 : reading_scale,
                                    .sharpness = 3};
    lines.emplace_back().picture({0, 0}, pictures_->add_whole(subject, {width, pages_->height() / 4}));
    rest = rest.subspan(length);
  }
  return lines;
}

std::vector<Panel> StepPanels::statement(const Step& step, const std::string& number, const std::string& words) {
  const double left = std::max(36.0, pdf::text_width(number, step_number_font) + 4);
  const double width = pages_->width() - left;
  std::vector<Panel> rows = lines_of_parts(step, width);
  Panel& last = rows.back();
  last.paragraph({0, last.height() + 2}, words, {10}, width, 12);
  // The box goes beside a short statement, and beneath a long one.
  const bool is_short = rows.size() == 1 && last.width() + 12 < width / 2;
  const pdf::Point corner = is_short ? pdf::Point{width / 2, 0} : pdf::Point{0, last.height() + 4};
  Panel box = parts_->box(*assembly_, step, width - corner.x);
  if (box.height() > pages_->height() / 4 && !is_short) {
    rows.push_back(std::move(box));
  } else {
    last.put(corner, std::move(box));
  }
  for (Panel& row : rows) {
    Panel indented;
    if (&row == &rows.front()) indented.text({0, -3}, number, step_number_font);
    indented.put({left, 0}, std::move(row));
    indented.grow_to({pages_->width(), 0});
    row = std::move(indented);
  }
  return rows;
}

}  // namespace llang::instructions

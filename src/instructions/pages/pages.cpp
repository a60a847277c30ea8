#include "instructions/pages/pages.hpp"

#include <utility>

#include "instructions/steps/plan.hpp"

namespace llang::instructions {
namespace {

constexpr double points_in_an_inch = 72;
constexpr double points_in_a_millimetre = points_in_an_inch / 25.4;
constexpr double page_margin = 34;
constexpr double foot_height = 12;
constexpr double step_gap = 16;

}  // namespace

Pages::Pages(Paper paper)
    : paper_(paper == Paper::A4 ? pdf::Size{210 * points_in_a_millimetre, 297 * points_in_a_millimetre}
                                : pdf::Size{8.5 * points_in_an_inch, 11 * points_in_an_inch}) {}

double Pages::width() const { return paper_.width - 2 * page_margin; }
double Pages::half_width() const { return (width() - step_gap) / 2; }
double Pages::height() const { return paper_.height - 2 * page_margin - foot_height; }

void Pages::turn() {
  end_row();
  is_full_ = true;
}

void Pages::add_heading(Panel heading) {
  end_row();
  heading_ = std::move(heading);
}

void Pages::add_step(Panel step) {
  const bool is_narrow = step.width() <= half_width() + 0.01;
  step.grow_to({0, (is_narrow ? 2 : 1) * height() / most_steps_on_a_page - step_gap});
  if (is_narrow && left_step_) {
    const double row_height = std::max(left_step_->height(), step.height());
    left_step_->rectangle({width() / 2, 0, 0.5, row_height}, {.fill = rule_grey});
    left_step_->put({half_width() + step_gap, 0}, std::move(step));
    return end_row();
  }
  end_row();
  left_step_ = std::move(step);
  if (!is_narrow) end_row();
}

void Pages::add_row(Panel row) {
  end_row();
  place(std::move(row), false);
}

void Pages::end_row() {
  if (left_step_) place(*std::exchange(left_step_, {}), true);
}

void Pages::place(Panel row, bool is_step) {
  const bool has_rule = is_step && !heading_;
  if (heading_) {
    heading_->put({0, heading_->height() + step_gap / 2}, std::move(row));
    row = *std::exchange(heading_, {});
    is_step = true;
  }
  const double gap = is_step ? step_gap : step_gap / 2;
  if (std::exchange(is_full_, false) || pages_.back().height() + gap + row.height() > height()) {
    return pages_.emplace_back().put({0, 0}, std::move(row));
  }
  Panel& page = pages_.back();
  const double top = page.height() + gap;
  if (has_rule) page.rectangle({0, top - gap / 2, width(), 0.5}, {.fill = rule_grey});
  page.put({0, top}, std::move(row));
}

std::size_t Pages::count() {
  end_row();
  return pages_.size();
}

void Pages::write(pdf::Document& document, const std::vector<pdf::ImageId>& images, const std::string& title) const {
  constexpr pdf::Font foot_font{8, grey};
  for (std::size_t page = 0; page < pages_.size(); ++page) {
    document.new_page();
    pages_[page].write(document, images, {page_margin, page_margin});
    if (page == 0) continue;
    Panel foot;
    foot.paragraph({0, 0}, title, foot_font, half_width(), 1);
    foot.text({width(), 0}, "Page " + std::to_string(page + 1), foot_font, pdf::Align::right);
    foot.write(document, images, {page_margin, page_margin + height() + foot_height / 2});
  }
}

}  // namespace llang::instructions

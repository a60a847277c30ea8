#pragma once

#include <optional>
#include <string>
#include <vector>

#include "instructions/pages/panel.hpp"
#include "llang/drawing_options.hpp"

namespace llang::instructions {

// Fills pages with panels, row by row.
class Pages {
 public:
  explicit Pages(Paper paper);

  // Within the margins.
  [[nodiscard]] double width() const;
  [[nodiscard]] double half_width() const;
  [[nodiscard]] double height() const;
  [[nodiscard]] pdf::Size paper() const { return paper_; }

  // What is added next starts a page.
  void turn();
  // It stays with what comes next.
  void add_heading(Panel heading);
  // With a rule above it. Two that are narrow enough share a row.
  void add_step(Panel step);
  void add_row(Panel row);

  // Once all is added.
  std::size_t count();
  // The first page is the cover, and has no foot.
  void write(pdf::Document& document, const std::vector<pdf::ImageId>& images, const std::string& title) const;

 private:
  void end_row();
  void place(Panel row, bool is_step);

  pdf::Size paper_;
  std::vector<Panel> pages_;
  bool is_full_ = true;
  std::optional<Panel> heading_;
  std::optional<Panel> left_step_;
};

}  // namespace llang::instructions

#include "check/findings.hpp"

#include <algorithm>
#include <iterator>

#include "base/files.hpp"

namespace llang::check {

void Findings::mark(const ldraw::Document& document, std::uint32_t part) {
  marks_.push_back({display_name(document.path), document.parts[part].line.number});
}

void Findings::move_into(Report& report) {
  limit_.note_left_out(warnings_);
  std::ranges::move(warnings_, std::back_inserter(report.diagnostics));
  std::ranges::move(marks_, std::back_inserter(report.marks));
}

}  // namespace llang::check

#include "check/findings.hpp"

#include <algorithm>
#include <iterator>

#include "base/format.hpp"

namespace llang::check {

void Findings::mark(const ldraw::Document& document, std::uint32_t part) {
  marks_.push_back({display_name(document.path), document.parts[part].line.number});
}

void Findings::move_into(Report& report) {
  for (const auto& [code, kind] : kinds_) {
    if (kind.positions.size() <= limits::messages) continue;
    warnings_[kind.last_shown].notes.push_back(
        format("note: {} of this kind not shown", counted(kind.positions.size() - limits::messages, "more warning")));
  }
  std::ranges::move(warnings_, std::back_inserter(report.diagnostics));
  std::ranges::move(marks_, std::back_inserter(report.marks));
}

}  // namespace llang::check

#pragma once

#include <string>

#include "base/warning_limit.hpp"
#include "check/check.hpp"
#include "tree/tree.hpp"

namespace llang::check {

// Gathers the warnings of a check, and no more of one kind than anyone would read.
class Findings {
 public:
  // `make` gives the warning. It is called only if that is shown, since finding a place costs as much as its step.
  template <typename Make>
  void add(const std::string& code, tree::Position at, const Make& make) {
    if (!limit_.admits(code, at)) return;
    warnings_.push_back(make());
    warnings_.back().code = code;
  }

  void mark(const ldraw::Document& document, std::uint32_t part);
  void move_into(Report& report);

 private:
  WarningLimit limit_;
  Diagnostics warnings_;
  std::vector<FaultyLine> marks_;
};

}  // namespace llang::check

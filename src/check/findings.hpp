#pragma once

#include <map>
#include <set>
#include <string>

#include "base/limits.hpp"
#include "check/check.hpp"
#include "syntax/tree.hpp"

namespace llang::check {

// Gathers the warnings of a check, and no more of one kind than anyone would read.
class Findings {
 public:
  // `make` gives the warning. It is called only if that is shown, since finding a place costs as much as its step.
  template <typename Make>
  void add(const std::string& code, syntax::Position at, const Make& make) {
    Kind& kind = kinds_[code];
    // A submodel that serves both as brackets and as commands is met twice.
    if (!kind.positions.insert(at).second || kind.positions.size() > limits::messages) return;
    kind.last_shown = warnings_.size();
    warnings_.push_back(make());
    warnings_.back().code = code;
  }

  void mark(const ldraw::Document& document, std::uint32_t part);
  void move_into(Report& report);

 private:
  struct Kind {
    std::set<syntax::Position> positions;
    std::size_t last_shown = 0;
  };

  std::map<std::string, Kind> kinds_;
  Diagnostics warnings_;
  std::vector<FaultyLine> marks_;
};

}  // namespace llang::check

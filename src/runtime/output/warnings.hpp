#pragma once

#include <map>
#include <string>

#include "llang/host.hpp"
#include "runtime/values/cursor.hpp"

namespace llang::runtime {

// Passes a run's warnings on to its host.
class Warnings {
 public:
  Warnings(const syntax::Program& program, Host& host) : program_(&program), host_(&host) {}

  // Gives it the place that the run is at. Only the first few of each code are passed on.
  void give(Diagnostic warning) {
    constexpr std::size_t most_of_a_kind = 20;
    if (++counts_by_code_[warning.code] > most_of_a_kind) return;
    warning.place = here();
    host_->warn(warning);
  }

  [[nodiscard]] Place here() const { return program_->source->locate(cursor.at); }

 private:
  const syntax::Program* program_;
  Host* host_;
  std::map<std::string, std::size_t> counts_by_code_;
};

}  // namespace llang::runtime

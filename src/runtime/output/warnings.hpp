#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "base/warning_limit.hpp"
#include "llang/host.hpp"
#include "runtime/values/cursor.hpp"

namespace llang::runtime {

// Passes a run's warnings on to its host, each with the place that the run is at, and only the first few of a code.
class Warnings {
 public:
  Warnings(const tree::Program& program, Host& host) : program_(&program), host_(&host) {}

  // For one that says something new each time, such as which part is unknown.
  void give(Diagnostic warning) {
    if (!limit_.admits(warning.code, given_)) return;
    ++given_;
    pass_on(std::move(warning));
  }

  // For a slip in the program: once for each place. `make` gives the message and the help, if they are wanted.
  using Wording = std::pair<std::string, std::string>;
  template <typename Make>
  void give_once(const char* code, const Make& make) {
    if (!limit_.admits(code, cursor.at)) return;
    const auto is_the_same = [code, place = here()](const Diagnostic& known) {
      return known.code == code && describe(known.place) == describe(place);
    };
    if (std::ranges::any_of(program_->warnings, is_the_same)) return;  // it was plain before the run
    auto [message, help] = make();
    pass_on(warning(code, std::move(message), std::move(help)));
  }

  [[nodiscard]] Place here() const { return program_->source->locate(cursor.at); }

 private:
  static constexpr std::size_t most_of_a_kind = 20;

  void pass_on(Diagnostic warning) {
    warning.place = here();
    host_->warn(warning);
  }

  const tree::Program* program_;
  Host* host_;
  WarningLimit limit_{most_of_a_kind};
  std::uint64_t given_ = 0;  // stands for a place, so that each is a new one
};

}  // namespace llang::runtime

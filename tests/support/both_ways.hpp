#pragma once

#include <string>

#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::test {

// With specialised nodes and without. Output, messages and exit status must all be the same.
inline Outcome run_both_ways(const std::string& source, Setup setup = {}) {
  INFO(source);
  setup.options.seed = 1;
  setup.options.arguments = {"12"};
  Outcome specialised = run_text(source, setup);
  setup.options.specialise = false;
  const Outcome general = run_text(source, setup);
  REQUIRE(transcript(specialised) == transcript(general));
  REQUIRE(specialised.status == general.status);
  return specialised;
}

// Only code that can run more than once is specialised, so the commands go into a loop.
inline std::string in_a_loop(const std::string& commands) {
  return transcript(run_both_ways("for once in 1 {\n" + commands + "\n}"));
}

}  // namespace llang::test

#pragma once

#include <rapidcheck.h>

#include <sstream>

#include "support/catch.hpp"

namespace llang::test {

// The seed is fixed here, so that no environment can make a run differ.
template <typename Property>
void check_property(const Property& property) {
  rc::detail::TestParams params;
  params.seed = 20'260'101;
  params.maxSuccess = 150;
  params.maxSize = 60;
  const rc::detail::TestResult result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, params);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  INFO(report.str());
  CHECK(result.is<rc::detail::SuccessResult>());
}

inline int any_below(std::size_t bound) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, static_cast<int>(bound)));
}

}  // namespace llang::test

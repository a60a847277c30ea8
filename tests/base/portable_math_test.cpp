#include "base/portable_math.hpp"

#include <cmath>

#include "support/catch.hpp"

namespace llang::test {
namespace {

using Precise = long double;

// Where a long double is no longer than a double, it has an error of its own.
constexpr double allowed = sizeof(Precise) > sizeof(double) ? 0.505 : 1;

double last_places_off(double result, Precise truth) {
  return static_cast<double>(std::abs(result - truth)) /
         (std::nextafter(std::abs(result), HUGE_VAL) - std::abs(result));
}

// Evenly spread, but on no grid.
double spread(int index, double least, double greatest) {
  return least + (greatest - least) * std::fmod(index * 0.6180339887498949, 1);
}

}  // namespace

TEST_CASE("each function gives the double nearest to the true result") {
  for (int index = 1; index <= 2000; ++index) {
    const double angle = spread(index, -1, 1);
    const double positive = spread(index * 7, 0, 3);
    const double power = spread(index * 3, -100, 100);
    CAPTURE(angle, positive, power);
    CHECK(last_places_off(portable::sin(angle), std::sin(Precise(angle))) <= allowed);
    CHECK(last_places_off(portable::cos(angle), std::cos(Precise(angle))) <= allowed);
    CHECK(last_places_off(portable::tan(angle), std::tan(Precise(angle))) <= allowed);
    CHECK(last_places_off(portable::atan2(angle, power / 50), std::atan2(Precise(angle), Precise(power / 50))) <=
          allowed);
    CHECK(last_places_off(portable::exp(power), std::exp(Precise(power))) <= allowed);
    CHECK(last_places_off(portable::log(positive), std::log(Precise(positive))) <= allowed);
    CHECK(last_places_off(portable::pow(positive, power), std::pow(Precise(positive), Precise(power))) <= allowed);
  }
}

TEST_CASE("exact results are exact, and the ends of the range hold") {
  CHECK(portable::pow(10, 23) == 1e23);
  CHECK(portable::pow(10, -5) == 1e-5);
  CHECK(portable::pow(-2, 101) == -0x1p101);
  CHECK(portable::pow(2, -1074) == 0x1p-1074);
  CHECK(portable::pow(0, 0) == 1);
  CHECK(portable::pow(-1, 1e308) == 1);
  CHECK(portable::pow(0.5, 1e308) == 0);
  CHECK(std::isinf(portable::pow(2, 1024)));
  CHECK(std::isinf(portable::pow(0, -1)));
  CHECK(std::isnan(portable::pow(-8, 0.5)));
  CHECK(portable::log(1) == 0);
  CHECK(portable::log(1000, 10) == 3);
  CHECK(portable::log(0x1p-1074, 2) == -1074);
  CHECK(portable::atan2(0, 0) == 0);
  CHECK(portable::atan2(1e308, -1e308) == 2.356194490192345);
  CHECK(portable::atan2(-1e-320, 1e-320) == -0.7853981633974483);
}

}  // namespace llang::test

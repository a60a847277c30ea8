#include "platform/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <stdexcept>
#include <thread>
#include <vector>

#include "support/catch.hpp"

namespace llang::test {

TEST_CASE("parallel work does each number once") {
  const std::size_t count = GENERATE(0U, 1U, 2U, 10'000U);
  std::vector<std::atomic<int>> times(count);
  platform::in_parallel(count, [&](std::size_t number) { ++times.at(number); });
  CHECK(static_cast<std::size_t>(std::count(times.begin(), times.end(), 1)) == count);
}

TEST_CASE("two cores work at once, and only the calling thread comes between") {
  const std::size_t threads = std::clamp(std::thread::hardware_concurrency(), 1U, 2U);
  std::atomic<std::size_t> started{0};
  std::vector<std::thread::id> between;
  platform::in_parallel(
      threads,
      [&](std::size_t) {
        for (++started; started < threads;) std::this_thread::yield();
      },
      [&](std::size_t) { between.push_back(std::this_thread::get_id()); });
  CHECK(between == std::vector{std::this_thread::get_id()});
}

TEST_CASE("an exception ends parallel work, and reaches the caller") {
  // It would never end otherwise.
  const auto work = [](std::size_t number) {
    if (number == 100) throw std::runtime_error("at 100");
  };
  CHECK_THROWS_WITH(platform::in_parallel(SIZE_MAX, work), "at 100");
  const auto stop = [](std::size_t) { throw std::runtime_error("stopped"); };
  CHECK_THROWS_WITH(platform::in_parallel(
                        SIZE_MAX, [](std::size_t) {}, stop),
                    "stopped");
}

TEST_CASE("parallel work within parallel work stays on its thread") {
  std::atomic<int> stayed{0};
  platform::in_parallel(8, [&](std::size_t) {
    const std::thread::id outer = std::this_thread::get_id();
    platform::in_parallel(1000, [&](std::size_t) { stayed += std::this_thread::get_id() == outer ? 1 : 0; });
  });
  CHECK(stayed == 8000);
}

}  // namespace llang::test

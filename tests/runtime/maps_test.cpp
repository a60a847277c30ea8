// Maps, held against std::map, and with keys and sizes that could make them slow or large.

#include "runtime/values/maps.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "runtime/machine.hpp"
#include "runtime/values/keys.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/texts.hpp"
#include "support/catch.hpp"
#include "support/properties.hpp"
#include "support/running.hpp"

namespace llang::runtime {
namespace {

// Hashing a list looks out for Ctrl-C, which is otherwise only done within a run.
class WithoutRequests {
 public:
  WithoutRequests() { cursor.requests = &none_; }
  WithoutRequests(const WithoutRequests&) = delete;
  WithoutRequests& operator=(const WithoutRequests&) = delete;
  ~WithoutRequests() { cursor.requests = nullptr; }

 private:
  Requests none_;
};

Value list_of_numbers(std::initializer_list<std::int64_t> numbers) {
  Value list = new_list();
  for (const std::int64_t number : numbers) append_item(list, View::integer(number));
  return list;
}

// One of the several ways to write the key that is known by that number.
Value some_spelling_of(int key) {
  const std::array spellings{Value(View::integer(key)), Value(View::real(key)), make_text("0" + std::to_string(key))};
  const Value& number = spellings[static_cast<std::size_t>(test::any_below(spellings.size()))];
  if (key % 3 == 0) return number;
  return key % 3 == 1 ? make_text("key" + std::to_string(key)) : make_list({&number, 1});
}

// A map, and what it should hold.
struct ModelledMap {
  Value map = new_map();
  std::map<int, std::int64_t> values;
  std::vector<int> order;

  void set(int key, std::int64_t value) {
    const Value spelling = some_spelling_of(key);
    assign_item(map, {&spelling, 1}, View::integer(value));
    if (values.insert_or_assign(key, value).second) order.push_back(key);
  }

  void remove(int key) {
    remove_key(map, some_spelling_of(key));
    values.erase(key);
    std::erase(order, key);
  }

  void require_agreement(int keys) const {
    RC_ASSERT(as_map(map).size() == values.size());
    for (int key = 0; key < keys; ++key) {
      const Value* const found = as_map(map).find(some_spelling_of(key));
      RC_ASSERT((found != nullptr ? found->integer() : -1) == (values.contains(key) ? values.at(key) : -1));
    }
    std::vector<std::int64_t> visited;
    std::vector<std::int64_t> due;
    for (const Map::Entry entry : as_map(map)) visited.push_back(entry.value.integer());
    due.reserve(order.size());
    for (const int key : order) due.push_back(values.at(key));
    RC_ASSERT(visited == due);
  }
};

TEST_CASE("a map agrees with std::map, keeps its order, and leaves its copies alone") {
  const WithoutRequests outside_a_run;
  test::check_property([] {
    const int keys = 1 + test::any_below(70);
    ModelledMap current;
    ModelledMap copy;
    std::int64_t serial = 0;
    // Each round has its own share of removals, so that the map both fills and drains.
    for (int round = 0; round < 4; ++round) {
      const int removals = test::any_below(11);
      for (int change = 0; change < keys; ++change) {
        const int key = test::any_below(static_cast<std::size_t>(keys));
        if (test::any_below(10) < removals) {
          current.remove(key);
        } else {
          current.set(key, ++serial);
        }
      }
      current.require_agreement(keys);
      copy.require_agreement(keys);
      copy = current;
    }
  });
}

TEST_CASE("keys that follow a pattern are spread over the slots") {
  const WithoutRequests outside_a_run;
  using Pattern = std::function<Value(std::int64_t)>;
  std::vector<Pattern> patterns{
      [](std::int64_t n) {
        return list_of_numbers({n % 16, n / 16 % 16, n / 256});
      },
      [](std::int64_t n) {
        return list_of_numbers({n, -n});
      },
      [](std::int64_t n) {
        return list_of_numbers({n % 64 << 32, n / 64 << 32});
      },
      [](std::int64_t n) { return make_text("word" + std::to_string(n)); },
      [](std::int64_t n) { return make_text("a" + std::to_string(n) + " and the same long ending"); },
      [](std::int64_t n) { return View::real(static_cast<double>(n) + 0.5); },
      [](std::int64_t n) { return parse_number(std::to_string(n + 1) + std::string(70, '0')); }};
  for (const int bits : {0, 8, 13, 32, 50})
    patterns.emplace_back([bits](std::int64_t n) { return View::integer(n << bits); });
  for (const Pattern& pattern : patterns) {
    constexpr std::int64_t keys = 4096;
    std::vector<bool> is_taken(2 * keys);
    std::int64_t steps = 0;
    for (std::int64_t n = 0; n < keys; ++n) {
      std::size_t slot = fingerprint_of(pattern(n)).hash() % is_taken.size();
      for (; is_taken[slot]; ++steps) slot = (slot + 1) % is_taken.size();
      is_taken[slot] = true;
    }
    INFO("pattern " << &pattern - patterns.data());
    CHECK(steps < keys * 2 / 3);  // random slots would take half a step each
  }
}

TEST_CASE("keys at the edges of what a fingerprint holds stay apart") {
  CHECK(transcript(test::run_text(R"(
    edges = [sign * pow(2, bits) + by for bits in [61, 62, 63, 64] for sign in [1, -1] for by in [-1, 0, 1]]
    edges += [0, -1, null, char(0), char(0) "a", "a", "a" char(0), char(127), char(128), char(1) char(0), "\u{e9}", "i"]
    edges += ["abcdefghi", "bbcdefghi", "aabcdefghi", "cabcdefghi", [0], [null], ["a"], [null, null]]
    m = [edges[i]: i for i in len(edges)]
    print values(m) == range(len(edges)) and [m[key] for key in edges] == values(m))")) == "true\n");
}

std::string within_two_megabytes(const std::string& source) {
  test::Setup setup;
  setup.options.max_memory = 2'000'000;
  return transcript(test::run_text(source, setup));
}

TEST_CASE("a map counts towards the limit on memory") {
  CHECK(within_two_megabytes("m = [:]; for i in 100000 { m[i] = i }").find("--max-memory") != std::string::npos);
}

TEST_CASE("removed keys give their room back") {
  CHECK(within_two_megabytes("m = [:]; for i in 100000 { m[i] = i; m = remove(m, i - 3) }; print m") ==
        "99997:99997 99998:99998 99999:99999\n");
}

// A copy would pass the limit on memory.
TEST_CASE("a key is removed in place") {
  CHECK(within_two_megabytes("def without(map, key) { return remove(map, key) }\n"
                             "m = [:]; for i in 16000 { m[i] = i }; ballast = fill(50000, 0)\n"
                             "m = remove(m, 1); m = without(m, 2); m = [m]; m[0] = remove(m[0], 3); print len(m[0])") ==
        "15997\n");
}

TEST_CASE("maps and keys that were doubled 50 times are compared and looked up, and refused as text") {
  const std::string doubled = "a = 1; b = 1; for i in 50 { a = [1: a, 2: a]; b = [2: b, 1: b] }\n";
  CHECK(within_two_megabytes(doubled + "print a == b") == "true\n");
  CHECK(within_two_megabytes(doubled + "print a").find("--max-memory") != std::string::npos);
  CHECK(within_two_megabytes("a = 1; b = 1; for i in 50 { a = [a, a]; b = [b, b] }; m = [a: 7]; print m[b]") == "7\n");
}

}  // namespace
}  // namespace llang::runtime

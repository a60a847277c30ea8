// A short cut may miss, but what it gives must be just what the general function gives.

#include "runtime/specialise/fast_paths.hpp"

#include <vector>

#include "runtime/builtins/builtins.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"
#include "support/catch.hpp"

namespace llang::runtime {
namespace {

std::vector<Value> awkward_values() {
  std::vector<Value> values{Value(), View::null(), View::boolean(true), View::boolean(false), new_list(), new_list()};
  append_item(values.back(), View::integer(5));
  for (const char* const digits : {"0",
                                   "1",
                                   "2",
                                   "3",
                                   "7",
                                   "8",
                                   "12",
                                   "62",
                                   "63",
                                   "64",
                                   "65",
                                   "90",
                                   "97",
                                   "126",
                                   "200",
                                   "999999",
                                   "1000000",
                                   "3037000500",
                                   "9007199254740993",
                                   "4611686018427387904",
                                   "9223372036854775807",
                                   "9223372036854775808",
                                   "0.0",
                                   "0.5",
                                   "0.49999999999999994",
                                   "2.0",
                                   "2.5",
                                   "9007199254740992.0",
                                   "4611686018427387000.0",
                                   "9223372036854775808.0"}) {
    values.push_back(parse_number(digits));
    values.push_back(negate(values.back()));
  }
  values.emplace_back(View::real(1e308));
  for (const char* const text : {"a", "7", "0", ":", "12", "012", "-3", "2.5", "ab"}) {
    values.push_back(make_text(text));
    static_cast<void>(as_number(values.back()));  // so that it knows what it spells
  }
  return values;
}

// Counts a hit, unless the short cut missed.
template <typename General>
void check_short_cut(View quick, View first, View second, const General& general, int& hits) {
  if (quick.is(Mark::Missed)) return;
  ++hits;
  const Value expected = general();
  const bool are_zeros = quick.is(Kind::Real) && expected.is(Kind::Real) && quick.real() == expected.real();
  if (quick.is_same(expected) || are_zeros) return;
  FAIL("from " << show(first) << " and " << show(second) << " comes " << show(quick) << ", not " << show(expected));
}

void check_pairs(View (*short_cut)(View, View), const std::function<Value(View, View)>& general) {
  const std::vector<Value> values = awkward_values();
  int hits = 0;
  for (const Value& left : values) {
    for (const Value& right : values) {
      check_short_cut(
          short_cut(left, right), left, right, [&] { return general(left, right); }, hits);
    }
    CHECK(short_cut(left, short_cuts::missed()).is(Mark::Missed));
    CHECK(short_cut(short_cuts::missed(), left).is(Mark::Missed));
  }
  CHECK(short_cut(short_cuts::missed(), short_cuts::missed()).is(Mark::Missed));
  CHECK(hits > 0);
}

template <typename ShortCut>
View of_two(View left, View right) {
  return ShortCut::of(left, right);
}

template <typename ShortCut>
void check_operator(Operator operation) {
  check_pairs(of_two<ShortCut>, [operation](View left, View right) { return apply(operation, left, right); });
}

template <typename ShortCut>
void check_of_two(BuiltInFunction builtin) {
  check_pairs(of_two<ShortCut>, [builtin](View left, View right) {
    return builtin(std::array<Value, 2>{left, right});
  });
}

template <typename ShortCut>
void check_of_one(BuiltInFunction general) {
  int hits = 0;
  for (const Value& value : awkward_values()) {
    check_short_cut(
        ShortCut::of(value), value, View(),
        [&] {
          return general({&value, 1});
        },
        hits);
  }
  CHECK(ShortCut::of(short_cuts::missed()).is(Mark::Missed));
  CHECK(hits > 0);
}

TEST_CASE("the short cuts of the operators agree") {
  check_operator<short_cuts::Plus>(Operator::Plus);
  check_operator<short_cuts::Minus>(Operator::Minus);
  check_operator<short_cuts::Times>(Operator::Times);
  check_operator<short_cuts::Divide>(Operator::Divide);
  check_operator<short_cuts::Remainder>(Operator::Remainder);
  check_operator<short_cuts::Equals>(Operator::Equals);
  check_operator<short_cuts::Less>(Operator::Less);
  check_operator<short_cuts::Greater>(Operator::Greater);
  check_operator<short_cuts::Item>(Operator::Item);
  check_operator<short_cuts::Paint>(Operator::Paint);
  check_of_one<short_cuts::Negate>([](Arguments given) { return negate(given[0]); });
  check_of_one<short_cuts::Truth>([](Arguments given) { return Value(View::boolean(is_true(given[0]))); });
}

TEST_CASE("the short cuts of the built-ins agree") {
  check_of_two<short_cuts::Extreme<short_cuts::Less>>(builtin_min);
  check_of_two<short_cuts::Extreme<short_cuts::Greater>>(builtin_max);
  check_of_two<short_cuts::Bitwise<std::bit_and<>>>(builtin_bitand);
  check_of_two<short_cuts::Bitwise<std::bit_or<>>>(builtin_bitor);
  check_of_two<short_cuts::Bitwise<std::bit_xor<>>>(builtin_bitxor);
  check_of_two<short_cuts::Shift>(builtin_shift);
  check_of_two<short_cuts::Power>(builtin_pow);
  check_of_one<short_cuts::Length>(builtin_len);
  check_of_one<short_cuts::Absolute>(builtin_abs);
  check_of_one<short_cuts::SquareRoot>(builtin_sqrt);
  check_of_one<short_cuts::Whole<false>>(builtin_floor);
  check_of_one<short_cuts::Whole<true>>(builtin_round);
  check_of_one<short_cuts::Code>(builtin_code);
  check_of_one<short_cuts::Character>(builtin_char);
}

}  // namespace
}  // namespace llang::runtime

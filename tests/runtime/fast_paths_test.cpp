// A fast path may miss, but what it gives must be just what the general function gives.

#include "runtime/nodes/fast_paths.hpp"

#include <vector>

#include "base/override.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/parts.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"
#include "support/catch.hpp"

namespace llang::runtime {
namespace {

using PlainBuiltIn = Value (*)(Arguments);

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
                                   "405",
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
  values.push_back(new_text());
  values.push_back(builtin_dict({}));
  values.push_back(
      builtin_dict(std::array<Value, 4>{View::integer(12), View::integer(1), make_text("ab"), View::null()}));
  values.push_back(builtin_vec(std::array<Value, 2>{View::integer(1), View::real(2.5)}));
  for (const View second : {View::integer(2), View::real(2), View::real(1e200), View::integer(INT64_MAX)}) {
    values.push_back(builtin_vec(std::array<Value, 2>{second, second}));
    values.push_back(make_list(std::array<Value, 2>{View::integer(2), second}));
  }
  for (const char* const text : {"a", "7", "0", ":", "12", "012", "-3", "2.5", "ab", "ac", "bb", "abc"}) {
    values.push_back(make_text(text));
    static_cast<void>(as_number(values.back()));  // so that it knows what it spells
    values.push_back(make_argument(text));
  }
  return values;
}

// Counts a hit, unless the fast path missed.
template <typename General>
void check_fast_path(View quick, View first, View second, const General& general, int& hits) {
  if (quick.is(Kind::Unset)) return;
  ++hits;
  const Value expected = general();
  const bool are_zeros = quick.is(Kind::Real) && expected.is(Kind::Real) && quick.real() == expected.real();
  if (quick.is_same(expected) || are_zeros) return;
  FAIL("from " << show(first) << " and " << show(second) << " comes " << show(quick) << ", not " << show(expected));
}

void check_pairs(View (*fast_path)(View, View), const std::function<Value(View, View)>& general) {
  const std::vector<Value> values = awkward_values();
  int hits = 0;
  for (const Value& left : values) {
    for (const Value& right : values) {
      check_fast_path(
          fast_path(left, right), left, right, [&] { return general(left, right); }, hits);
    }
    CHECK(fast_path(left, fast::missed()).is(Kind::Unset));
    CHECK(fast_path(fast::missed(), left).is(Kind::Unset));
  }
  CHECK(fast_path(fast::missed(), fast::missed()).is(Kind::Unset));
  CHECK(hits > 0);
}

template <typename FastPath>
View of_two(View left, View right) {
  return FastPath::of(left, right);
}

template <typename FastPath>
void check_operator(Operator operation) {
  check_pairs(of_two<FastPath>, [operation](View left, View right) { return apply(operation, left, right); });
}

template <typename FastPath>
void check_of_two(PlainBuiltIn builtin) {
  check_pairs(of_two<FastPath>, [builtin](View left, View right) {
    return builtin(std::array<Value, 2>{left, right});
  });
}

template <typename FastPath>
void check_of_one(PlainBuiltIn general) {
  int hits = 0;
  for (const Value& value : awkward_values()) {
    check_fast_path(
        FastPath::of(value), value, View(),
        [&] {
          return general({&value, 1});
        },
        hits);
  }
  CHECK(FastPath::of(fast::missed()).is(Kind::Unset));
  CHECK(hits > 0);
}

template <typename FastPath>
struct ByWayOfDouble {
  static View of(View number) {
    return fast::FromReal::of(FastPath::of(number.kind() <= Kind::Real ? fast::plain_real(number) : fast::missed_real));
  }
};

TEST_CASE("the fast paths of the operators agree") {
  const Requests none;  // comparing lists looks out for Ctrl-C
  const Override polled(cursor.requests, &none);
  check_operator<fast::Plus>(Operator::Plus);
  check_operator<fast::Minus>(Operator::Minus);
  check_operator<fast::Times>(Operator::Times);
  check_operator<fast::Divide>(Operator::Divide);
  check_operator<fast::Remainder>(Operator::Remainder);
  check_operator<fast::Equals>(Operator::Equals);
  check_operator<fast::Less>(Operator::Less);
  check_operator<fast::Greater>(Operator::Greater);
  check_operator<fast::Item>(Operator::Item);
  check_operator<fast::AnyItem>(Operator::Item);
  check_operator<fast::Lookup>(Operator::Item);
  check_operator<fast::Member>(Operator::Item);
  check_pairs(
      [](View left, View right) { return fast::SameWord::is_word(right) ? fast::SameWord(right).of(left) : View(); },
      [](View left, View right) { return apply(Operator::Equals, left, right); });
  check_of_one<fast::IsEmpty>([](Arguments given) { return Value(View::boolean(are_equal(given[0], View::null()))); });
  check_of_one<fast::IsEmpty>([](Arguments given) { return Value(View::boolean(are_equal(given[0], new_list()))); });
  // A run's table of parts knows which colours its models define.
  const partmap::PartMap map;
  PartTable parts(map);
  cursor.parts = &parts;
  check_operator<fast::Paint>(Operator::Paint);
  cursor.parts = nullptr;
  check_of_one<fast::Negate>([](Arguments given) { return negate(given[0]); });
  check_of_one<fast::Truth>([](Arguments given) { return Value(View::boolean(is_true(given[0]))); });
}

TEST_CASE("the fast paths of the built-ins agree") {
  check_of_two<fast::Extreme<fast::Less>>(builtin_min);
  check_of_two<fast::Extreme<fast::Greater>>(builtin_max);
  check_of_two<fast::Bitwise<std::bit_and<>>>(builtin_bitand);
  check_of_two<fast::Bitwise<std::bit_or<>>>(builtin_bitor);
  check_of_two<fast::Bitwise<std::bit_xor<>>>(builtin_bitxor);
  check_of_two<fast::Shift>(builtin_shift);
  check_of_two<fast::OfNumbers<fast::Power, fast::Power>>(builtin_pow);
  check_of_two<fast::Has>(builtin_has);
  check_of_two<fast::Unpack>(builtin_unpack);
  check_of_two<fast::Dot>(builtin_dot);
  check_of_one<fast::Norm>(builtin_norm);
  check_of_one<fast::Length>(builtin_len);
  check_of_one<fast::Absolute>(builtin_abs);
  check_of_one<ByWayOfDouble<fast::SquareRoot>>(builtin_sqrt);
  check_of_one<ByWayOfDouble<fast::Sine<0>>>(builtin_sin);
  check_of_one<ByWayOfDouble<fast::Sine<1>>>(builtin_cos);
  check_of_one<fast::Whole<false>>(builtin_floor);
  check_of_one<fast::Whole<true>>(builtin_round);
  check_of_one<fast::Code>(builtin_code);
  check_of_one<fast::Character>(builtin_char);
}

}  // namespace
}  // namespace llang::runtime

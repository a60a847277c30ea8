// A number of about 32 digits, held as the sum of two doubles, with nothing but +, -, * and / of doubles.
//
// A sum or a product of two doubles loses a little when it is rounded, and that loss is itself a double that can be
// worked out exactly. So 1e20 + 1 is {1e20, 1}: `high` is the rounded result, and `low` is what rounding left out.
#pragma once

namespace llang {

struct DoubleDouble {
  double high = 0;
  double low = 0;
};

constexpr DoubleDouble exact_sum(double left, double right) {
  const double sum = left + right;
  const double share_of_right = sum - left;
  return {sum, (left - (sum - share_of_right)) + (right - share_of_right)};
}

// The same but quicker, for when it is known which is larger.
constexpr DoubleDouble ordered_sum(double larger, double smaller) {
  const double sum = larger + smaller;
  return {sum, smaller - (sum - larger)};
}

// Into halves of 26 bits, any two of which multiply exactly. The number must be below 1e300.
constexpr DoubleDouble halves_of(double number) {
  const double shifted = number * (0x1p27 + 1);
  const double high = shifted - (shifted - number);
  return {high, number - high};
}

constexpr DoubleDouble exact_product(double left, double right) {
  const DoubleDouble a = halves_of(left);
  const DoubleDouble b = halves_of(right);
  const double product = left * right;
  return {product, ((a.high * b.high - product) + a.high * b.low + a.low * b.high) + a.low * b.low};
}

constexpr DoubleDouble operator-(DoubleDouble number) { return {-number.high, -number.low}; }

constexpr DoubleDouble operator+(DoubleDouble left, DoubleDouble right) {
  const DoubleDouble sum = exact_sum(left.high, right.high);
  return ordered_sum(sum.high, sum.low + (left.low + right.low));
}

constexpr DoubleDouble operator-(DoubleDouble left, DoubleDouble right) { return left + -right; }

constexpr DoubleDouble operator*(DoubleDouble left, DoubleDouble right) {
  const DoubleDouble product = exact_product(left.high, right.high);
  return ordered_sum(product.high, product.low + (left.high * right.low + left.low * right.high));
}

constexpr DoubleDouble operator/(DoubleDouble left, DoubleDouble right) {
  const double first = left.high / right.high;
  return ordered_sum(first, (left - right * DoubleDouble{first}).high / right.high);
}

}  // namespace llang

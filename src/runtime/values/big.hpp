#pragma once

#include <boost/multiprecision/gmp.hpp>

#include "runtime/values/value.hpp"

// Integers of any size. Few files include this, since it is slow to compile.
namespace llang::runtime {

using BigInteger = boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;

// Of an Integer or a Big.
BigInteger to_big(View integer);
// An Integer if it fits one. Fails past the limit on digits.
Value from_big(BigInteger number);
// Fails if a result of about that many bits is certain to pass the limit, before it is worked out.
void require_bits(double bits);
std::size_t bits_in(const BigInteger& number);

}  // namespace llang::runtime

#pragma once

#include <deque>

#include "runtime/specialise/term.hpp"

namespace llang::runtime {

// Rewrites a sampled term for the kinds that it usually saw. If `x` was a real, `i` an integer and `n` an argument,
//
//     x * i + n / 2     becomes     FromReal(AsReal(x) * ToReal(i) + ToReal(CachedInteger(n) / 2))
//
// where "*" and "+" work on doubles and "/" on integers. A wrong guess is safe, since the typed term then misses. So
// that two integers are never added as doubles, one operand of each such operator insists on a real.
class Typing {
 public:
  // Constants that it makes go into `constants`.
  explicit Typing(std::deque<Value>& constants) : constants_(&constants) {}

  // The result lives as long as this does.
  const Term& typed(const Term& term) { return *view(term); }
  // Whether an inlined function has yet to be defined, so that no result may be used.
  [[nodiscard]] bool is_too_early() const { return is_too_early_; }

 private:
  const Term* view(const Term& term);
  const Term* number(const Term& term);
  const Term* item(const Term& term);
  const Term* item_at(Layout layout, const Term& container, const Term* index);
  const Term* less(const Term& left, const Term& right);
  const Term* equality(const Term& term);
  const Term* as_double(const Term& term, bool may_be_integer);
  const Term* real_operation(const Term& term);
  const Term& through_calls(const Term& term);
  const Term* constant(View value);
  const Term* make(Term::Form form, const Term* left, const Term* right = nullptr, const Term* third = nullptr);

  std::deque<Value>* constants_;
  std::deque<Term> terms_;
  bool is_too_early_ = false;
};

}  // namespace llang::runtime

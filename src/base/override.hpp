#pragma once

#include <type_traits>
#include <utility>

namespace llang {

// Gives a variable another value for as long as it lives.
template <typename Value>
class Override {
 public:
  Override(Value& target, std::type_identity_t<Value> value)
      : target_(&target), before_(std::exchange(target, std::move(value))) {}
  Override(const Override&) = delete;
  Override& operator=(const Override&) = delete;
  ~Override() { *target_ = std::move(before_); }

 private:
  Value* target_;
  Value before_;
};

}  // namespace llang

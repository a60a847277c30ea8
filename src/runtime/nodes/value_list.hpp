#pragma once

#include "runtime/nodes/node.hpp"

namespace llang::runtime {

// The values of some operands, from left to right. A few need no allocation.
class ValueList {
 public:
  explicit ValueList(Operands operands) {
    for (const Operand& operand : operands) values_.push_back(operand.get());
  }

  [[nodiscard]] std::span<Value> values() { return {values_.data(), values_.size()}; }

 private:
  Array<Value, 6> values_;
};

}  // namespace llang::runtime

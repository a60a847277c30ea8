#pragma once

#include <string>
#include <string_view>

#include "runtime/values/value.hpp"
#include "tree/tree.hpp"

// What the operators do with values of every kind. The walker's fast paths must agree with these.
namespace llang::runtime {

bool is_true(View value);
bool are_equal(View left, View right);
// In place, if nothing else holds `left`.
void add_into(Value& left, View right);
Value negate(View value);
Value apply(tree::Operator operation, View left, View right);

// Fails with "cannot work out 1 + 2: `reason`".
[[noreturn, gnu::cold]] void refuse_operands(tree::Operator operation, View left, View right, std::string_view reason,
                                             std::string help);

}  // namespace llang::runtime

#include "runtime/builtins/builtins.hpp"

#include <array>

#include "runtime/machine.hpp"

namespace llang::runtime {

BuiltInFunction builtin_function(std::uint32_t id) {
#define LLANG_CALLER(name, ...)                                       \
  [](auto& machine, Arguments arguments) -> Value {                   \
    if constexpr (requires { builtin_##name(machine, arguments); }) { \
      return builtin_##name(machine, arguments);                      \
    } else {                                                          \
      return builtin_##name(arguments);                               \
    }                                                                 \
  },
  static constexpr std::array<BuiltInFunction, tree::builtins.size()> functions{LLANG_BUILTINS(LLANG_CALLER)};
#undef LLANG_CALLER
  return functions[id];
}

}  // namespace llang::runtime

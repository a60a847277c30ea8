#pragma once

#include <optional>
#include <string>

#include "llang/diagnostic.hpp"

namespace llang::runtime {

// A run-time error. Whoever raises it need not know where: the walker has noted that.
struct RuntimeError {
  std::string message;
  std::string help;
  std::optional<Setting> setting;  // as in a Diagnostic
};

[[noreturn, gnu::cold]] void fail(std::string message, std::string help = {}, std::optional<Setting> setting = {});

}  // namespace llang::runtime

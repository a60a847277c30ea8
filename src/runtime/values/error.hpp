#pragma once

#include <string>

namespace llang::runtime {

// A run-time error. Whoever raises it need not know where: the walker has noted that.
struct Fault {
  std::string message;
  std::string help;
};

[[noreturn, gnu::cold]] void fail(std::string message, std::string help = {});

}  // namespace llang::runtime

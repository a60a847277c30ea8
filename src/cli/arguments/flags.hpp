#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cli/arguments/options.hpp"

namespace llang::cli {

// A flag and its value, as they were typed.
struct GivenFlag {
  std::string_view name;
  std::string value;
};

struct Flag {
  std::string_view name;
  char letter;             // 0 if it has no short form
  std::string_view value;  // what --help calls it; empty for a switch
  std::string_view does;
  void (*apply)(const GivenFlag& given, Options& options);
};

// The one table of flags, in the order of --help.
std::span<const Flag> flags();

}  // namespace llang::cli

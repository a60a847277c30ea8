#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace llang {

// What a program's call of option(...) offers its user. Values are spelt as RunOptions::option_values takes them.
struct Option {
  enum class Kind : std::uint8_t { Integer, Real, Boolean, Text, Part };

  std::string name;
  Kind kind = Kind::Text;
  std::string default_value;
  std::string value;  // in this run
  std::string least;  // both are empty unless it has a range
  std::string most;
  std::vector<std::string> choices;  // empty unless it must be one of them
};

}  // namespace llang

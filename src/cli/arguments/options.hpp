#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "llang/interpreter.hpp"

namespace llang::cli {

struct Command;

// A call of lrun, as its words were understood.
struct Options {
  const Command* command = nullptr;
  std::string operand;  // the word after the command: mostly a program's path
  std::optional<std::string> output;
  std::optional<Format> format;
  std::optional<InventoryFormat> inventory_format;
  std::optional<std::string> input;
  std::optional<std::string> disguise_as;
  std::optional<std::string> library;
  LoadOptions load;
  RunOptions run;          // but for its input and format
  InspectOptions inspect;  // but for its most parts
  DrawingOptions drawing;  // but for its title and its most parts
  bool watch = false;
  bool view = false;
  bool help = false;
  bool version = false;
  bool verbose = false;

  // Whether the name after -o ends so, in any letter case.
  [[nodiscard]] bool output_ends_with(std::string_view ending) const;
  // The files that the call names for reading; "-" is standard input.
  [[nodiscard]] std::vector<std::string> named_files() const;
};

// The words after the command's name. Throws a Failure for a wrong call.
Options parse_options(std::span<const std::string> words);

[[noreturn]] void refuse_call(std::string message, std::string help = "lrun --help lists the commands and options");

}  // namespace llang::cli

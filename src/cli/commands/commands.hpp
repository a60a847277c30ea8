#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "llang/diagnostic.hpp"

namespace llang::cli {

class Context;

struct Command {
  enum class Operand : std::uint8_t { FileAndArguments, File, Model, OptionalWord };

  std::string_view name;  // empty for a run
  Operand operand;
  std::string_view usage;
  std::string_view does;
  std::string_view flags;  // their names, between spaces; every command also takes the common ones
  // When it returns, with any status, what it wrote is delivered: the file of -o is replaced, rendered or shown. When
  // it throws a Failure, that file stays as it was.
  ExitStatus (*perform)(Context& context);
  // Calls of a program with this name are older than the command, so such a file in the current folder still runs.
  bool yields_to_file = false;

  [[nodiscard]] bool takes(std::string_view flag) const;
  // "lrun check", or "a run"
  [[nodiscard]] std::string label() const;
};

// The one table of commands. The first is a run.
std::span<const Command> commands();

// Each is a file in commands/.
ExitStatus run_command(Context& context);
ExitStatus check_command(Context& context);
ExitStatus inspect_command(Context& context);
ExitStatus inventory_command(Context& context);

}  // namespace llang::cli

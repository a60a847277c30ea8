#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <vector>

namespace llang {

// Where something stands, in the terms of an editor. Numbers count from 1; 0 and "" mean unknown.
struct Place {
  std::string file;
  std::uint32_t line = 0;
  std::uint32_t column = 0;  // in the text form only
  std::string submodel;      // empty in a main model
  std::uint32_t step = 0;
  std::string excerpt;         // the step in words, or the line of text
  std::size_t mark_begin = 0;  // the bytes of the excerpt to underline
  std::size_t mark_size = 0;
};

enum class Severity : std::uint8_t { Error, Warning };

// What a user can set, and each client has a name of its own for.
enum class Setting : std::uint8_t { IncludeFolders, Input, MaxMemory, MaxPages, MaxParts, MaxSteps, Strength };

struct Diagnostic {
  Severity severity = Severity::Error;
  std::string message;
  std::string help;
  Place place;
  std::vector<std::string> notes;
  std::string code;  // a stable name for a kind of warning, such as "never-assigned"
  // If set, the last "{}" in the help stands for its name, until the door fills that in.
  std::optional<Setting> setting;
};

using Diagnostics = std::vector<Diagnostic>;

Diagnostic error(std::string message, std::string help = {}, Place place = {});
// An error whose code is "limit": nothing is wrong with the file but its size.
Diagnostic past_limit(std::string message, std::string help, Place place);
Diagnostic warning(std::string code, std::string message, std::string help = {}, Place place = {});
// naming(Setting::MaxParts, error("too many parts", "raise the limit with {}"))
Diagnostic naming(Setting setting, Diagnostic diagnostic);

// The whole message, ending in a newline, with nothing in it that a terminal would obey.
std::string render(const Diagnostic& diagnostic, bool colour = false);
// `ship.ldr:41, submodel "hull", step 3`
std::string describe(const Place& place);

enum class ExitStatus : std::uint8_t { Success = 0, WrongProgram = 1, WrongCall = 2, Interrupted = 130 };

// Ends a command. Every error that a user can cause travels as one of these.
class Failure : public std::exception {
 public:
  Failure(ExitStatus exit_status, Diagnostics reasons);
  Failure(ExitStatus exit_status, Diagnostic reason);

  [[nodiscard]] const char* what() const noexcept override;

  ExitStatus status;
  Diagnostics diagnostics;
};

}  // namespace llang

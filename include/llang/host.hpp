#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "llang/diagnostic.hpp"
#include "llang/files.hpp"
#include "llang/option.hpp"
#include "llang/requests.hpp"

namespace llang {

// An interpreter's only way to the world: files, output, messages and interruption. Whatever one of these functions
// throws ends the work, and passes through it to the caller.
class Host {
 public:
  Host() = default;
  Host(const Host&) = delete;
  Host& operator=(const Host&) = delete;
  virtual ~Host() = default;

  virtual FileSystem& files() = 0;
  // Where in files() the LDraw parts library is: a folder or a zip. It is asked once at most, when a part needs it.
  virtual std::optional<std::string> library_path() { return std::nullopt; }
  // The next piece of the result.
  virtual void write(std::string_view bytes) = 0;
  virtual void warn(const Diagnostic& warning) = 0;
  // A line of trace, debug(...) or final values, without its line end. It is safe for a terminal.
  virtual void note(std::string_view line) = 0;
  // The answer to Requests::Progress: "12 parts printed, at tower.l:3".
  virtual void progress(std::string_view /*work*/) {}
  // The first time that a run asks for each of its program's options.
  virtual void option(const Option& /*option*/) {}
  // What this host's users call a setting, such as a flag or a menu.
  [[nodiscard]] virtual std::string name_of(Setting setting) const = 0;

  Requests requests;
};

}  // namespace llang

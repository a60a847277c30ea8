#pragma once

#include <string>
#include <string_view>

#include "cli/options.hpp"
#include "llang/diagnostic.hpp"

namespace llang::cli {

// Standard error.
class Messages {
 public:
  explicit Messages(ColourChoice colour = ColourChoice::Auto);
  Messages(const Messages&) = delete;
  Messages& operator=(const Messages&) = delete;
  ~Messages() { clear_progress(); }

  void choose(ColourChoice colour);
  void report(const Diagnostic& diagnostic);
  void report(const Diagnostics& diagnostics);
  // A line without its end. Names in it must have been made printable().
  void note(std::string_view line);

  // On a terminal only: one line, which the next one or any message replaces.
  void show_progress(std::string_view line);
  void clear_progress();
  // Clears it if output to that file would land on the same line.
  void clear_progress_before(int descriptor);

  // What to say if Ctrl-C ends lrun "while" it does that.
  [[nodiscard]] std::string interrupted(std::string_view doing) const;

 private:
  void put(std::string_view text);

  bool can_redraw_;
  bool has_colour_ = false;
  bool shows_progress_ = false;
};

// The value of an environment variable; empty if it is not set.
std::string environment(const char* name);

}  // namespace llang::cli

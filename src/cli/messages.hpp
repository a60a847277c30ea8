#pragma once

#include <span>
#include <string>
#include <string_view>

#include "llang/diagnostic.hpp"
#include "platform/file.hpp"

namespace llang::cli {

enum class ColourChoice : std::uint8_t { Auto, Always, Never };

// Found apart from the other options, so that it holds for the messages about a wrong call too.
ColourChoice colour_asked_for(std::span<const std::string> words);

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

  [[nodiscard]] bool has_said_anything() const { return has_said_anything_; }

  // On a terminal only: one line, which the next one or any message replaces.
  void show_progress(std::string_view line);
  void clear_progress();
  // Clears it if output to that file would land on the same line.
  void clear_progress_before(const platform::File& file);

  // What to say if Ctrl-C ends lrun "while" it does that.
  [[nodiscard]] std::string interrupted(std::string_view doing) const;

 private:
  void put(std::string_view text);

  bool can_redraw_;
  bool has_colour_ = false;
  bool shows_progress_ = false;
  bool has_said_anything_ = false;
};

}  // namespace llang::cli

#pragma once

#include <atomic>
#include <csignal>
#include <string>

#include "llang/diagnostic.hpp"

namespace llang::cli {

// Ctrl-C and SIGTERM are requests, which patient work may take a moment over. This signal is never kept waiting.
inline constexpr int stop_at_once = SIGUSR1;

void handle_signals();

// The signal that has asked lrun to stop, or 0.
int stop_signal();

// Ends the process as that signal would have.
[[noreturn]] void die_by(int signal);

// Says the last words on standard error, removes every Leftover and exits, without touching the heap.
[[noreturn]] void abandon(std::string_view last_words, ExitStatus status);

// What lrun is doing for as long as this lives, and so what a request to stop does.
class Activity {
 public:
  enum class Stops : std::uint8_t {
    AtOnce,
    // The work polls stop_signal() or attention::Interrupt, and is cut short only if it stays deaf. It also gets
    // attention::Progress, first after a second.
    Patiently,
  };

  Activity(std::string last_words, Stops stops);
  Activity(const Activity&) = delete;
  Activity& operator=(const Activity&) = delete;
  ~Activity();

  [[nodiscard]] std::string_view last_words() const { return last_words_; }
  [[nodiscard]] bool is_patient() const { return stops_ == Stops::Patiently; }

 private:
  std::string last_words_;
  Stops stops_;
  const Activity* outer_;
};

// A temporary file or empty folder, removed with this object or when a signal ends lrun. It need not exist yet.
class Leftover {
 public:
  explicit Leftover(std::string path);
  Leftover(const Leftover&) = delete;
  Leftover& operator=(const Leftover&) = delete;
  ~Leftover();

  [[nodiscard]] const std::string& path() const { return path_; }
  // The newest first, so a folder goes after its files.
  static void remove_all();

 private:
  void remove() const;

  std::string path_;
  std::atomic<Leftover*> older_;
};

}  // namespace llang::cli

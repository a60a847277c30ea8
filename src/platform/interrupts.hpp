// Ctrl-C, and the system's other requests to end.
//
// What one does depends on the innermost Activity. While lrun waits for a file, it says "interrupted while reading x",
// removes its temporary files and exits. While a program runs, it only passes the request on, so that the run can close
// its model and say where it was; if the run stays deaf for a second or two, it is cut short in the first way.
#pragma once

#include <atomic>
#include <cstdint>
#include <string>
#include <string_view>

#include "llang/requests.hpp"

namespace llang::platform {

enum class StopRequest : std::uint8_t { None, CtrlC, Terminate };

void handle_interrupts();
// What has asked lrun to stop.
StopRequest stop_request();
// Ends the process in the way in which a Terminate request would have, had lrun not caught it.
[[noreturn]] void obey_termination();
// Removes every TemporaryPath, writes the message to standard error and exits, without touching the heap.
[[noreturn]] void exit_at_once(std::string_view message, int status);

// What lrun is doing, for as long as this lives.
class Activity {
 public:
  // With `requests` the work is given time to stop by itself, and is also asked for its progress, first after a second.
  explicit Activity(std::string message_if_cut_short, Requests* requests = nullptr);
  Activity(const Activity&) = delete;
  Activity& operator=(const Activity&) = delete;
  ~Activity();

  // Null if there is none.
  static const Activity* innermost();
  [[nodiscard]] std::string_view message() const { return message_; }
  [[nodiscard]] Requests* requests() const { return requests_; }

 private:
  std::string message_;
  Requests* requests_;
  const Activity* outer_;
};

// A file or an empty folder, removed with this object or when an interrupt ends lrun. It need not exist yet.
class TemporaryPath {
 public:
  explicit TemporaryPath(std::string path);
  TemporaryPath(const TemporaryPath&) = delete;
  TemporaryPath& operator=(const TemporaryPath&) = delete;
  ~TemporaryPath();

  [[nodiscard]] const std::string& path() const { return path_; }
  // The newest first, so a folder goes after its files.
  static void remove_all();

 private:
  // Each system has its own. A signal handler may call it.
  void remove() const;

  std::string path_;
  std::atomic<TemporaryPath*> older_;
};

// Each system has its own of these two. The first starts or stops the timer that asks the innermost activity for its
// progress. The second returns once no handler on another thread can be reading what has just been unlinked.
void set_progress_timer(bool is_on);
void wait_for_interrupt_handlers();

}  // namespace llang::platform

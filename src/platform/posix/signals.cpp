#include <fcntl.h>
#include <sys/time.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

#include "platform/interrupt_handling.hpp"
#include "platform/interrupts.hpp"
#include "platform/terminal.hpp"

namespace llang::platform {
namespace {

constexpr itimerval ticking{.it_interval = {0, 250'000}, .it_value = {1, 0}};

std::atomic<int> stop_signal{0};
std::atomic<int> ticks_waited{0};

void set_handler(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigfillset(&action.sa_mask);
  sigaction(signal, &action, nullptr);
}

// Room for the end of the model and the message, even if the reader of the pipe has stopped reading.
void widen_pipes() {
#ifdef F_SETPIPE_SZ
  constexpr int widest = 1 << 20;
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) fcntl(stream, F_SETPIPE_SZ, widest);
#endif
}

[[noreturn]] void die_by(int signal) {
  TemporaryPath::remove_all();
  set_handler(signal, SIG_DFL);
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, signal);
  pthread_sigmask(SIG_UNBLOCK, &only, nullptr);
  raise(signal);
  _exit(128 + signal);
}

[[noreturn]] void cut_short(int signal) {
  if (signal != SIGINT) die_by(signal);
  exit_interrupted();
}

void on_stop_signal(int signal) {
  const int saved_errno = errno;
  widen_pipes();
  Requests* const requests = innermost_requests();
  if (requests == nullptr) cut_short(signal);
  stop_signal = signal;
  requests->add(Requests::Interrupt);
  errno = saved_errno;
}

void on_tick(int /*signal*/) {
  if (stop_signal != 0 && ++ticks_waited > most_ticks_to_stop) cut_short(stop_signal);
  Requests* const requests = innermost_requests();
  if (stop_signal == 0 && requests != nullptr) requests->add(Requests::Progress);
}

}  // namespace

void handle_interrupts() {
  // These two come back as errors of the write that caused them.
  for (const int signal : {SIGPIPE, SIGXFSZ}) set_handler(signal, SIG_IGN);
  for (const int signal : {SIGINT, SIGTERM}) set_handler(signal, on_stop_signal);
  // The last is Process::kill's.
  for (const int signal : {SIGQUIT, SIGXCPU, SIGUSR1}) set_handler(signal, die_by);
  set_handler(SIGALRM, on_tick);
  struct sigaction on_hangup {};
  sigaction(SIGHUP, nullptr, &on_hangup);
  if (on_hangup.sa_handler != SIG_IGN) set_handler(SIGHUP, on_stop_signal);  // nohup ignores it
}

StopRequest stop_request() {
  if (stop_signal == 0) return StopRequest::None;
  return stop_signal == SIGINT ? StopRequest::CtrlC : StopRequest::Terminate;
}

void obey_termination() { die_by(stop_signal); }

void exit_at_once(std::string_view message, int status) {
  TemporaryPath::remove_all();
  write_to_standard_error(message);
  _exit(status);
}

void set_progress_timer(bool is_on) {
  const itimerval timer = is_on ? ticking : itimerval{};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

// A handler runs on the thread that it interrupts.
void wait_for_interrupt_handlers() {}

void TemporaryPath::remove() const {
  if (unlink(path_.c_str()) != 0) rmdir(path_.c_str());
}

}  // namespace llang::platform

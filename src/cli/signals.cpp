#include "cli/signals.hpp"

#include <fcntl.h>
#include <sys/time.h>
#include <unistd.h>

#include <cerrno>

#include "base/attention.hpp"
#include "cli/descriptor.hpp"

namespace llang::cli {
namespace {

constexpr itimerval ticking{.it_interval = {0, 250'000}, .it_value = {1, 0}};
// Counted in ticks, not seconds, because a process that a busy machine keeps waiting misses ticks as well.
constexpr int ticks_of_patience = 6;

std::atomic<const Activity*> current_activity{nullptr};
std::atomic<Leftover*> newest_leftover{nullptr};
std::atomic<int> asked_by{0};
std::atomic<int> ticks_waited{0};

void set_handler(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigfillset(&action.sa_mask);
  sigaction(signal, &action, nullptr);
}

void set_ticking(bool is_on) {
  const itimerval timer = is_on ? ticking : itimerval{};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

// Room for the end of the model and the message, even if the reader of the pipe has stopped reading.
void widen_pipes() {
#ifdef F_SETPIPE_SZ
  constexpr int widest = 1 << 20;
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) fcntl(stream, F_SETPIPE_SZ, widest);
#endif
}

void stop_now(int signal) {
  if (signal != SIGINT) die_by(signal);
  const Activity* const activity = current_activity;
  abandon(activity != nullptr ? activity->last_words() : "lrun: error: interrupted\n", ExitStatus::Interrupted);
}

void ask_to_stop(int signal) {
  const int saved_errno = errno;
  widen_pipes();
  const Activity* const activity = current_activity;
  if (activity == nullptr || !activity->is_patient()) stop_now(signal);
  asked_by = signal;
  attention::request(attention::Interrupt);
  errno = saved_errno;
}

void tick(int /*signal*/) {
  if (asked_by == 0) return attention::request(attention::Progress);
  if (++ticks_waited > ticks_of_patience) stop_now(asked_by);
}

}  // namespace

void handle_signals() {
  // These two come back as errors of the write that caused them.
  for (const int signal : {SIGPIPE, SIGXFSZ}) set_handler(signal, SIG_IGN);
  for (const int signal : {SIGINT, SIGTERM}) set_handler(signal, ask_to_stop);
  for (const int signal : {SIGQUIT, SIGXCPU, stop_at_once}) set_handler(signal, die_by);
  set_handler(SIGALRM, tick);
  struct sigaction on_hangup {};
  sigaction(SIGHUP, nullptr, &on_hangup);
  if (on_hangup.sa_handler != SIG_IGN) set_handler(SIGHUP, ask_to_stop);  // nohup ignores it
}

int stop_signal() { return asked_by; }

void die_by(int signal) {
  Leftover::remove_all();
  set_handler(signal, SIG_DFL);
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, signal);
  pthread_sigmask(SIG_UNBLOCK, &only, nullptr);
  raise(signal);
  _exit(128 + signal);
}

void abandon(std::string_view last_words, ExitStatus status) {
  Leftover::remove_all();
  write_all(STDERR_FILENO, last_words);
  _exit(static_cast<int>(status));
}

Activity::Activity(std::string last_words, Stops stops)
    : last_words_(std::move(last_words)), stops_(stops), outer_(current_activity.exchange(this)) {
  if (!is_patient()) return;
  attention::take(attention::Progress);  // left from earlier work
  set_ticking(true);
}

Activity::~Activity() {
  current_activity = outer_;
  if (is_patient()) set_ticking(false);
}

Leftover::Leftover(std::string path) : path_(std::move(path)), older_(newest_leftover.load()) {
  newest_leftover = this;
}

Leftover::~Leftover() {
  remove();
  std::atomic<Leftover*>* link = &newest_leftover;
  while (*link != this) link = &link->load()->older_;
  *link = older_.load();
}

void Leftover::remove_all() {
  for (const Leftover* leftover = newest_leftover; leftover != nullptr; leftover = leftover->older_) leftover->remove();
}

void Leftover::remove() const {
  if (unlink(path_.c_str()) != 0) rmdir(path_.c_str());
}

}  // namespace llang::cli

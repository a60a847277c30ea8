#include "platform/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <system_error>

#include "platform/paths.hpp"
#include "platform/posix/time_zone.hpp"
#include "platform/system.hpp"

#ifdef __linux__
#include <sys/prctl.h>
#endif

extern char** environ;

namespace llang::platform {
namespace {

bool is_command(const std::string& path) { return identity_of(path) && access(path.c_str(), X_OK) == 0; }

std::vector<char*> null_ended(std::vector<std::string>& texts) {
  std::vector<char*> pointers(texts.size() + 1);
  std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

std::vector<std::string> environment_with(std::vector<std::string> variables) {
  for (char** inherited = environ; *inherited != nullptr; ++inherited) {
    const std::string_view variable = *inherited;
    if (variable == own_time_zone) continue;
    const std::string_view name = variable.substr(0, variable.find('=') + 1);
    if (std::ranges::none_of(variables, [&](const std::string& ours) { return ours.starts_with(name); })) {
      variables.emplace_back(variable);
    }
  }
  return variables;
}

}  // namespace

struct Process::Child {
  pid_t id = 0;
};

Process::Process(const Invocation& invocation) : child_(std::make_unique<Child>()) {
  std::vector<std::string> words = invocation.words;
  std::vector<std::string> variables = environment_with(invocation.environment);
  const std::vector<char*> word_pointers = null_ended(words);
  const std::vector<char*> variable_pointers = null_ended(variables);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  if (invocation.is_silenced) posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  if (!invocation.shares_output) posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t ignored_by_lrun;
  sigemptyset(&ignored_by_lrun);
  for (const int signal : {SIGPIPE, SIGXFSZ}) sigaddset(&ignored_by_lrun, signal);
  posix_spawnattr_setsigdefault(&attributes, &ignored_by_lrun);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);

  const int cause =
      posix_spawn(&child_->id, word_pointers[0], &actions, &attributes, word_pointers.data(), variable_pointers.data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (cause != 0) throw std::system_error(cause, std::generic_category());
}

Process::~Process() { poll(); }

std::optional<ProcessEnd> Process::poll() {
  int status = 0;
  if (end_ || waitpid(child_->id, &status, WNOHANG) == 0) return end_;
  end_ = WIFSIGNALED(status) ? ProcessEnd{0, strsignal(WTERMSIG(status))} : ProcessEnd{WEXITSTATUS(status)};
  return end_;
}

void Process::interrupt() {
  if (!poll()) ::kill(child_->id, SIGINT);
}

void Process::terminate() {
  if (!poll()) ::kill(child_->id, SIGTERM);
}

void Process::kill() {
  if (!poll()) ::kill(child_->id, SIGUSR1);
}

std::optional<std::string> find_command(const std::string& name) {
  if (name.find('/') != std::string::npos) return is_command(name) ? std::optional(name) : std::nullopt;
  const std::string folders = environment("PATH");
  for (std::size_t begin = 0, end = 0; begin < folders.size(); begin = end + 1) {
    end = std::min(folders.find(':', begin), folders.size());
    std::string path = folders.substr(begin, end - begin) + '/' + name;
    if (end != begin && is_command(path)) return path;
  }
  return std::nullopt;
}

void follow_parent() {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
}

// Unlike the standard library's, it ends early when a signal comes.
void sleep_for(std::chrono::milliseconds time) { ::poll(nullptr, 0, static_cast<int>(time.count())); }

}  // namespace llang::platform

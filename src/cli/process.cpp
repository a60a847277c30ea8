#include "cli/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "base/format.hpp"
#include "cli/messages.hpp"
#include "cli/signals.hpp"
#include "cli/used_files.hpp"

extern char** environ;

namespace llang::cli {
namespace {

constexpr int poll_milliseconds = 10;

bool is_command(const std::string& path) { return identity_of(path) && access(path.c_str(), X_OK) == 0; }

std::vector<char*> null_ended(std::vector<std::string>& texts) {
  std::vector<char*> pointers(texts.size() + 1);
  std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

std::vector<std::string> environment_with(std::vector<std::string> settings) {
  for (char** inherited = environ; *inherited != nullptr; ++inherited) {
    const std::string_view setting = *inherited;
    const std::string_view name = setting.substr(0, setting.find('=') + 1);
    if (std::ranges::none_of(settings, [&](const std::string& ours) { return ours.starts_with(name); })) {
      settings.emplace_back(setting);
    }
  }
  return settings;
}

}  // namespace

std::optional<std::string> find_command(const std::string& name) {
  if (name.find('/') != std::string::npos) return is_command(name) ? std::optional(name) : std::nullopt;
  const std::string folders = environment("PATH");
  for (std::size_t begin = 0, end = 0; begin < folders.size(); begin = end + 1) {
    end = std::min(folders.find(':', begin), folders.size());
    std::string path = format("{}/{}", folders.substr(begin, end - begin), name);
    if (end != begin && is_command(path)) return path;
  }
  return std::nullopt;
}

pid_t start(const Invocation& invocation) {
  std::vector<std::string> words = invocation.words;
  std::vector<std::string> settings = environment_with(invocation.settings);
  const std::vector<char*> word_pointers = null_ended(words);
  const std::vector<char*> setting_pointers = null_ended(settings);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  if (invocation.log) {
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, invocation.log->c_str(), O_WRONLY | O_CREAT, 0600);
  }
  posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t ignored_by_lrun;
  sigemptyset(&ignored_by_lrun);
  for (const int signal : {SIGPIPE, SIGXFSZ}) sigaddset(&ignored_by_lrun, signal);
  posix_spawnattr_setsigdefault(&attributes, &ignored_by_lrun);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF | (invocation.log ? POSIX_SPAWN_SETPGROUP : 0));

  pid_t child = 0;
  const int cause =
      posix_spawn(&child, word_pointers[0], &actions, &attributes, word_pointers.data(), setting_pointers.data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (cause == 0) return child;
  throw Failure(ExitStatus::WrongCall, error(format("cannot start {}: {}", words[0], std::strerror(cause))));
}

std::optional<std::string> outcome_of(pid_t child) {
  int status = 0;
  if (waitpid(child, &status, WNOHANG) == 0) return std::nullopt;
  if (WIFSIGNALED(status)) return format("was ended by a signal ({})", strsignal(WTERMSIG(status)));
  return WEXITSTATUS(status) == 0 ? "" : format("ended with status {}", WEXITSTATUS(status));
}

std::string run_to_end(const Invocation& invocation) {
  const pid_t child = start(invocation);
  std::optional<std::string> outcome;
  while (!(outcome = outcome_of(child)) && stop_signal() == 0) poll(nullptr, 0, poll_milliseconds);
  if (stop_signal() == 0) return *outcome;
  // A window that the user can see is theirs to close.
  if (invocation.log && !outcome) {
    kill(-child, SIGTERM);
    while (!outcome_of(child)) poll(nullptr, 0, poll_milliseconds);
  }
  throw Failure(ExitStatus::Interrupted, error(format("interrupted while waiting for {}", invocation.words[0])));
}

}  // namespace llang::cli

#include "platform/process.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cwchar>

#include "platform/paths.hpp"
#include "platform/system.hpp"
#include "platform/windows/shell.hpp"
#include "platform/windows/stopping.hpp"
#include "platform/windows/win32.hpp"

namespace llang::platform {
namespace {

// A program gets one line, and splits it itself. A backslash counts as an escape only on the way to a quote, so
// C:\my models\ is written "C:\my models\\".
std::string quoted_word(const std::string& word) {
  if (!word.empty() && word.find_first_of(" \t\n\v\"") == std::string::npos) return word;
  std::string quoted = "\"";
  std::size_t backslashes = 0;
  for (const char byte : word) {
    if (byte == '"') quoted.append(backslashes + 1, '\\');
    backslashes = byte == '\\' ? backslashes + 1 : 0;
    quoted += byte;
  }
  return quoted.append(backslashes, '\\') + '"';
}

std::wstring environment_block(const std::vector<std::string>& additions) {
  std::vector<std::wstring> variables(additions.size());
  std::ranges::transform(additions, variables.begin(), to_utf16);
  wchar_t* const inherited = GetEnvironmentStringsW();
  for (const wchar_t* next = inherited; *next != 0; next += std::wcslen(next) + 1) {
    const std::size_t name_size = std::wstring_view(next).find(L'=', 1) + 1;
    const auto has_its_name = [&](const std::wstring& ours) { return _wcsnicmp(ours.c_str(), next, name_size) == 0; };
    if (std::ranges::none_of(variables, has_its_name)) variables.emplace_back(next);
  }
  FreeEnvironmentStringsW(inherited);
  std::wstring block;
  for (const std::wstring& variable : variables) block.append(variable).push_back(0);
  return block;
}

// A copy that a child can inherit; it is not open if the handle is not.
File for_child(HANDLE handle) {
  HANDLE copy = nullptr;
  if (handle != INVALID_HANDLE_VALUE) {
    DuplicateHandle(GetCurrentProcess(), handle, GetCurrentProcess(), &copy, 0, TRUE, DUPLICATE_SAME_ACCESS);
  }
  return owning(copy);
}

// Never a batch file: cmd.exe would run it, and take its arguments for commands.
std::optional<std::string> program_at(const std::string& path) {
  const bool has_ending = path.size() > 4 && _stricmp(&path[path.size() - 4], ".exe") == 0;
  std::string program = has_ending ? path : path + ".exe";
  return identity_of(program) ? std::optional(std::move(program)) : std::nullopt;
}

}  // namespace

struct Process::Child {
  File process;
  StopChannel channel;
};

Process::Process(const Invocation& invocation) {
  if (invocation.words[0] == windows_shell) {
    open_in_shell(invocation.words.back());
    end_.emplace();
    return;
  }
  const std::wstring program = system_path(invocation.words[0]);
  std::string line = quoted_word(to_utf8(program));
  for (const std::string& word : std::span(invocation.words).subspan(1)) line.append(" ").append(quoted_word(word));

  const File input = for_child(standard_handle(Stream::Input));
  const File errors = invocation.is_silenced ? File() : for_child(standard_handle(Stream::Error));
  const File output = for_child(invocation.shares_output ? standard_handle(Stream::Output) : handle_of(errors));
  STARTUPINFOW start{.cb = sizeof start,
                     .dwFlags = STARTF_USESTDHANDLES,
                     .hStdInput = handle_of(input),
                     .hStdOutput = handle_of(output),
                     .hStdError = handle_of(errors)};
  PROCESS_INFORMATION started{};
  if (CreateProcessW(program.c_str(), to_utf16(line).data(), nullptr, nullptr, TRUE,
                     CREATE_SUSPENDED | CREATE_UNICODE_ENVIRONMENT, environment_block(invocation.environment).data(),
                     nullptr, &start, &started) == 0) {
    throw_last_error();
  }
  child_ = std::make_unique<Child>(Child{owning(started.hProcess), StopChannel(started.dwProcessId)});
  ResumeThread(handle_of(owning(started.hThread)));
}

Process::~Process() = default;

std::optional<ProcessEnd> Process::poll() {
  if (end_ || WaitForSingleObject(handle_of(child_->process), 0) == WAIT_TIMEOUT) return end_;
  DWORD status = 0;
  GetExitCodeProcess(handle_of(child_->process), &status);
  // A crash, such as 0xc0000005, or a missing DLL.
  constexpr DWORD first_exception = 0xC0000000;
  std::array<char, 9> digits{};
  std::to_chars(digits.data(), &digits.back(), status, 16);
  end_ = status < first_exception ? ProcessEnd{static_cast<int>(status)}
                                  : ProcessEnd{0, std::string("exception 0x") + digits.data()};
  return end_;
}

void Process::interrupt() {
  if (child_) SetEvent(handle_of(child_->channel.interrupt));
}

void Process::terminate() {
  if (child_) ReleaseMutex(handle_of(child_->channel.terminate));
}

void Process::kill() {
  if (child_) SetEvent(handle_of(child_->channel.kill));
}

std::optional<std::string> find_command(const std::string& name) {
  if (name == windows_shell) return name;
  if (name.find_first_of("/\\:") != std::string::npos) return program_at(name);
  std::string folders = environment("PATH");
  std::erase(folders, '"');
  for (std::size_t begin = 0, end = 0; begin < folders.size(); begin = end + 1) {
    end = std::min(folders.find(';', begin), folders.size());
    if (end == begin) continue;
    if (auto path = program_at(folders.substr(begin, end - begin).append("\\").append(name))) return path;
  }
  return std::nullopt;
}

void sleep_for(std::chrono::milliseconds time) { Sleep(static_cast<DWORD>(time.count())); }

}  // namespace llang::platform

// Plays the other programs in the tests of lrun.exe:
//   helper hold SHARING FILE    has the file open as a viewer would, until its own input ends; SHARING is FILE_SHARE_
//   bits helper drop EXE [FILE...]   starts the program in a console of its own as Explorer does; then shows that
//   screen, says
//                               whether the program waited for Enter, and gives its status
//   helper pipe EXE WORD...     reads once from the program's output, closes the pipe, and gives the program's status
// Under any other name it is a viewer, which writes its arguments to viewer.log, one a line.
#include <windows.h>

#include <array>
#include <cstdio>
#include <span>
#include <string>
#include <string_view>

namespace {

using Words = std::span<wchar_t*>;

void put_line(std::wstring_view text, std::FILE* file = stdout) {
  std::string bytes(text.size() * 3, '\0');
  const int size = static_cast<int>(text.size());
  bytes.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), size, bytes.data(), size * 3, nullptr, nullptr));
  std::fprintf(file, "%s\n", bytes.c_str());
  std::fflush(file);
}

PROCESS_INFORMATION start(Words words, STARTUPINFOW settings, DWORD flags) {
  std::wstring line;
  for (const wchar_t* const word : words) line.append(L"\"").append(word).append(L"\" ");
  settings.cb = sizeof settings;
  PROCESS_INFORMATION child{};
  if (CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, flags, nullptr, nullptr, &settings, &child) == 0) {
    ExitProcess(99);
  }
  return child;
}

int status_of(const PROCESS_INFORMATION& child) {
  DWORD status = 0;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  return static_cast<int>(status);
}

int hold(Words words) {
  if (CreateFileW(words[1], GENERIC_READ, std::stoul(words[0]), nullptr, OPEN_EXISTING, 0, nullptr) ==
      INVALID_HANDLE_VALUE) {
    return 99;
  }
  put_line(L"holding");
  std::getchar();
  return 0;
}

HANDLE open_console(const wchar_t* name) {
  return CreateFileW(name, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_EXISTING, 0,
                     nullptr);
}

std::wstring read_screen() {
  HANDLE screen = open_console(L"CONOUT$");
  std::wstring text(4000, L' ');
  DWORD count = 0;
  ReadConsoleOutputCharacterW(screen, text.data(), static_cast<DWORD>(text.size()), {0, 0}, &count);
  CloseHandle(screen);
  return text.substr(0, text.find_last_not_of(L' ') + 1);
}

int drop(Words words) {
  const PROCESS_INFORMATION child = start(words, {}, CREATE_NO_WINDOW);
  FreeConsole();
  // To look, this must join the console, and lrun must not find it there when it starts.
  for (DWORD pause = 2000; WaitForSingleObject(child.hProcess, pause) == WAIT_TIMEOUT; pause = 200) {
    AttachConsole(child.dwProcessId);
    if (const std::wstring screen = read_screen(); screen.find(L"Press Enter") != std::wstring::npos) {
      put_line(screen);
      INPUT_RECORD key{KEY_EVENT};
      key.Event.KeyEvent = {TRUE, 1, VK_RETURN, 0, {L'\r'}, 0};
      DWORD count = 0;
      WriteConsoleInputW(open_console(L"CONIN$"), &key, 1, &count);
      break;
    }
    FreeConsole();
  }
  return status_of(child);
}

int close_pipe(Words words) {
  STARTUPINFOW settings{.dwFlags = STARTF_USESTDHANDLES, .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
  HANDLE reader = nullptr;
  CreatePipe(&reader, &settings.hStdOutput, nullptr, 0);
  SetHandleInformation(settings.hStdOutput, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  const PROCESS_INFORMATION child = start(words, settings, 0);
  CloseHandle(settings.hStdOutput);
  std::array<char, 16> bytes{};
  DWORD count = 0;
  ReadFile(reader, bytes.data(), bytes.size(), &count, nullptr);
  CloseHandle(reader);
  return status_of(child);
}

}  // namespace

int wmain(int count, wchar_t** arguments) {
  const Words words(arguments, static_cast<std::size_t>(count));
  if (!std::wstring_view(words[0]).ends_with(L"helper.exe")) {
    std::FILE* const log = std::fopen("viewer.log", "ab");
    for (const wchar_t* const word : words.subspan(1)) put_line(word, log);
    return 0;
  }
  const std::wstring_view job = words[1];
  return (job == L"hold" ? hold : job == L"drop" ? drop : close_pipe)(words.subspan(2));
}

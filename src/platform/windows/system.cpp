#include "platform/system.hpp"

#include "platform/memory.hpp"
#include "platform/paths.hpp"
#include "platform/windows/win32.hpp"

// The C library's own splitting of the command line. CommandLineToArgvW would load the whole desktop's libraries.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" int __wgetmainargs(int* count, wchar_t*** words, wchar_t*** variables, int expands_wildcards, int* settings);

namespace llang::platform {

// lrun reads and writes handles, which carry plain bytes, so the C library's text mode does not matter. A drive without
// a disk in it must give an error, and not a dialog box.
void prepare_process() { SetErrorMode(SEM_FAILCRITICALERRORS); }

// main()'s own words have lost whatever the system's code page lacks.
std::vector<std::string> command_line(int count, char** /*words*/) {
  wchar_t** words = nullptr;
  wchar_t** variables = nullptr;
  int settings = 0;
  __wgetmainargs(&count, &words, &variables, 0, &settings);
  std::vector<std::string> line;
  for (int word = 1; word < count; ++word) line.push_back(to_utf8(words[word]));
  return line;
}

std::string environment(const char* name) {
  const std::wstring wide = to_utf16(name);
  return to_utf8(
      filled_by([&](wchar_t* text, DWORD size) { return GetEnvironmentVariableW(wide.c_str(), text, size); }));
}

std::string home_folder() { return with_slashes(environment("USERPROFILE")); }

std::string own_executable() {
  const std::wstring path =
      filled_by([](wchar_t* text, DWORD size) { return GetModuleFileNameW(nullptr, text, size); });
  if (path.empty()) throw_last_error();
  return with_slashes(to_utf8(path));
}

bool has_display() { return true; }

// Windows keeps its large pages for programs with a special privilege.
void prefer_huge_pages(void* /*block*/, std::size_t /*bytes*/) {}

}  // namespace llang::platform

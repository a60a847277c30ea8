#include "platform/windows/shell.hpp"

#include "platform/windows/win32.hpp"

// These need <windows.h> first.
#include <objbase.h>
#include <shellapi.h>

namespace llang::platform {
namespace {

// The desktop's libraries take longer to load than a small program takes to run, so lrun is not linked with them.
template <typename Function>
Function* system_function(const wchar_t* library, const char* name) {
  const auto module = LoadLibraryExW(library, nullptr, LOAD_LIBRARY_SEARCH_SYSTEM32);
  const FARPROC address = module == nullptr ? nullptr : GetProcAddress(module, name);
  if (address == nullptr) throw_last_error();
  return reinterpret_cast<Function*>(reinterpret_cast<void*>(address));
}

}  // namespace

void open_in_shell(const std::string& path) {
  const auto start_com = system_function<decltype(CoInitializeEx)>(L"ole32.dll", "CoInitializeEx");
  const auto execute = system_function<decltype(ShellExecuteW)>(L"shell32.dll", "ShellExecuteW");
  // Some programs, such as Photos, are reached only through COM.
  start_com(nullptr, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE);
  constexpr INT_PTR last_failure = 32;
  const std::wstring file = system_path(path);
  const auto result =
      reinterpret_cast<INT_PTR>(execute(nullptr, nullptr, file.c_str(), nullptr, nullptr, SW_SHOWNORMAL));
  if (result == SE_ERR_NOASSOC) SetLastError(ERROR_NO_ASSOCIATION);
  if (result <= last_failure) throw_last_error();
}

}  // namespace llang::platform

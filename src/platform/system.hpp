#pragma once

#include <cstdint>
#include <string>
#include <vector>

// This process, and what surrounds it.
namespace llang::platform {

enum class System : std::uint8_t { Unix, MacOs, Windows };
#if defined(_WIN32)
inline constexpr System this_system = System::Windows;
#elif defined(__APPLE__)
inline constexpr System this_system = System::MacOs;
#else
inline constexpr System this_system = System::Unix;
#endif

// The first thing that main() does: it readies the standard streams and the allocator.
void prepare_process();
// The words after the command's name, in UTF-8.
std::vector<std::string> command_line(int count, char** words);
// The value of an environment variable; empty if it is not set.
std::string environment(const char* name);
std::string home_folder();
// The absolute path of the running program. Throws a std::system_error if that cannot be told.
std::string own_executable();
// Whether a program can open a window.
bool has_display();

}  // namespace llang::platform

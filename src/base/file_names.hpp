#pragma once

#include <string_view>

// The pieces of a path, as views of it. A path is split only at "/": see platform::with_slashes.
namespace llang {

// With its closing slash, so that a name can follow; empty for the current folder.
constexpr std::string_view folder_of(std::string_view path) { return path.substr(0, path.find_last_of('/') + 1); }

constexpr std::string_view file_name_of(std::string_view path) { return path.substr(folder_of(path).size()); }

// For a name in an LDraw file or in the system's own form, where "\" ends a folder too.
constexpr std::string_view file_name_after_any_slash(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

// These two cut a file's name before its last dot, if it has one.
constexpr std::string_view without_extension(std::string_view name) { return name.substr(0, name.find_last_of('.')); }
constexpr std::string_view extension_of(std::string_view name) { return name.substr(without_extension(name).size()); }

}  // namespace llang

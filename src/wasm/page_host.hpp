#pragma once

#include <string>
#include <vector>

#include "llang/host.hpp"
#include "wasm/answer.hpp"

namespace llang::wasm {

// The files that were dropped on the page. They come without folders, so a path leads to the file of its last name.
class PageFiles : public FileSystem {
 public:
  // These two are no dropped file's name.
  static constexpr const char* library = "/library.zip";
  static constexpr const char* printed = "/printed.ldr";

  PageFiles(std::vector<std::string> names, ReadFile read_file);

  std::string read(const std::string& path) override;
  std::optional<std::string> identify(const std::string& path) override;
  std::vector<std::string> list(const std::string& folder) override;

  std::string printed_model;

 private:
  std::vector<std::string> names_;
  ReadFile read_file_;
};

// Keeps what it is told, and no more of it than a tab can bear.
class PageHost : public Host {
 public:
  PageHost(PageFiles& files, TellProgress tell_progress) : files_(&files), tell_progress_(std::move(tell_progress)) {}

  FileSystem& files() override { return *files_; }
  std::optional<std::string> library_path() override { return PageFiles::library; }
  void write(std::string_view bytes) override;
  void warn(const Diagnostic& warning) override { diagnostics.push_back(warning); }
  void note(std::string_view line) override;
  void progress(std::string_view work) override;
  void option(const Option& option) override;
  [[nodiscard]] std::string name_of(Setting setting) const override;

  std::uint64_t most_output = UINT64_MAX;  // in bytes
  std::string output;
  Diagnostics diagnostics;
  std::vector<std::string> notes;
  std::uint64_t notes_dropped = 0;
  std::vector<Option> options;

 private:
  PageFiles* files_;
  TellProgress tell_progress_;
};

}  // namespace llang::wasm

#pragma once

#include <string>
#include <vector>

#include "llang/interpreter.hpp"
#include "support/memory_files.hpp"

namespace llang::test {

// What the command would leave behind.
struct Outcome {
  int status = 0;
  std::string output;
  std::string messages;  // warnings, notes and errors, as on standard error
};

// Keeps all that it is told, and names settings as the command line does.
class RecordingHost : public Host {
 public:
  explicit RecordingHost(FileSystem& files) : files_(&files) {}

  FileSystem& files() override { return *files_; }
  void write(std::string_view bytes) override { outcome.output += bytes; }
  void warn(const Diagnostic& diagnostic) override { outcome.messages += render(diagnostic); }
  void note(std::string_view line) override { outcome.messages.append(line).append("\n"); }
  [[nodiscard]] std::string name_of(Setting setting) const override;

  Outcome outcome;

 private:
  FileSystem* files_;
};

struct Setup {
  RunOptions options{.format = Format::Text};
  std::string input;  // the path of the model in the mailbox
  std::vector<std::string> include_folders;
  std::string part_map;  // as JSON
};

// Loads and runs a program in this process. It may be bricks, an archive or text.
Outcome run_file(MemoryFiles& files, const std::string& path, const Setup& setup = {});
// The same for the bytes of one file, which messages call "test.ldr", or "test.l".
Outcome run_model(const std::string& bytes, const Setup& setup = {});
Outcome run_text(const std::string& source, const Setup& setup = {});

// The messages and then the output, so that one comparison shows whatever went wrong.
std::string transcript(const Outcome& outcome);

}  // namespace llang::test

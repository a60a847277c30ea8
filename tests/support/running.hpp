#pragma once

#include <string>
#include <vector>

#include "runtime/run.hpp"
#include "support/memory_files.hpp"

namespace llang::test {

// What the command would leave behind.
struct Outcome {
  int status = 0;
  std::string output;
  std::string messages;  // warnings, notes and errors, as on standard error
};

struct Setup {
  runtime::RunOptions options{.format = runtime::Format::Text};
  std::string input;  // the path of the model in the mailbox
  std::vector<std::string> include_folders;
  std::string part_map;  // as JSON
};

// Loads and runs a program in this process. It may be bricks, an archive or text.
Outcome run_file(FileSystem& files, const std::string& path, const Setup& setup = {});
// The same for the bytes of one file, which messages call "test.ldr", or "test.l".
Outcome run_model(const std::string& bytes, const Setup& setup = {});
Outcome run_text(const std::string& source, const Setup& setup = {});

// The messages and then the output, so that one comparison shows whatever went wrong.
std::string transcript(const Outcome& outcome);

}  // namespace llang::test

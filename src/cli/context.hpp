#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "cli/arguments/options.hpp"
#include "cli/disk.hpp"
#include "cli/messages.hpp"
#include "cli/output/output_file.hpp"
#include "llang/interpreter.hpp"

namespace llang::cli {

// What a command works with: the call, an interpreter, and the command line as that interpreter's host.
class Context : public Host {
 public:
  Context(const Options& call, Disk& files_read, Messages& standard_error, OutputFile& result);

  Interpreter& interpreter() { return *interpreter_; }
  // As the interpreter's, but an interrupt says which file was being read.
  ProgramHandle load_program();
  ModelHandle load_model(const std::string& path);
  [[nodiscard]] platform::Activity reading(const std::string& path) const;
  // Whether the result goes to a file or a viewer, so that a command that could answer in words should give a model.
  [[nodiscard]] bool wants_model() const { return options.output || options.view; }

  // Keeps the result in memory, for as long as it is no larger than a file may be. It may be written as well.
  void keep_result(bool also_writes);
  [[nodiscard]] bool has_result() const { return kept_.has_value(); }
  // Throws a Failure if it has grown too large.
  [[nodiscard]] const std::string& result() const;

  FileSystem& files() override { return disk; }
  std::optional<std::string> library_path() override;
  void write(std::string_view bytes) override;
  void warn(const Diagnostic& warning) override { messages.report(warning); }
  void note(std::string_view line) override { messages.note(line); }
  void progress(std::string_view work) override;
  [[nodiscard]] std::string name_of(Setting setting) const override;

  const Options& options;
  Disk& disk;
  Messages& messages;
  OutputFile& output;

 private:
  std::optional<Interpreter> interpreter_;
  std::optional<std::string> kept_;
  bool writes_ = true;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace llang::cli

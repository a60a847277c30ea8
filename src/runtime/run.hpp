#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/limits.hpp"
#include "partmap/part_map.hpp"
#include "syntax/tree.hpp"

namespace llang::runtime {

enum class Format : std::uint8_t { Ldraw, Text, Json };

struct RunOptions {
  std::vector<std::string> arguments;
  std::shared_ptr<ldraw::Model> input;
  Format format = Format::Ldraw;
  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> max_steps;
  std::uint64_t max_parts = limits::default_parts;
  std::uint64_t max_memory = limits::default_memory_bytes;
  bool trace = false;
  bool show_variables = false;
  bool specialise = true;  // tests turn it off, to hold the specialised nodes against the general ones
};

struct Progress {
  std::uint64_t parts_printed;
  Place place;
};

// A run's only way to the world.
class Host {
 public:
  Host() = default;
  Host(const Host&) = delete;
  Host& operator=(const Host&) = delete;
  virtual ~Host() = default;

  // The next piece of the output. Whatever this throws ends the run, and passes through it.
  virtual void write(std::string_view bytes) = 0;
  virtual void warn(const Diagnostic& warning) = 0;
  // A line of trace, debug(...) or final values, without its line end. It is safe for a terminal.
  virtual void note(std::string_view line) = 0;
  // The answer to attention::Progress.
  virtual void progress(const Progress& /*progress*/) {}
};

// Runs a program, on a deep stack. An error or attention::Interrupt is thrown as a Failure, once the output is whole.
void run(const syntax::Program& program, const partmap::PartMap& map, const RunOptions& options, Host& host);

}  // namespace llang::runtime

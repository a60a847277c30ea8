#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "parts/catalogue.hpp"
#include "syntax/parse_bricks.hpp"

namespace llang::check {

// The line of a part that a message is about.
struct FaultyLine {
  std::string file;  // as in a Place
  std::uint32_t line = 0;

  bool operator<(const FaultyLine& other) const { return line != other.line ? line < other.line : file < other.file; }
};

struct Report {
  ExitStatus status = ExitStatus::Success;
  Diagnostics diagnostics;  // file by file, in the order of their lines
  std::vector<FaultyLine> marks;
  std::shared_ptr<ldraw::Model> bricks;  // null for the text form, and if not one step could be read
};

// Reads and parses the program, as load_program does.
using Loader = std::function<tree::Program(const syntax::StepListener& listener)>;

// The errors and the likely mistakes in a program of either spelling. A file that cannot be read is one more error.
Report check(const std::string& path, const Loader& load, const partmap::PartMap& map,
             const parts::Catalogue& catalogue);

}  // namespace llang::check

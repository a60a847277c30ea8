#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "ldraw/model.hpp"
#include "text/parse/phrase.hpp"
#include "text/parse/text_source.hpp"

namespace llang::text {

// The program's own file, one that it imports, or a standard module.
struct SourceFile {
  std::string name;  // as messages give it
  std::size_t number = 0;
  bool is_standard = false;
  Phrase whole;
  const ldraw::Document* models = nullptr;
  ldraw::Model* model = nullptr;               // the program's, which finds the files beside this one
  std::map<const char*, std::size_t> imports;  // the file that each Import leads to, by where it stands
  std::vector<bool> reached;                   // by file: itself, and what it imports at any depth

  [[nodiscard]] bool reaches(const SourceFile& other) const {
    return other.number < reached.size() && reached[other.number];
  }
};

using SourceFiles = std::deque<SourceFile>;

// Parses a file and all that it imports, each once; the first of the result is that file. It sets the program's model.
// The result is of no use if there are errors.
SourceFiles read_source_files(std::string bytes, const std::string& path, FileSystem& files,
                              const std::vector<std::string>& include_folders, tree::Program& program,
                              TextSource& source, TextErrors& errors);

}  // namespace llang::text

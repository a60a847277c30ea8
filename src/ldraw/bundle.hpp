#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ldraw/model.hpp"

namespace llang::ldraw {

// Gathers blocks from any number of files, with all the blocks they name, to be embedded in one new file.
class Bundle {
 public:
  struct Entry {
    std::string name;
    std::string text;  // whole lines, without FILE and NOFILE
  };

  // A name that no block has yet, like the one wanted. It is then taken.
  std::string claim(const std::string& wanted);
  // The name that the block has in the new file: its own, unless another has it.
  std::string add(Model& model, const Block& block);

  std::vector<Entry> entries();
  // The entries as FILE blocks.
  std::string text();

 private:
  std::string copy_lines(Model& model, const Block& block);

  std::unordered_set<std::string> taken_;
  std::unordered_map<const Block*, std::string> names_;
  std::vector<std::pair<Model*, const Block*>> blocks_;
};

}  // namespace llang::ldraw

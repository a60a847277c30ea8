#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ldraw/model.hpp"

namespace llang::ldraw {

// Gathers blocks from any number of files, with all the blocks and textures they name, to be embedded in one new file.
// There each name can mean only one thing, so a block is renamed if another block or a library part has its name.
class Bundle {
 public:
  struct Entry {
    std::string name;
    std::string text;  // whole lines, without FILE and NOFILE; then the !DATA of its textures
  };

  // Keeps blocks off the names of library parts: this part's if it has no definition, else those that it is made of.
  // Call it for all that the new file may place, before the first add.
  void reserve(Model* model, std::string_view name, const Block* definition);
  // A name that nothing has yet, like the one wanted. It is then taken.
  std::string claim(const std::string& wanted);
  // The name that the block has in the new file.
  std::string add(Model& model, const Block& block);

  std::vector<Entry> entries();
  // The entries as FILE blocks.
  std::string text();

  // For a caller that writes some blocks itself: their names, their lines with the new names in them, and the !DATA
  // that those lines need.
  std::string name_only(const Block& block);
  std::string renamed(Model& model, const Document& document, std::string_view line);
  std::string take_data();

 private:
  std::string add_texture(Model& model, const Document& document, std::string_view name);

  std::unordered_set<std::string> taken_;
  std::unordered_set<const Block*> reserved_;
  std::unordered_map<const Block*, std::string> names_;
  std::vector<std::pair<Model*, const Block*>> blocks_;
  std::vector<Entry> entries_;                                                    // of the first blocks
  std::map<std::pair<const Document*, std::string>, std::string> texture_names_;  // by the name in that file
  std::unordered_map<std::string, std::string> textures_by_data_;
  std::string data_;
};

}  // namespace llang::ldraw

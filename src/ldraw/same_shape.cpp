#include "ldraw/same_shape.hpp"

#include <set>

#include "base/lines.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

// A block's drawn lines, without the names of the blocks that they place; and those blocks.
struct Drawing {
  std::string lines;
  std::vector<const Block*> blocks;
};

Drawing drawing_of(Model& model, const Block& block) {
  Drawing drawing;
  for (const std::string_view whole : lines_of(block.text)) {
    std::string_view line = drawn_line(whole);
    if (line.starts_with('0')) continue;
    if (const Block* const inner = model.block_named_by(*block.document, line)) {
      drawing.blocks.push_back(inner);
      line.remove_suffix(part_name(line).value().size());
    }
    append_copied_line(drawing.lines, std::string(line));
  }
  return drawing;
}

}  // namespace

bool same_shape(Model& left_model, const Block& left, Model& right_model, const Block& right) {
  using Pair = std::pair<const Block*, const Block*>;
  std::set<Pair> met;
  for (std::vector<Pair> waiting{{&left, &right}}; !waiting.empty();) {
    const Pair next = waiting.back();
    waiting.pop_back();
    if (!met.insert(next).second) continue;
    const Drawing first = drawing_of(left_model, *next.first);
    const Drawing second = drawing_of(right_model, *next.second);
    if (first.lines != second.lines || first.blocks.size() != second.blocks.size()) return false;
    for (std::size_t index = 0; index < first.blocks.size(); ++index) {
      waiting.emplace_back(first.blocks[index], second.blocks[index]);
    }
  }
  return true;
}

}  // namespace llang::ldraw

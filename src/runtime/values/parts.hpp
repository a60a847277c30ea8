#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <unordered_map>

#include "base/interner.hpp"
#include "ldraw/flatten.hpp"
#include "partmap/part_map.hpp"
#include "parts/catalogue.hpp"
#include "runtime/values/value.hpp"

namespace llang::runtime {

struct PlacedCell {
  Cell cell;
  ldraw::Placement placement;
};

struct PartKind {
  std::string file;  // as the output names it, unless it has a definition
  std::string number;
  std::uint32_t identity = 0;  // the same for kinds that are equal
  ldraw::Model* model = nullptr;
  const ldraw::Block* definition = nullptr;
  ldraw::Modifiers modifiers;
  bool is_assembly = false;
  memory::Vector<PlacedCell> members;  // of an assembly; none is an assembly itself

  [[nodiscard]] parts::PartName name() const { return {file, model, definition}; }
};

// Every kind of part that a run's cells can stand for.
class PartTable {
 public:
  explicit PartTable(const partmap::PartMap& map) : map_(&map) {}

  // Each of these gives a cell's code.
  char32_t add(std::string_view name, ldraw::Model* model = nullptr, const ldraw::Block* definition = nullptr);
  char32_t add_assembly(std::string_view name, memory::Vector<PlacedCell> members);
  char32_t add_assembly(ldraw::Model& model, const ldraw::Block& block, std::uint64_t most_parts);
  Cell cell_for(ldraw::Model& model, const ldraw::PlacedPart& part);
  Value placed_part(ldraw::Model& model, const ldraw::PlacedPart& part);
  // The embedded part with this number, else the library's; nothing if that is no part number.
  std::optional<char32_t> with_number(std::string_view number);

  const PartKind& operator[](char32_t code) const { return kinds_[code - Cell::first_part]; }
  [[nodiscard]] bool has_definitions() const { return !embedded_.empty(); }
  [[nodiscard]] const std::deque<PartKind>& kinds() const { return kinds_; }
  // Whether a program can paint with it: a usual code, or any that a part of a model came in.
  [[nodiscard]] bool is_colour(std::int64_t code) const;

 private:
  char32_t add_kind(PartKind kind);

  const partmap::PartMap* map_;
  std::deque<PartKind> kinds_;
  Interner identities_;
  std::map<std::string, char32_t, std::less<>> by_name_;
  std::unordered_map<const ldraw::Block*, char32_t> by_block_;
  std::unordered_map<std::string, char32_t> embedded_;  // by number
  std::map<std::tuple<char32_t, std::string_view, bool>, char32_t> modified_;
  std::set<std::int64_t> unusual_colours_;
  std::set<ldraw::Matrix, std::less<>, memory::Allocator<ldraw::Matrix>> rotations_;
};

// `p PAINT c`
Value paint(View value, View colour);
// A code, a direct colour, a name or a web colour. Null and unset are black, with a warning.
ldraw::Colour need_colour(View value, std::string_view what);

}  // namespace llang::runtime

#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "assemble/script.hpp"
#include "assemble/tree_writer.hpp"
#include "ldraw/placement.hpp"

namespace llang::assemble {

// How often the program names each of its literals.
std::vector<std::size_t> count_literals(const tree::Program& program);

// Gives each part literal a form that reads back as that literal: itself where it can, else a call that makes it.
class Literals {
 public:
  // Literals that are worth making only once are assigned to new variables in the prologue.
  Literals(const tree::Program& program, const partmap::PartMap& map, const Constraints& constraints, bool has_toolbox,
           TreeWriter& writer, std::vector<tree::Command>& prologue);

  // Dress is a literal only as the last value before something that is no value.
  tree::Expression spell(std::uint32_t id, bool is_last_value);

 private:
  bool stands_for_itself(const tree::Part& part, bool is_last_value);
  [[nodiscard]] bool is_token(std::string_view name) const;
  // Nothing if there is a token in it.
  std::optional<bool> has_parts(const ldraw::Block& block);
  tree::Expression part(std::string_view name, const ldraw::Block* definition);
  tree::Expression assembly(const tree::Part& literal);
  tree::Expression placed(tree::Expression part, const ldraw::Placement& placement);

  const tree::Program* program_;
  const partmap::PartMap* map_;
  const Constraints* constraints_;
  bool has_toolbox_;
  TreeWriter* writer_;
  std::vector<tree::Command>* prologue_;
  std::vector<std::size_t> mentions_;
  std::vector<std::optional<std::uint32_t>> variables_;
  std::unordered_map<const ldraw::Block*, std::optional<bool>> has_parts_;
  std::unordered_map<std::string, const ldraw::Block*> definitions_;  // of the numbers that are spelt
};

}  // namespace llang::assemble

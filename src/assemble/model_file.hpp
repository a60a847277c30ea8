#pragma once

#include <string>
#include <vector>

#include "assemble/script.hpp"
#include "ldraw/bundle.hpp"

namespace llang::assemble {

// The one file that holds a script's submodels, and the blocks that they need.
class ModelFile {
 public:
  // It starts out with the embedded parts that the script asks for by number.
  explicit ModelFile(const Script& script);

  // As Bundle::reserve, for parts that are not the script's.
  void reserve(std::string_view name, ldraw::Model& model, const ldraw::Block* definition);
  // The name of a part or an assembly in the file, which from now on holds its definition, if it has one.
  std::string include(std::string_view name, ldraw::Model& model, const ldraw::Block* definition);
  // Names the submodels. That comes last, so that parts keep their own names.
  void name_submodels(const std::string& main_name);
  [[nodiscard]] const std::string& submodel_name(std::uint32_t submodel) const { return names_[submodel]; }

  // `bodies` are the lines of each submodel. It is a plain file if there is nothing but a main model.
  std::string text(const std::string& title, const std::vector<std::string>& bodies);

 private:
  const Script* script_;
  ldraw::Bundle bundle_;
  std::vector<std::string> names_;
};

// The comment that keeps the variable's name; nothing if it has none of its own.
std::string name_comment(const tree::Variable& variable, const std::string& number);

}  // namespace llang::assemble

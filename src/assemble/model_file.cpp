#include "assemble/model_file.hpp"

#include <algorithm>

#include "base/file_names.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "syntax/step_reader.hpp"
#include "text/explain/explain.hpp"

namespace llang::assemble {
namespace {

// Without folder and extension, and without what an editor might refuse in a name.
std::string stem_of(std::string_view name) {
  std::string stem = abridged(trimmed(without_extension(file_name_after_any_slash(name))));
  std::erase_if(stem, [](char byte) { return std::string_view(":*?\"<>|\\").find(byte) != std::string_view::npos; });
  return std::string(trimmed(stem));
}

}  // namespace

ModelFile::ModelFile(const Script& script) : script_(&script) {
  for (const ldraw::Block* const part : script.tree.parts_on_call) bundle_.add(*script.tree.model, *part);
  for (const ldraw::Block* const part : script.tree.parts_on_call) reserve({}, *script.tree.model, part);
  for (const tree::Part& part : script.tree.parts) reserve(part.name, *script.tree.model, part.block);
}

void ModelFile::reserve(std::string_view name, ldraw::Model& model, const ldraw::Block* definition) {
  bundle_.reserve(&model, name, definition);
}

std::string ModelFile::include(std::string_view name, ldraw::Model& model, const ldraw::Block* definition) {
  return definition == nullptr ? printable(name) : bundle_.add(model, *definition);
}

void ModelFile::name_submodels(const std::string& main_name) {
  // Copying the blocks claims the names of those within them.
  bundle_.entries();
  for (const SubmodelWords& submodel : script_->submodels) {
    std::string stem = stem_of(names_.empty() ? main_name : submodel.name);
    if (stem.empty() || stem == "-") {
      stem = names_.empty() ? "program" : format("{}-{}", submodel.is_row ? "value" : "block", names_.size());
    }
    names_.push_back(bundle_.claim(stem + ".ldr"));
  }
}

std::string ModelFile::text(const std::string& title, const std::vector<std::string>& bodies) {
  const std::string definitions = bundle_.text();
  const bool is_plain = bodies.size() == 1 && definitions.empty();
  std::string file;
  for (std::size_t submodel = 0; submodel < bodies.size(); ++submodel) {
    const std::string& name = names_[submodel];
    if (!is_plain) file += format("0 FILE {}\n", name);
    // A title of the user's own could be taken for a command.
    file += format("0 {}\n0 Name: {}\n{}", submodel == 0 ? title : "Part of an L program", name, bodies[submodel]);
    if (!is_plain) file += "0 NOFILE\n";
  }
  return file + definitions;
}

std::string name_comment(const tree::Variable& variable, const std::string& number) {
  if (variable.name.empty() || variable.holds_arguments || variable.name.starts_with(text::head_prefix)) return {};
  return syntax::head_name_comment(number, variable.name);
}

}  // namespace llang::assemble

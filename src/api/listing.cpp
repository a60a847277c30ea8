#include "api/listing.hpp"

#include <map>

#include "assemble/assemble.hpp"
#include "base/files.hpp"
#include "llang/interpreter.hpp"
#include "syntax/brick_source.hpp"
#include "text/explain/explain.hpp"
#include "text/parse/keywords.hpp"
#include "tree/builtins.hpp"

namespace llang {
namespace {

// With the places that they have in the program's own spelling.
std::map<CommandId, Listing::Command> commands_of(const tree::Program& program, const std::string& file, bool is_text) {
  std::map<CommandId, Listing::Command> commands;
  const auto add = [&](const tree::Command& command) {
    Listing::Command& listed = commands[command.at] = {command.at};
    Place place = program.source->locate(command.at);
    if (place.file != file) return;
    listed = is_text ? Listing::Command{command.at, place.line}
                     : Listing::Command{command.at, 0, std::move(place.submodel), place.step};
  };
  for (const tree::Submodel& submodel : program.submodels) {
    for (const tree::Command& step : submodel.commands) visit_commands(step, add);
  }
  return commands;
}

Listing list_text(const tree::Program& program, const partmap::PartMap& map, const std::string& name) {
  Listing listing;
  assemble::Assembled built;
  // The playground would have to fetch the library, which a tidier row is not worth.
  parts::Catalogue by_heart([] { return nullptr; });
  try {
    built = assemble::assemble(program, map, by_heart, name);
  } catch (Failure& failure) {
    if (failure.status == ExitStatus::Interrupted) throw;
    listing.faults = std::move(failure.diagnostics);
  }
  listing.bricks = std::move(built.model);
  for (auto& [site, command] : commands_of(program, program.source->locate(0).file, true)) {
    std::tie(command.submodel, command.step) = built.steps[site];
    listing.commands.push_back(std::move(command));
  }
  built.heads.resize(program.variables.size());
  for (std::size_t id = 0; id < program.variables.size(); ++id) {
    listing.variables.push_back({program.variables[id].name, built.heads[id]});
  }
  return listing;
}

}  // namespace

Listing api::list_bricks(const tree::Program& program) {
  const ldraw::Document& document = program.model->main();
  text::Explained explained = text::explain_with_places(program);
  Listing listing{std::move(explained.text), document.text};
  for (auto& [site, command] : commands_of(program, display_name(document.path), false)) {
    command.line = explained.lines[site];
    listing.commands.push_back(std::move(command));
  }
  for (std::size_t id = 0; id < program.variables.size(); ++id) {
    listing.variables.push_back({explained.variables[id], program.variables[id].head});
  }
  return listing;
}

Listing Interpreter::list(const ProgramHandle& program, const std::string& name) {
  Listing listing;
  perform([&] {
    const bool is_bricks = dynamic_cast<const syntax::BrickSource*>(program->source.get()) != nullptr;
    listing = is_bricks ? api::list_bricks(*program) : list_text(*program, *map_, name);
  });
  return listing;
}

Vocabulary vocabulary() {
  Vocabulary words;
  for (const text::Keyword& keyword : text::keywords) words.keywords.emplace_back(keyword.word);
  for (const tree::BuiltIn& builtin : tree::builtins) {
    words.builtins.push_back({std::string(builtin.name), builtin.parameters.spelling(), std::string(builtin.gives)});
  }
  return words;
}

}  // namespace llang

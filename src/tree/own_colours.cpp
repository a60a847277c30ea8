#include "tree/own_colours.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/lines.hpp"
#include "ldraw/colour_scopes.hpp"
#include "ldraw/flatten.hpp"
#include "parts/colours.hpp"

namespace llang::tree {
namespace {

using ldraw::ColourDefinition;

std::vector<std::pair<const ldraw::Document*, const ColourDefinition*>> colour_definitions(const ldraw::Model& model) {
  std::vector<std::pair<const ldraw::Document*, const ColourDefinition*>> all;
  for (const auto& document : model.documents()) {
    for (const ldraw::Block& block : document->blocks) {
      for (const ColourDefinition& definition : block.colours) all.emplace_back(document.get(), &definition);
    }
  }
  return all;
}

// Shows the scopes every part that the program can print, under the main model's definitions.
void walk_literals(const Program& program, ldraw::ColourScopes& scopes) {
  for (const ColourDefinition& definition : program.model->main().blocks.front().colours) scopes.define(definition);
  ldraw::Flattener flattener(*program.model, UINT64_MAX);
  const auto ignore = [](const ldraw::PlacedPart& /*part*/) {};
  for (const ldraw::Block* const part : program.parts_on_call) scopes.part_for(*part);
  for (const Part& part : program.parts) {
    if (part.is_assembly) {
      flattener.flatten(*part.block, ignore, &scopes);
    } else if (part.block != nullptr) {
      scopes.part_for(*part.block);
    }
  }
}

}  // namespace

std::set<ldraw::Colour> own_colour_codes(const Program& program) {
  std::set<ldraw::Colour> codes;
  for (const auto& [document, definition] : colour_definitions(*program.model)) codes.insert(definition->code);
  return codes;
}

OwnColours own_colours(const Program& program, std::optional<std::string_view> other_model) {
  const auto definitions = colour_definitions(*program.model);
  if (definitions.empty()) return {};
  ldraw::ColourScopes scopes(*program.model);
  walk_literals(program, scopes);

  std::map<ldraw::Colour, std::string> written;
  for (const std::string_view line : lines_of(other_model.value_or(""))) {
    if (const auto code = ldraw::parse_colour(ldraw::defined_code(line))) written[*code] = std::string(line) + '\n';
  }
  OwnColours result;
  std::set<ldraw::Colour> met;
  for (const auto& [document, definition] : definitions) {
    const ldraw::Colour code = definition->code;
    const bool is_ldraws = parts::is_defined_colour(code);
    const bool is_used_plain = scopes.is_used(code, nullptr);
    const bool is_spelt = program.texts.find(std::to_string(code)).has_value();
    const bool is_asked_for = met.insert(code).second && !is_ldraws && (is_spelt || is_used_plain);
    if (!is_asked_for && !scopes.is_used(code, definition)) continue;

    std::string line;
    ldraw::append_copied_line(line, std::string(definition->text));
    const bool would_repaint = is_ldraws && (other_model || is_used_plain);
    if (!would_repaint && written.try_emplace(code, line).second) result.lines += line;
    if (written[code] == line || result.warnings.size() == limits::messages) continue;
    result.warnings.push_back(
        warning("colour-defined-twice", format("colour {} has another meaning too, so this one is left out", code),
                "give this colour a code of its own", {display_name(document->path), definition->line}));
  }
  return result;
}

std::string main_colour_lines(const Program& program, std::string_view submodels) {
  std::string lines;
  for (const ColourDefinition& definition : program.model->main().blocks.front().colours)
    ldraw::append_copied_line(lines, std::string(definition.text));
  std::set<std::string, std::less<>> kept;
  for (const std::string_view text : {std::string_view(lines), submodels}) {
    for (const std::string_view line : lines_of(text)) {
      if (!ldraw::defined_code(line).empty()) kept.emplace(line);
    }
  }
  const std::string needed = own_colours(program).lines;
  for (const std::string_view line : lines_of(needed)) {
    if (!kept.contains(line)) lines.append(line) += '\n';
  }
  return lines;
}

}  // namespace llang::tree

#include "text/parse/models.hpp"

#include <set>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "ldraw/studio/studio_colours.hpp"
#include "partmap/facts.hpp"

namespace llang::text {
namespace {

std::string name_in(const Phrase& literal) {
  const std::string_view inside = literal.text.substr(1, literal.text.size() - 2);
  return inside.starts_with('"') ? unquote(inside) : std::string(inside);
}

// As a part line would give it; nothing if only a model can have that name.
std::optional<std::string> part_file(const std::string& name) {
  if (partmap::is_part_number(to_lower(name))) return to_lower(name) + ".dat";
  if (ldraw::is_part_file(name) && name == printable(name)) return std::string(trimmed(name));
  return std::nullopt;
}

tree::Part part_of(const ldraw::Block& block) {
  return {block.name, &block, !block.declared_part && !block.has_geometry};
}

// The first block stands for the main model. It gets the colours of each `model` that has no parts to use them on.
void gather_colours(ldraw::Document& document) {
  auto& for_all = document.blocks.front().colours;
  for (ldraw::Block& block : std::span(document.blocks).subspan(1)) {
    if (!block.parts().empty() || block.has_geometry) continue;
    for_all.insert(for_all.end(), block.colours.begin(), block.colours.end());
    block.colours.clear();
  }
}

}  // namespace

std::unique_ptr<ldraw::Document> gather_models(const Phrase& whole, const TextSource& source, const std::string& path) {
  std::string text;
  std::uint32_t lines = 0;
  const auto add_line = [&](const Phrase& phrase, std::string_view line) {
    for (; lines + 1 < source.line_of(source.position(phrase.text.data())); ++lines) text += '\n';
    text.append(line) += '\n';
    ++lines;
  };
  std::set<std::string> names;
  for (const Phrase& model : whole.children) {
    if (model.kind != Phrase::Kind::Model) continue;
    const std::string name(trimmed(printable(unquote(model.children[0].text))));
    if (name.empty() || !names.insert(ldraw::name_key(name)).second) {
      throw TextError{model.children[0].text.data(), "this model has no name of its own",
                      "give it one that no other model has"};
    }
    add_line(model, "0 FILE " + name);
    for (const Phrase& line : std::span(model.children).subspan(1)) add_line(line, line.text.substr(1));
  }
  std::unique_ptr<ldraw::Document> document =
      ldraw::with_ldraw_colours(ldraw::parse_document(std::move(text), path, 0));
  gather_colours(*document);
  visit_phrases(whole, [&](const Phrase& phrase) {
    if (phrase.kind != Phrase::Kind::Part) return;
    if (const auto file = part_file(name_in(phrase))) document->names.intern(*file);
  });
  return document;
}

tree::Part find_part(const Phrase& literal, const SourceFile& user, const SourceFiles& files) {
  const std::string name = name_in(literal);
  const auto model_in = [&](const SourceFile& file) {
    const ldraw::Block* const block = file.models->find_block(name);
    return block != nullptr ? block : file.models->find_block(name + ".dat");
  };
  const SourceFile* home = model_in(user) != nullptr ? &user : nullptr;
  for (const SourceFile& file : files) {
    if (home == &user || !user.reaches(file) || model_in(file) == nullptr) continue;
    if (home != nullptr) {
      throw TextError{literal.text.data(), format("both {} and {} have a model of this name", home->name, file.name),
                      "rename one of the two"};
    }
    home = &file;
  }
  if (home != nullptr) return part_of(*model_in(*home));
  if (const std::optional<std::string> file = part_file(name)) {
    const ldraw::Block* const beside = user.model->resolve(*user.models, user.models->names.find(*file).value()).block;
    return beside != nullptr ? part_of(*beside) : tree::Part{*file};
  }
  throw TextError{literal.text.data(), format("\"{}\" is no part number, and no model of this file", abridged(name)),
                  "write a part as <3001>, or declare it with model"};
}

}  // namespace llang::text

#include "text/models.hpp"

#include <set>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "partmap/facts.hpp"

namespace llang::text {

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
  return ldraw::parse_document(std::move(text), path, 0);
}

syntax::Part find_part(const Phrase& literal, const SourceFile& user, const SourceFiles& files) {
  const std::string_view inside = literal.text.substr(1, literal.text.size() - 2);
  const std::string name = inside.starts_with('"') ? unquote(inside) : std::string(inside);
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
  if (home != nullptr) {
    const ldraw::Block* const block = model_in(*home);
    return {block->name, block, !block->declared_part && !block->has_geometry};
  }
  if (partmap::is_part_number(to_lower(name))) return {to_lower(name) + ".dat"};
  if (ldraw::is_part_file(name) && name == printable(name)) return {std::string(trimmed(name))};
  throw TextError{literal.text.data(), format("\"{}\" is no part number, and no model of this file", abridged(name)),
                  "write a part as <3001>, or declare it with model"};
}

}  // namespace llang::text

#include "text/declarations.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/unicode.hpp"

namespace llang::text {
namespace {

using Kind = Phrase::Kind;

void declare_names(const Phrase& target, const Phrase& command, bool is_top_level, Body& body) {
  if (target.kind == Kind::Name) body.declarations.push_back({&target, &command, nullptr, is_top_level});
  if (target.kind != Kind::Tuple) return;
  for (const Phrase& inner : target.children) declare_names(inner, command, is_top_level, body);
}

void scan_body(const Phrase& phrase, std::size_t depth, Body& body) {
  if (phrase.kind == Kind::For || phrase.kind == Kind::Define ||
      (phrase.kind == Kind::Simple && phrase.children.size() > 1)) {
    declare_names(phrase.children[0], phrase, depth == 1, body);
  }
  if (phrase.kind == Kind::Define || phrase.kind == Kind::Arrow) {
    body.functions.push_back(&phrase);
    for (const Phrase& parameter : parameters_of(phrase)) {
      if (parameter.kind == Kind::Named) scan_body(parameter, depth + 1, body);
    }
    return;
  }
  for (const Phrase& child : phrase.children) {
    if (phrase.kind == Kind::Global) body.globals.push_back(child.text);
    scan_body(child, depth + 1, body);
  }
}

// A file may set a variable of one that it imports, and any two may count with the same name.
bool clash(const Declaration& first, const Declaration& second) {
  if (first.file == second.file) return false;
  if (first.is_definition() || second.is_definition()) return true;
  const auto is_plain = [](const Declaration& one) { return one.is_top_level && one.command->kind == Kind::Simple; };
  return is_plain(first) && is_plain(second) && !first.file->reaches(*second.file) &&
         !second.file->reaches(*first.file);
}

}  // namespace

bool Declaration::hides_builtin() const {
  if (command == nullptr || command->kind != Kind::Simple) return true;
  bool calls_itself = false;
  visit_phrases(command->children.back(), [&](const Phrase& phrase) {
    calls_itself |= phrase.kind == Kind::Call && phrase.children[0].text == name->text;
  });
  return !calls_itself || command->children.back().kind == Kind::Arrow;
}

Body::Body(const Phrase& phrase) { scan_body(phrase, 0, *this); }

Declarations::Declarations(const SourceFiles& files) {
  for (const SourceFile& file : files) {
    const Body body(file.whole);
    for (const Declaration& declaration : body.declarations) note(declaration, file, true);
    for (const Phrase* const function : body.functions) survey(*function, file);
    for (const Phrase& phrase : file.whole.children) {
      if (phrase.kind != Kind::Global) continue;
      for (const Phrase& name : phrase.children) unchecked_.insert(name.text);
    }
  }
}

void Declarations::survey(const Phrase& function, const SourceFile& file) {
  const Body body(function.children.back());
  std::set<std::string_view> globals(body.globals.begin(), body.globals.end());
  globals.insert(arguments_name);
  for (const Phrase& parameter : parameters_of(function)) {
    note({&name_of(parameter)}, file, parameter.kind == Kind::Global);
    globals.erase(name_of(parameter).text);
  }
  for (Declaration declaration : body.declarations) {
    declaration.is_top_level = false;
    note(declaration, file, globals.contains(declaration.name->text));
  }
  for (const Phrase* const inner : body.functions) survey(*inner, file);
}

void Declarations::note(Declaration declaration, const SourceFile& file, bool is_global) {
  const std::string_view name = declaration.name->text;
  declaration.file = &file;
  ever_set_.insert(name);
  if (declaration.is_definition()) defined_[name].insert(&file);
  if (is_global) globals_[name].push_back(declaration);
}

std::span<const Declaration> Declarations::of_global(std::string_view name) const {
  const auto found = globals_.find(name);
  return found == globals_.end() ? std::span<const Declaration>() : found->second;
}

bool Declarations::is_defined(std::string_view name, const SourceFile& user) const {
  const auto found = defined_.find(name);
  return found != defined_.end() &&
         std::ranges::any_of(found->second, [&](const SourceFile* file) { return user.reaches(*file); });
}

std::vector<std::string> Declarations::defined_names() const {
  std::vector<std::string> names;
  names.reserve(defined_.size());
  for (const auto& entry : defined_) names.emplace_back(entry.first);
  return names;
}

void Declarations::add_clashes(TextSource& source, TextErrors& errors) const {
  for (const auto& [name, all] : globals_) {
    if (all.front().file == all.back().file) continue;
    // One declaration speaks for each file: a def if it has one, else an assignment at its top level.
    const auto weight = [](const Declaration& one) {
      return one.is_definition() ? 2 : one.is_top_level && one.command->kind == Kind::Simple ? 1 : 0;
    };
    std::vector<Declaration> chief;
    for (const Declaration& next : all) {
      if (chief.empty() || chief.back().file != next.file) chief.push_back(next);
      if (weight(next) > weight(chief.back())) chief.back() = next;
    }
    for (const Declaration& first : chief) {
      const auto second = std::ranges::find_if(chief, [&](const Declaration& other) { return clash(first, other); });
      if (second == chief.end()) continue;
      const std::uint32_t line = source.line_of(source.position(second->name->text.data()));
      errors.push_back({first.name->text.data(),
                        format("\"{}\" is defined both in {} and in {}:{}", abridged(name), first.file->name,
                               second->file->name, line),
                        "an imported file's names become the program's, so rename one of the two"});
      break;
    }
  }
}

}  // namespace llang::text

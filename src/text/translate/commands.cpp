#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "text/parse/hints.hpp"
#include "text/translate/translator.hpp"
#include "tree/builtins.hpp"

namespace llang::text {

TranslationNotes Translator::translate() {
  program_.add_submodel({});
  std::map<std::string_view, const SourceFile*> homes;
  for (const SourceFile& file : files_) {
    for (const Phrase& phrase : file.whole.children) {
      if (phrase.kind != Kind::Submodel) continue;
      const std::string_view name = phrase.children[0].text;
      const SourceFile* const home = homes.emplace(name, &file).first->second;
      if (submodels_.emplace(name, program_.add_submodel({std::string(name)})).second) continue;
      errors_.push_back({name.data(),
                         "there is already a submodel of this name" + (home == &file ? "" : " in " + home->name),
                         "rename one of the two"});
    }
  }
  const Variables::Frame frame(variables_, false);
  Commands commands;
  commands.reserve(files_.front().whole.children.size());
  add_file(files_.front(), commands);
  std::vector<bool> is_hoisted(program_.variables.size());
  for (const Binding& binding : names_.bindings) {
    if (const auto variable = variables_.find(binding)) is_hoisted[*variable] = binding.is_hoisted;
  }
  std::stable_partition(commands.begin(), commands.end(),
                        [&](const Command& next) { return next.kind == Command::Kind::Define && is_hoisted[next.id]; });
  commands.insert(commands.begin(), first_commands_.begin(), first_commands_.end());
  program_.submodels[tree::Program::main].commands = std::move(commands);
  return std::move(notes_);
}

void Translator::add_file(const SourceFile& file, Commands& commands) {
  if (!files_added_.insert(file.number).second) return;
  const Override current(file_, &file);
  for (const Phrase& phrase : file.whole.children) add_top_level(phrase, commands);
}

void Translator::add_top_level(const Phrase& phrase, Commands& commands) {
  if (phrase.kind == Kind::Import) return add_file(files_[file_->imports.at(phrase.text.data())], commands);
  if (phrase.kind == Kind::Model) return;
  if (phrase.kind != Kind::Submodel) return add_step(phrase, commands);
  const Variables::Frame frame(variables_, true);
  Commands steps;
  add_steps(phrase.children[1], steps);
  program_.submodels[submodels_.at(phrase.children[0].text)].commands = std::move(steps);
}

void Translator::add_steps(const Phrase& block, Commands& commands) {
  for (const Phrase& phrase : block.children) add_step(phrase, commands);
}

void Translator::add_step(const Phrase& phrase, Commands& commands) {
  if (errors_.size() >= limits::messages || phrase.kind == Kind::Global || phrase.kind == Kind::Nonlocal) return;
  try {
    add(phrase, commands);
  } catch (const TextError& error) {
    errors_.push_back(error);
  }
}

void Translator::add(const Phrase& phrase, Commands& commands) {
  if (phrase.kind == Kind::Simple && phrase.children.size() > 1) {
    add_assignment(phrase, commands);
  } else {
    commands.push_back(command(phrase));
  }
  variables_.end_command();
}

tree::Command Translator::command(const Phrase& phrase) {
  using enum Command::Kind;
  const Phrases children = phrase.children;
  const Kind kind = phrase.kind;
  if (kind == Kind::Simple) return call_command(children[0]);
  if (kind == Kind::Block) return {Run, at(phrase), braces(phrase)};
  if (kind == Kind::Print) return {Print, at(phrase), 0, values(children)};
  if (kind == Kind::PrintAt) return {PrintAt, at(phrase), 0, values(children)};
  if (kind == Kind::Return) return {Return, at(phrase), 0, values(children)};
  if (kind == Kind::If || kind == Kind::While) {
    Command result{kind == Kind::If ? If : While, at(phrase), 0, program_.keep({condition(children[0])})};
    result.actions = program_.arena.make_array<Command>(children.size() - 1);
    std::ranges::transform(children.subspan(1), result.actions.begin(),
                           [this](const Phrase& next) { return action(next); });
    return result;
  }
  if (kind == Kind::For) return loop(phrase, [&](Commands& body) { add_loop_action(children[2], body); });
  if (kind == Kind::Define) return definition(phrase);
  if (kind == Kind::Keyword)
    return {phrase.text == "break" ? Break : phrase.text == "continue" ? Continue : Stop, at(phrase)};
  if (kind == Kind::Run) {
    if (const auto found = submodels_.find(children[0].text); found != submodels_.end())
      return {Run, at(phrase), found->second};
    throw TextError{children[0].text.data(), format("there is no submodel \"{}\"", abridged(children[0].text)),
                    "declare it with submodel, or call a function with name(...)"};
  }
  throw TextError{phrase.text.data(), "this declaration cannot stand here",
                  kind == Kind::Import ? "an import goes outside all braces, on a line of its own"
                                       : "give it a line of its own; a model or a submodel goes outside all braces"};
}

tree::Command Translator::action(const Phrase& phrase) {
  Commands commands;
  add(phrase, commands);
  // An action is part of its owner's step.
  if (commands.size() > 1) commands.front().is_implied = true;
  return as_one(std::move(commands));
}

tree::Command Translator::as_one(Commands commands) {
  if (commands.size() == 1) return commands.front();
  const Position position = commands.front().at;
  return {Command::Kind::Run, position, program_.add_submodel({"", std::move(commands)})};
}

std::uint32_t Translator::braces(const Phrase& block) {
  const std::uint32_t id = program_.add_submodel({});
  Commands commands;
  add_steps(block, commands);
  program_.submodels[id].commands = std::move(commands);
  return id;
}

tree::Command Translator::call_command(const Phrase& phrase) {
  using enum Command::Kind;
  if (phrase.kind != Kind::Call && (phrase.kind != Kind::Postfixed || phrase.children.back().kind != Kind::Arguments)) {
    if (phrase.kind == Kind::Postfixed) value(phrase);  // which has better advice for `list.pop`
    std::string help(hint_for_word(phrase.text));
    if (help.empty() && phrase.kind == Kind::Name && !names_.names_set.contains(phrase.text))
      help = hint_for_command(phrase.text);
    throw TextError{phrase.text.data(), "this is a value, not a command",
                    help.empty() ? "assign to it with =, call it with (), or print it" : help};
  }
  const Expression result = value(phrase);
  if (result.kind != Expression::Kind::Submodel) return {Call, at(phrase), 0, program_.keep({result})};
  // The call came with commands that prepare it, and is what they return.
  Commands& steps = program_.submodels[result.id].commands;
  steps.front().is_implied = false;
  steps.front().at = at(phrase);
  steps.back().kind = Call;
  return {Run, at(phrase), result.id};
}

// `for x, y in pairs then ACTION` is `for temp in items(pairs) { x, y = temp; ACTION }`.
tree::Command Translator::loop(const Phrase& phrase, const AddCommands& add_body) {
  const Phrase& pattern = phrase.children[0];
  Expression source = value(phrase.children[1]);
  Command result{Command::Kind::For, at(phrase)};
  Commands body;
  if (pattern.kind == Kind::Name) {
    result.id = variables_.of(pattern);
  } else {
    result.id = variables_.temporary("temp");
    source = built_in(tree::builtin_id("items"), source.at, {&source, 1});
    add_unpacking(pattern, {Expression::Kind::Variable, at(pattern), result.id}, body);
  }
  add_body(body);
  result.values = program_.keep({source});
  result.actions = program_.keep({as_one(std::move(body))});
  return result;
}

// The body may already hold the commands that unpack an item.
void Translator::add_loop_action(const Phrase& phrase, Commands& body) {
  if (body.empty()) return body.push_back(action(phrase));
  if (phrase.kind == Kind::Block) return add_steps(phrase, body);
  body.push_back(action(phrase));
  body.back().is_implied = true;
}

tree::Expression Translator::condition(const Phrase& phrase) {
  const Phrase* inner = &phrase;
  while (inner->kind == Kind::Brackets && inner->children.size() == 1) inner = inner->children.data();
  if (inner->kind == Kind::Arrow)
    throw TextError{inner->text.data(), "this is a function, not a condition", "to compare, write >="};
  return value(phrase);
}

}  // namespace llang::text

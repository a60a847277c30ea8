// What can follow a value: an index, a field, a slice or arguments.

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "text/parse/hints.hpp"
#include "text/translate/translator.hpp"
#include "tree/builtins.hpp"

namespace llang::text {

// `ball.x` is `ball["x"]`.
tree::Expression Translator::postfixed(const Phrase& phrase) {
  const Phrases children = phrase.children;
  std::vector<Expression> path{value(children[0])};
  const auto reached = [&] {
    return path.size() == 1 ? path[0]
                            : Expression{Expression::Kind::Chain, at(phrase), 0, program_.arena.copy<Expression>(path)};
  };
  std::size_t depth = 0;
  for (std::size_t place = 1; place < children.size(); ++place) {
    const Phrase& next = children[place];
    if (next.kind == Kind::Field) refuse_method(phrase, place);
    if (next.kind != Kind::Arguments && next.kind != Kind::Slice) {
      Expression& index = path.emplace_back(value(next));
      index.link = tree::Operator::Item;
      index.link_at = index.at;
    } else if (++depth > limits::nesting) {
      throw TextError{next.text.data(),
                      format("{} are nested deeper than the limit of {}", next.kind == Kind::Slice ? "slices" : "calls",
                             grouped(limits::nesting)),
                      "spread this over several commands"};
    } else if (next.kind == Kind::Slice) {
      path = {section(reached(), next)};
    } else {
      path = {value_call(reached(), {phrase.text.data(), next.text.data()}, next)};
    }
  }
  return reached();
}

// `a[1:]` is `section(a, 1, null)`.
tree::Expression Translator::section(const Expression& whole, const Phrase& slice) {
  const Expression open{Expression::Kind::Null, at(slice)};
  std::vector<Expression> arguments{whole, open};
  for (const Phrase& next : slice.children) {
    if (next.kind == Kind::Operator) {
      arguments.push_back(open);
    } else {
      arguments.back() = value(next);
    }
  }
  return built_in(tree::builtin_id("section"), at(slice), arguments);
}

// `list.append(3)` and `text.length` could be fields, but are other languages' methods unless a map has such a key.
void Translator::refuse_method(const Phrase& whole, std::size_t field) {
  const Phrase& owner = whole.children[field - 1];
  const std::string_view name = whole.children[field].text;
  if (field == 1 && owner.kind == Kind::Number)
    throw TextError{name.data() - 1, "a number has no fields", std::string(hint_for_real)};
  const bool is_called = field + 1 < whole.children.size() && whole.children[field + 1].kind == Kind::Arguments;
  std::string help = hint_for_method(owner.text, name, is_called);
  if (help.empty() && is_called && !names_.has_function_as_value) help = format("write {}(x, ...)", abridged(name));
  if (help.empty() || is_key_of_program(to_lower(name))) return;
  if (!is_called) help += format("; if it is a map's key, write [\"{}\"]", abridged(name));
  throw TextError{name.data() - 1, format("there are no methods, and nothing sets a field \"{}\"", abridged(name)),
                  help};
}

// Whether it stands in quotes anywhere, or a field of this name is set.
bool Translator::is_key_of_program(std::string_view name) {
  if (keys_) return keys_->contains(name);
  keys_.emplace();
  const auto note_field = [this](const Phrase& phrase) {
    if (phrase.kind == Kind::Field) keys_->insert(to_lower(phrase.text));
  };
  for (const SourceFile& file : files_) {
    visit_phrases(file.whole, [&](const Phrase& phrase) {
      if (phrase.kind == Kind::String) keys_->insert(to_lower(phrase.text.substr(1, phrase.text.size() - 2)));
      if (phrase.kind == Kind::Simple && phrase.children.size() > 1) visit_phrases(phrase.children[0], note_field);
    });
  }
  return keys_->contains(name);
}

}  // namespace llang::text

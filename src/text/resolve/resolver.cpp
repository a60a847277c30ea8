// The one walk over the phrases, in the order in which they would run. It binds each name, and notes its role.

#include <algorithm>

#include "base/format.hpp"
#include "base/override.hpp"
#include "base/unicode.hpp"
#include "text/resolve/body.hpp"
#include "text/resolve/passes.hpp"

namespace llang::text {
namespace {

class Resolver {
 public:
  Resolver(const SourceFiles& files, TextErrors& errors) : files_(files), errors_(errors) {}

  Resolution bind() {
    scope_ = program_ = &open(Scope::Kind::Program, files_.front().whole);
    add_file(files_.front());
    names_.most_arguments += bound_arguments_;
    return std::move(names_);
  }

 private:
  using Kind = Phrase::Kind;
  using Phrases = std::span<const Phrase>;
  using VariableKind = tree::Variable::Kind;
  using Within = Destination::Within;

  Scope& open(Scope::Kind kind, const Phrase& phrase) {
    phrase.resolved = static_cast<std::uint32_t>(names_.scopes.size());
    Scope& scope = names_.scopes.emplace_back(Scope{kind, &phrase, scope_, nullptr, phrase.resolved});
    scope.function = kind == Scope::Kind::Comprehension ? scope_->function : &scope;
    return scope;
  }

  // The innermost scope from there out that has the name, or else the program's.
  static const Scope* scope_of(std::string_view name, const Scope* scope) {
    while (scope->outer != nullptr && !scope->names.contains(name)) scope = scope->outer;
    return scope;
  }

  Binding& global(std::string_view name) {
    Binding*& binding = program_->names[name];
    if (binding == nullptr) binding = &names_.add_binding(name, VariableKind::Global, *program_);
    return *binding;
  }

  Binding* outer_local(std::string_view name) {
    const Scope* const owner = scope_of(name, scope_->outer);
    Binding* const found = owner == program_ ? nullptr : owner->names.at(name);
    return found != nullptr && found->kind != VariableKind::Global ? found : nullptr;
  }

  void note(const Phrase& name, const Destination& destination, const Phrase* command = nullptr) {
    name.resolved = static_cast<std::uint32_t>(names_.uses.size());
    const Scope* const owner = scope_of(name.text, scope_);
    Binding& binding = owner == program_ ? global(name.text) : *owner->names.at(name.text);
    Use& use = names_.uses.emplace_back(Use{destination, &name, command, loop_, file_, scope_, owner, &binding});
    use.is_top_level = command == top_level_;
    if (!use.sets()) return;
    binding.settings.push_back(&use);
    if (binding.kind != VariableKind::LoopName) names_.names_set.insert(name.text);
  }

  void add_file(const SourceFile& file) {
    if (!files_added_.insert(file.number).second) return;
    const Override current(file_, &file);
    for (const Phrase& phrase : file.whole.children) {
      top_level_ = &phrase;
      if (phrase.kind == Kind::Import) add_file(files_[file.imports.at(phrase.text.data())]);
      if (phrase.kind == Kind::Global) {
        for (const Phrase& name : phrase.children) global(name.text).is_unchecked = true;
      }
      if (phrase.kind == Kind::Submodel) {
        const Override inner(scope_, &open(Scope::Kind::Submodel, phrase));
        command(phrase.children[1]);
      }
      command(phrase);
    }
  }

  void command(const Phrase& phrase) {
    const Phrases children = phrase.children;
    const Kind kind = phrase.kind;
    const Override in_loop(loop_, loop_ == nullptr && (kind == Kind::While || kind == Kind::For) ? &phrase : loop_);
    if (kind == Kind::Block) {
      for (const Phrase& step : children) command(step);
    } else if (kind == Kind::If || kind == Kind::While) {
      value(children[0], {Role::Tested});
      for (const Phrase& action : children.subspan(1)) command(action);
    } else if (kind == Kind::For) {
      value(children[1]);
      target(children[0], Role::Looped, phrase);
      command(children[2]);
    } else if (kind == Kind::Simple) {
      children.size() == 1 ? value(children[0]) : assignment(phrase);
    } else if (kind == Kind::Print || kind == Kind::PrintAt) {
      values(children, {Role::Tested});
    } else if (kind == Kind::Return) {
      values(children, result_);
      names_.scopes[scope_->function->number].returns_value |= !children.empty();
    } else if (kind == Kind::Define) {
      note(children[0], {Role::Defined}, &phrase);
      function(phrase, {});
    } else if (kind == Kind::Run) {
      names_.runs.push_back({scope_, children[0].text, names_.uses.size()});
    } else if (kind == Kind::Nonlocal && !scope_->function->is_function()) {
      errors_.push_back({phrase.text.data(), "nonlocal stands only in a function within a function",
                         "outside a function, every name is the program's own already"});
    }
  }

  void assignment(const Phrase& phrase) {
    const Phrase& targets = phrase.children[0];
    const Phrase& given = phrase.children[2];
    const auto into = [](const Phrase& place) {
      const Phrase& name = place.kind == Kind::Postfixed ? place.children[0] : place;
      return Destination{Role::Stored, name.kind == Kind::Name ? &name : nullptr};
    };
    if (given.kind == Kind::Tuple && targets.kind == Kind::Tuple && given.children.size() == targets.children.size()) {
      for (std::size_t at = 0; at < given.children.size(); ++at) value(given.children[at], into(targets.children[at]));
    } else if (phrase.children[1].text == "=") {
      value(given, into(targets));
    } else {
      addend(given, into(targets));
    }
    target(targets, phrase.children[1].text == "=" ? Role::Assigned : Role::Updated, phrase);
  }

  void target(const Phrase& place, Role role, const Phrase& command) {
    if (place.kind == Kind::Name) return note(place, {role}, &command);
    if (place.kind != Kind::Tuple) return value(place, {Role::ItemSet});
    for (const Phrase& inner : place.children) target(inner, role, command);
  }

  void function(const Phrase& phrase, const Destination& destination) {
    const bool is_arrow = phrase.kind == Kind::Arrow;
    const Override inner(scope_, &open(is_arrow ? Scope::Kind::Arrow : Scope::Kind::Def, phrase));
    const Override no_loop(loop_, is_arrow ? loop_ : nullptr);
    const Override returned(result_, {Role::Returned});
    scope_->destination = destination;
    for (const Phrase& parameter : parameters_of(phrase)) add_parameter(parameter);
    add_locals(Body(phrase.children.back()));
    is_arrow ? value(phrase.children.back(), result_) : command(phrase.children.back());
  }

  void add_parameter(const Phrase& parameter) {
    const Phrase& name = name_of(parameter);
    if (parameter.kind == Kind::Named) value(parameter.children[1], {Role::Stored, &name});
    Binding*& binding = scope_->names[name.text];
    if (binding != nullptr)
      errors_.push_back({name.text.data(), "this name is a parameter twice", "give each parameter a name of its own"});
    binding = parameter.kind == Kind::Global ? &global(name.text)
                                             : &names_.add_binding(name.text, VariableKind::Local, *scope_);
    note(name, {Role::Parameter});
  }

  void add_locals(const Body& body) {
    for (const Phrase* const name : body.globals) {
      scope_->declared.push_back(&global(name->text));
      scope_->names.emplace(name->text, &global(name->text));
      names_.names_set.insert(name->text);
    }
    for (const Phrase* const name : body.nonlocals) add_nonlocal(name->text);
    for (const Phrase* const name : body.set) {
      if (name->text == arguments_name || scope_->names.contains(name->text)) continue;
      Binding& local = names_.add_binding(name->text, VariableKind::Local, *scope_);
      local.hidden = outer_local(name->text);
      scope_->declared.push_back(scope_->names[name->text] = &local);
    }
  }

  void add_nonlocal(std::string_view name) {
    Binding* const outer = outer_local(name);
    if (outer == nullptr) {
      return errors_.push_back({name.data(),
                                format("no function around this one has a variable \"{}\"", abridged(name)),
                                format("to set the program's own, write: global {}", abridged(name))});
    }
    const Binding* const own = scope_->names.emplace(name, outer).first->second;
    if (own == outer) return;
    errors_.push_back({name.data(),
                       format("\"{}\" is {} here, so it cannot be nonlocal too", abridged(name),
                              own->kind == VariableKind::Global ? "global" : "a parameter"),
                       "take one of the two out"});
  }

  void values(Phrases phrases, const Destination& destination) {
    for (const Phrase& phrase : phrases) value(phrase, destination);
  }

  static Destination kept_in(Within within, const Destination& whole) { return {whole.role, whole.other, within}; }

  static Destination chosen(Destination destination) {
    destination.is_chosen = true;
    return destination;
  }

  void value(const Phrase& phrase, const Destination& destination = {}) {
    const Phrases children = phrase.children;
    const Kind kind = phrase.kind;
    if (kind == Kind::Name) return note(phrase, destination);
    if (kind == Kind::Call) return call(phrase, destination);
    if (kind == Kind::Postfixed) return postfixed(phrase, destination);
    if (kind == Kind::Arrow) return function(phrase, destination);
    if (kind == Kind::Chain) return chain(children, destination);
    if (kind == Kind::Pair) {
      value(children[0], {Role::Tested, nullptr, Within::Call});
      return value(children[1], kept_in(Within::Call, destination));
    }
    if (kind == Kind::Named) return value(children[1], destination);
    if (kind == Kind::Do) {
      const Override returned(result_, chosen(destination));
      return command(children[0]);
    }
    if (kind == Kind::Conditional) {
      for (std::size_t at = 0; at < children.size(); ++at)
        value(children[at], at % 2 == 0 ? chosen(destination) : Destination{Role::Tested});
    } else if (kind == Kind::Brackets && children.size() == 1) {
      value(children[0], destination);
    } else if (kind == Kind::List && std::ranges::count(children, Kind::ForClause, &Phrase::kind) != 0) {
      comprehension(phrase, kept_in(Within::List, destination));
    } else if (kind == Kind::List || kind == Kind::Brackets || kind == Kind::Tuple) {
      values(children, kept_in(Within::List, destination));
    } else {
      const bool is_test = kind == Kind::Row || (kind == Kind::Prefix && children[0].text == "not");
      values(children, {is_test ? Role::Tested : Role::Operand});
    }
  }

  void chain(Phrases children, const Destination& destination) {
    const std::string_view sign = children[1].text;
    if (sign == "+") {
      for (const Phrase& operand : children) addend(operand, destination);
      return;
    }
    const bool is_arithmetic = sign == "in" || sign.find_first_of("-*/%<>") == 0;
    values(children, {is_arithmetic ? Role::Operand : Role::Tested});
  }

  // The items of `list + [item]` go where the sum does.
  void addend(const Phrase& phrase, const Destination& sum) {
    value(phrase, phrase.kind == Kind::List ? sum : Destination());
  }

  void call(const Phrase& phrase, const Destination& result) {
    const Phrase& name = phrase.children[0];
    const Phrases given = phrase.children[1].children;
    note(name, {Role::Called, &name});
    const std::size_t count = argument_count(phrase.children[1]);
    if (name.text == "bind") bound_arguments_ += count;
    if (name.text == "bind" || name.text == "dict") return values(given, kept_in(Within::Call, result));
    std::uint16_t place = 0;
    for (const Phrase& next : given) {
      if (next.kind == Kind::Operator) continue;
      Destination argument{Role::Passed, &name};
      if (next.kind != Kind::Named) argument.place = place++;
      value(next, argument);
    }
  }

  std::size_t argument_count(const Phrase& arguments) {
    const auto commas = std::ranges::count(arguments.children, Kind::Operator, &Phrase::kind);
    const std::size_t count = arguments.children.size() - static_cast<std::size_t>(commas);
    names_.most_arguments = std::max(names_.most_arguments, count);
    return count;
  }

  void postfixed(const Phrase& phrase, Destination destination) {
    const Phrases children = phrase.children;
    if (std::ranges::count(children, Kind::Arguments, &Phrase::kind) != 0) destination = {Role::Called};
    destination.is_of_item = children[1].kind != Kind::Arguments;
    value(children[0], destination);
    for (std::size_t at = 1; at < children.size(); ++at) {
      const Phrase& next = children[at];
      if (next.kind != Kind::Arguments) {
        value(next);
        continue;
      }
      if (children[at - 1].kind != Kind::Field) names_.calls_after_brackets.push_back(&next);
      argument_count(next);
      values(next.children, {Role::Passed});
    }
  }

  void comprehension(const Phrase& phrase, const Destination& item) {
    const Phrases children = phrase.children;
    const Override inner(scope_, &open(Scope::Kind::Comprehension, phrase));
    const auto clauses = std::ranges::find(children, Kind::ForClause, &Phrase::kind);
    for (const Phrase& clause : Phrases(clauses, children.end())) {
      value(clause.children.back(), {clause.kind == Kind::IfClause ? Role::Tested : Role::Operand});
      if (clause.kind == Kind::IfClause) continue;
      visit_phrases(clause.children[0], [&](const Phrase& name) {
        if (name.kind != Kind::Name) return;
        scope_->names[name.text] = &names_.add_binding(name.text, VariableKind::LoopName, *scope_);
        note(name, {Role::Looped}, &clause);
      });
    }
    values({children.begin(), clauses}, item);
  }

  const SourceFiles& files_;
  TextErrors& errors_;
  Resolution names_;
  std::set<std::size_t> files_added_;
  std::size_t bound_arguments_ = 0;
  // Where the walk is.
  const SourceFile* file_ = nullptr;
  const Phrase* top_level_ = nullptr;
  const Phrase* loop_ = nullptr;
  Scope* program_ = nullptr;
  Scope* scope_ = nullptr;
  Destination result_;  // of a return
};

}  // namespace

Resolution bind_names(const SourceFiles& files, TextErrors& errors) { return Resolver(files, errors).bind(); }

}  // namespace llang::text

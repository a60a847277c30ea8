#pragma once

#include <functional>
#include <map>
#include <set>
#include <vector>

#include "text/translate/variables.hpp"

namespace llang::text {

// What neither the tree nor the names tell of a text program, and the warnings want to know.
struct TranslationNotes {
  std::vector<const Phrase*> doubtful_parts;
  std::vector<const Phrase*> lone_starts;  // the argument in range(from = 5)
};

// Turns phrases into the syntax tree.
//
// Bricks have no token for the text form's shorter forms, so those are rewritten here into what bricks can say, and no
// later stage knows of them. `a[f()] += 1` becomes `temp = f(); a[temp] = a[temp] + 1`. Each piece keeps the position
// of what was typed, and all but the first are marked as implied, so that messages and traces show the one command.
class Translator {
 public:
  Translator(tree::Program& program, const TextSource& source, const SourceFiles& files, const Resolution& names,
             Variables& variables, TextErrors& errors)
      : program_(program), source_(source), files_(files), names_(names), variables_(variables), errors_(errors) {}

  TranslationNotes translate();

 private:
  using Command = tree::Command;
  using Expression = tree::Expression;
  using Commands = std::vector<Command>;
  using Phrases = std::span<const Phrase>;
  using Kind = Phrase::Kind;
  using Position = tree::Position;
  using AddCommands = std::function<void(Commands&)>;

  // commands.cpp
  void add_file(const SourceFile& file, Commands& commands);
  void add_top_level(const Phrase& phrase, Commands& commands);
  void add_steps(const Phrase& block, Commands& commands);
  // Notes an error in it, where `add` throws it.
  void add_step(const Phrase& phrase, Commands& commands);
  void add(const Phrase& phrase, Commands& commands);
  Command command(const Phrase& phrase);
  Command action(const Phrase& phrase);
  Command call_command(const Phrase& phrase);
  Command loop(const Phrase& phrase, const AddCommands& add_body);
  void add_loop_action(const Phrase& phrase, Commands& body);
  Expression condition(const Phrase& phrase);
  std::uint32_t braces(const Phrase& block);
  Command as_one(Commands commands);

  // assignments.cpp
  void add_assignment(const Phrase& phrase, Commands& commands);
  void add_plain_assignment(const Phrase& target, const Phrase& given, Commands& commands);
  void add_compound_assignment(const Phrase& target, const Phrase& sign, const Phrase& given, Commands& commands);
  void add_parallel_assignment(const Phrase& targets, const Phrase& given, Commands& commands);
  void add_unpacking(const Phrase& targets, const Expression& whole, Commands& commands);
  void add_store(const Phrase& target, const Expression& given, Commands& commands);
  // Assigns the value to a temporary, and gives that.
  Expression hold(const Expression& given, Commands& commands, const std::string& name = "temp");
  Command assign(std::uint32_t variable, Position position, std::initializer_list<Expression> operands);

  // values.cpp
  Expression value(const Phrase& phrase);
  std::span<Expression> values(Phrases phrases);
  Expression chain(const Phrase& phrase);
  Expression conditional(const Phrase& phrase);
  Expression list_or_map(const Phrase& phrase);
  Expression comprehension(const Phrase& element, Phrases clauses, Position position);
  void add_clauses(Phrases clauses, const Phrase& element, const Expression& result, Commands& commands);
  Expression text_of(std::string_view cells, Position position);
  Expression part(const Phrase& phrase);
  Expression number(std::size_t count, Position position);
  Expression linked(const Expression& left, tree::Operator link, Expression right, Position link_at);
  Expression built_in(std::uint32_t id, Position position, std::span<const Expression> arguments);
  // `do { ... }` around commands that use temporaries.
  Expression implied_block(Position position, const AddCommands& add_commands);

  // postfixes.cpp
  Expression postfixed(const Phrase& phrase);
  Expression section(const Expression& whole, const Phrase& slice);
  void refuse_method(const Phrase& whole, std::size_t field);
  bool is_key_of_program(std::string_view name);

  // functions.cpp
  Command definition(const Phrase& phrase);
  Expression arrow(const Phrase& phrase);
  Expression builtin_as_function(const Phrase& name, std::uint32_t id);
  void add_locals(const Scope& scope);
  Expression is_missing(const Expression& parameter);
  // Of the current frame.
  Command define(std::uint32_t variable, Position position, Position body_at, Commands body);
  // A variable that no name means, and that is never given out again.
  std::uint32_t add_holder(const std::string& name, const std::string& spelling = {});
  // Before the program starts.
  Expression define_first(std::uint32_t holder, Position position, Commands body);

  // calls.cpp
  Expression call(const Phrase& phrase);
  Expression builtin_call(const Phrase& name, std::uint32_t id, const Phrase& arguments);
  Expression value_call(const Expression& callee, std::string_view spelling, const Phrase& arguments);
  Expression with_arguments(Expression call, const Phrase& arguments, const std::vector<std::string>& parameters);
  [[noreturn]] void refuse_unknown_function(const Phrase& name) const;

  [[nodiscard]] Position at(const Phrase& phrase) const { return source_.position(phrase.text.data()); }

  tree::Program& program_;
  const TextSource& source_;
  const SourceFiles& files_;
  const Resolution& names_;
  Variables& variables_;
  TextErrors& errors_;
  TranslationNotes notes_;
  const SourceFile* file_ = nullptr;
  std::set<std::size_t> files_added_;
  Commands first_commands_;
  std::map<std::string_view, std::uint32_t> submodels_;
  std::map<std::uint32_t, std::uint32_t> builtin_functions_;  // their holders
  std::optional<std::set<std::string, std::less<>>> keys_;
  std::map<std::pair<const ldraw::Block*, std::string>, std::uint32_t> parts_;
};

// The operator that the text spells, and whether it means the opposite.
std::pair<tree::Operator, bool> operator_named(std::string_view text);

// Whether working it out could change or show anything, so that it matters when and how often that is done.
bool may_have_effect(const Phrase& phrase);

// A piece of source on one short line, for a message.
std::string in_short(std::string_view text);

}  // namespace llang::text

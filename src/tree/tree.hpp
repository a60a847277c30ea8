#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "base/arena.hpp"
#include "base/interner.hpp"
#include "ldraw/model.hpp"
#include "llang/diagnostic.hpp"
#include "partmap/token.hpp"

// The syntax tree, which is the same for bricks and for text.
namespace llang::tree {

// A part of a brick program, or a byte of a text one. Only the program's SourceMap knows which.
using Position = std::uint32_t;

class SourceMap {
 public:
  SourceMap() = default;
  SourceMap(const SourceMap&) = delete;
  SourceMap& operator=(const SourceMap&) = delete;
  virtual ~SourceMap() = default;

  virtual Place locate(Position position) = 0;
  // As Place::step, but quickly.
  virtual std::uint32_t step_number(Position /*position*/) { return 0; }
  // A likely cause for any error there, or nothing.
  virtual std::string hint(Position /*position*/) { return {}; }
};

using partmap::Operator;
using partmap::token_of;

// How tightly things bind in bricks.
enum class Level : std::uint8_t { Row, Or, And, Not, Comparison, Sum, Product, Prefix, Paint, Item, Operand };

constexpr Level level_of(Operator link) {
  switch (link) {
    case Operator::Or: return Level::Or;
    case Operator::And: return Level::And;
    case Operator::Equals:
    case Operator::Less:
    case Operator::Greater: return Level::Comparison;
    case Operator::Plus:
    case Operator::Minus: return Level::Sum;
    case Operator::Times:
    case Operator::Divide:
    case Operator::Remainder: return Level::Product;
    case Operator::Paint: return Level::Paint;
    case Operator::Item: break;
  }
  return Level::Item;
}

constexpr Level tighter(Level level) { return static_cast<Level>(static_cast<int>(level) + 1); }

struct Expression {
  enum class Kind : std::uint8_t {
    Number,  // id: its digits, in Program::texts
    Text,    // id: in Program::texts
    True,
    False,
    Null,
    Input,
    Part,      // id: in Program::parts
    Variable,  // id: in Program::variables
    Submodel,  // id: in Program::submodels; evaluating it runs it, up to a Return
    Call,      // id: the variable; operands: the arguments
    BuiltIn,   // id: in builtins; operands: the arguments
    Join,      // two or more operands side by side
    List,
    Chain,  // two or more operands linked by operators of one level; flat, so that a long sum is not deep
    Not,
    Negate,
    Random
  };

  Kind kind = Kind::Null;
  Position at = 0;
  std::uint32_t id = 0;
  std::span<Expression> operands;
  Operator link = Operator::Plus;  // in a Chain, the operator before this operand
  Position link_at = 0;

  [[nodiscard]] Level level() const;
};

struct Command {
  enum class Kind : std::uint8_t {
    Assign,   // id: the variable; values: any indexes, then the value
    Print,    // values: the row
    PrintAt,  // values: x, y, z, then the row
    If,       // values: the condition; actions: then, and perhaps else
    While,
    For,     // id: the variable; values: what to visit
    Define,  // id: the variable; values: the parameters, then the locals; actions: a Run of the body
    Call,    // values: the call
    Return,  // values: one or none
    Break,
    Continue,
    Stop,
    Run  // id: the submodel
  };

  Kind kind = Kind::Stop;
  Position at = 0;
  std::uint32_t id = 0;
  std::span<Expression> values;
  std::span<Command> actions;
  bool is_implied = false;   // nobody wrote it: it is a piece of a larger form, so it is neither traced nor counted
  std::uint32_t locals = 0;  // of a Define: so many of its last values are meant to get no argument

  [[nodiscard]] std::span<const Expression> parameters() const { return values.first(values.size() - locals); }
};

// A submodel, another file, or the text form's braces. Brackets made of a submodel hold one Return.
struct Submodel {
  std::string name;  // empty for braces
  std::vector<Command> commands;
};

struct Variable {
  // Bricks have only globals, which a call may borrow as its parameters.
  enum class Kind : std::uint8_t {
    Global,
    Local,     // a function's parameter, or a name that it sets
    Captured,  // an arrow function's copy of an outer variable
    LoopName,  // a comprehension's
    Temporary  // no name means it: a short form of the text needed it
  };

  std::string head;  // its part number; empty in the text form
  std::string name;  // empty unless the text form or a comment gave it one
  bool holds_arguments = false;
  Kind kind = Kind::Global;
  std::string spelling;  // of what a temporary stands for, such as "fs[0]"

  // Whether a trace and a list of the program's variables show it.
  [[nodiscard]] bool is_listed() const { return kind == Kind::Global || kind == Kind::Local; }
  // "height", or "head 3626bp3n"
  [[nodiscard]] std::string label() const {
    return !spelling.empty() ? spelling : name.empty() ? "head " + head : name;
  }
};

// A stretch of a text program in which a name means a variable that is not global.
struct NameExtent {
  std::uint32_t variable;
  Position begin;
  Position end;
};

struct Part {
  std::string name;                     // as a part line would give it
  const ldraw::Block* block = nullptr;  // an assembly, or an embedded part's definition
  bool is_assembly = false;
};

struct Program {
  static constexpr std::uint32_t main = 0;

  Arena arena;
  std::vector<Submodel> submodels;
  std::vector<Variable> variables;
  std::vector<NameExtent> name_extents;
  std::vector<Part> parts;
  Interner texts;
  // Embedded parts that are no literals, but that part(...) could ask for.
  std::vector<const ldraw::Block*> parts_on_call;
  std::shared_ptr<ldraw::Model> model;
  std::unique_ptr<SourceMap> source;
  Diagnostics warnings;
  Diagnostics warnings_for_check;  // too fussy for a plain run

  std::span<Expression> keep(std::initializer_list<Expression> list) { return arena.copy<Expression>(list); }
  std::span<Command> keep(std::initializer_list<Command> list) { return arena.copy<Command>(list); }
  std::uint32_t add_submodel(Submodel submodel);
  std::uint32_t add_variable(Variable variable);

  // An error at that position, with the source's hint.
  [[nodiscard]] Diagnostic error_at(Position position, std::string message, std::string help = {}) const;
};

// Visits an expression and all within it, parents first. Neither of these enters another submodel.
template <typename AnyExpression, typename Visit>
void visit_expressions(AnyExpression& expression, const Visit& visit) {
  visit(expression);
  for (AnyExpression& operand : expression.operands) visit_expressions(operand, visit);
}

template <typename AnyCommand, typename Visit>
void visit_commands(AnyCommand& command, const Visit& visit) {
  visit(command);
  for (AnyCommand& action : command.actions) visit_commands(action, visit);
}

// Visits every command and every expression in a submodel's own steps.
template <typename OnCommand, typename OnExpression>
void visit_all(const Submodel& submodel, const OnCommand& on_command, const OnExpression& on_expression) {
  for (const Command& step : submodel.commands) {
    visit_commands(step, [&](const Command& command) {
      on_command(command);
      for (const Expression& value : command.values) visit_expressions(value, on_expression);
    });
  }
}

// Whether the command gives the variable `id` a value, or changes the one it has.
constexpr bool sets_variable(const Command& command) {
  return command.kind == Command::Kind::Assign || command.kind == Command::Kind::For ||
         command.kind == Command::Kind::Define;
}

// Whether the expression reads the variable `id`.
constexpr bool reads_variable(const Expression& expression) {
  return expression.kind == Expression::Kind::Variable || expression.kind == Expression::Kind::Call;
}

// The row, if the submodel is nothing but brackets around it.
const Expression* bracketed_row(const Submodel& submodel);

}  // namespace llang::tree

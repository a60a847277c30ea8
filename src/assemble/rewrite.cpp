#include "assemble/rewrite.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "assemble/literals.hpp"
#include "tree/builtins.hpp"
#include "tree/outline.hpp"

namespace llang::assemble {
namespace {

using tree::Command;
using tree::Expression;
using tree::Operator;
using Kind = Command::Kind;
using Value = Expression::Kind;

// A submodel of commands that has become a function cannot break, continue or return for its caller. It returns a
// list instead, which starts with one of these, and the caller does it.
enum class Jump : std::uint8_t { Return, Break, Continue };

// Where commands stand.
struct Surroundings {
  bool is_body = false;  // they are all of a function or a value
  bool hands_back_return = false;
  bool hands_back_break = false;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied comparison with 0 for a pointer's
  friend auto operator<=>(const Surroundings&, const Surroundings&) = default;
};

constexpr Surroundings own_body{.is_body = true};
constexpr Surroundings former_submodel{true, true, true};

// An "else" behind this command would be taken for its own.
bool ends_in_open_if(const Command& command) {
  if (command.kind == Kind::If && command.actions.size() == 1) return true;
  return command.kind != Kind::Define && !command.actions.empty() && ends_in_open_if(command.actions.back());
}

class Rewriter {
 public:
  Rewriter(const tree::Program& from, tree::Program& to, const partmap::PartMap& map, const Constraints& constraints,
           bool has_toolbox)
      : from_(from),
        to_(to),
        constraints_(constraints),
        outline_(outline(from)),
        writer_(to, map),
        literals_(from, map, constraints, has_toolbox, writer_, prologue_) {}

  void rewrite() {
    to_.add_submodel({from_.submodels[tree::Program::main].name});
    read_arguments();
    std::vector<Command> main = must_be_function(tree::Program::main)
                                    ? std::vector{run(tree::Program::main, {})}
                                    : steps(from_.submodels[tree::Program::main].commands, {});
    for (; !waiting_.empty(); waiting_.pop_front()) {
      const auto [old_id, around, id] = waiting_.front();
      std::vector<Command> commands = steps(from_.submodels[old_id].commands, around);
      to_.submodels[id].commands = std::move(commands);
    }
    main.insert(main.begin(), prologue_.begin(), prologue_.end());
    to_.submodels[tree::Program::main].commands = std::move(main);
  }

 private:
  using Use = std::pair<std::uint32_t, Surroundings>;

  void read_arguments() {
    for (std::uint32_t id = 0; id < from_.variables.size(); ++id) {
      if (!from_.variables[id].holds_arguments || constraints_.has_smiley[id]) continue;
      to_.variables[id] = {"", "arguments"};
      const Expression words = writer_.built_in(tree::builtin_id("args"), {});
      const Expression joined = writer_.built_in(tree::builtin_id("join"), {words, writer_.text(" ")});
      prologue_.push_back(writer_.command(Kind::Assign, id, {joined}));
    }
  }

  [[nodiscard]] bool must_be_function(std::uint32_t id) const {
    const tree::SubmodelUse& use = outline_.submodels[id];
    return use.recursion || (use.references > 1 && !constraints_.can_repeat_submodels);
  }

  // Its commands are rewritten later, so that nested submodels do not nest here.
  std::uint32_t submodel(std::uint32_t id, Surroundings around) {
    const auto [entry, is_new] = submodels_.try_emplace({id, around});
    // One that is used once can still be met twice, within a submodel that became two functions.
    if (is_new || !constraints_.can_repeat_submodels) {
      entry->second = to_.add_submodel({from_.submodels[id].name});
      waiting_.emplace_back(id, around, entry->second);
    }
    return entry->second;
  }

  Expression call_of(std::uint32_t id, Surroundings around) {
    const auto [entry, is_new] = functions_.try_emplace({id, around});
    if (is_new) {
      entry->second = to_.add_variable({"", "submodel_function"});
      const Command body = writer_.command(Kind::Run, submodel(id, around));
      prologue_.push_back(writer_.command(Kind::Define, entry->second, {}, {body}));
    }
    return {.kind = Value::Call, .id = entry->second};
  }

  std::vector<Command> steps(std::span<const Command> commands, Surroundings around) {
    const bool is_body = std::exchange(around.is_body, false);
    std::vector<Command> list;
    for (const Command& next : commands) {
      list.push_back(command(next, around));
      // Alone in a step, a stop sign would only end the code.
      if (next.kind == Kind::Stop) list.back() = writer_.command(Kind::If, 0, {{Value::True}}, {list.back()});
    }
    // Without it, a lone call or submodel would be read as the body's value.
    if (is_body && (list.empty() || (list.size() == 1 && (list[0].kind == Kind::Call || list[0].kind == Kind::Run)))) {
      list.push_back(writer_.command(Kind::Return, 0, {}));
    }
    return list;
  }

  Command command(const Command& old, Surroundings around) {
    Command result = unplaced_command(old, around);
    result.at = old.at;
    return result;
  }

  Command unplaced_command(const Command& old, Surroundings around) {
    switch (old.kind) {
      case Kind::Run: return run(old.id, around);
      case Kind::Print: return writer_.command(old.kind, 0, row(old.values, true));
      case Kind::Assign:
      case Kind::PrintAt: {
        const std::size_t before = old.kind == Kind::PrintAt ? 3 : old.values.size() - 1;
        std::vector<Expression> list = values(old.values.first(before));
        const auto last = old.kind == Kind::PrintAt ? row(old.values.subspan(before), false)
                                                    : std::vector{value(old.values.back(), true)};
        list.insert(list.end(), last.begin(), last.end());
        return writer_.command(old.kind, old.id, list);
      }
      case Kind::If: return branch(old, around);
      case Kind::While:
      case Kind::For:
        around.hands_back_break = false;
        return writer_.command(old.kind, old.id, values(old.values), {command(old.actions[0], around)});
      case Kind::Define: return writer_.command(old.kind, old.id, values(old.values), {body(old.actions[0].id)});
      case Kind::Return: return jump_command(Jump::Return, values(old.values), around);
      case Kind::Break: return jump_command(Jump::Break, {}, around);
      case Kind::Continue: return jump_command(Jump::Continue, {}, around);
      case Kind::Call:
      case Kind::Stop: break;
    }
    return writer_.command(old.kind, 0, values(old.values));
  }

  Command branch(const Command& old, Surroundings around) {
    const Expression condition = value(old.values[0], true);
    std::vector<Command> actions;
    for (const Command& action : old.actions) actions.push_back(command(action, around));
    if (actions.size() == 2 && ends_in_open_if(actions[0])) actions[0] = writer_.block({actions[0]});
    return writer_.command(Kind::If, 0, {condition}, actions);
  }

  Command body(std::uint32_t id) {
    if (!must_be_function(id)) return writer_.command(Kind::Run, submodel(id, own_body));
    return writer_.block({writer_.command(Kind::Return, 0, {call_of(id, own_body)})});
  }

  Command jump_command(Jump jump, std::vector<Expression> result, Surroundings around) {
    if (jump == Jump::Return ? !around.hands_back_return : !around.hands_back_break) {
      const Kind kind = jump == Jump::Return ? Kind::Return : jump == Jump::Break ? Kind::Break : Kind::Continue;
      return writer_.command(kind, 0, result);
    }
    if (jump == Jump::Return && result.empty()) result.push_back({Value::Null});
    result.insert(result.begin(), writer_.number(static_cast<int>(jump)));
    return writer_.command(Kind::Return, 0, {writer_.compound(Value::List, result)});
  }

  Command run(std::uint32_t id, Surroundings around) {
    if (!must_be_function(id)) return writer_.command(Kind::Run, submodel(id, around));
    const tree::SubmodelUse& use = outline_.submodels[id];
    const Expression call = call_of(id, former_submodel);
    if (use.loose_break == nullptr && !use.may_return) return writer_.command(Kind::Call, 0, {call});

    if (!jump_variable_) jump_variable_ = to_.add_variable({"", "signal"});
    const Expression jump = variable(*jump_variable_);
    const auto item = [&](int index) { return writer_.linked(jump, Operator::Item, writer_.number(index)); };
    const auto on = [&](Jump kind, const Command& otherwise) {
      const Expression is_kind = writer_.linked(item(0), Operator::Equals, writer_.number(static_cast<int>(kind)));
      return writer_.command(Kind::If, 0, {is_kind}, {jump_command(kind, {}, around), otherwise});
    };
    Command perform =
        use.may_return ? jump_command(Jump::Return, {item(1)}, around) : jump_command(Jump::Continue, {}, around);
    if (use.loose_break != nullptr) perform = on(Jump::Break, use.may_return ? on(Jump::Continue, perform) : perform);
    return writer_.block(
        {writer_.command(Kind::Assign, *jump_variable_, {call}), writer_.command(Kind::If, 0, {jump}, {perform})});
  }

  std::vector<Expression> values(std::span<const Expression> olds, bool ends_with_last_value = false) {
    std::vector<Expression> list;
    for (const Expression& old : olds) list.push_back(value(old, ends_with_last_value && &old == &olds.back()));
    return list;
  }

  // Values side by side. A text's pieces need no brackets here.
  std::vector<Expression> row(std::span<const Expression> olds, bool is_value_due) {
    std::vector<Expression> list;
    for (const Expression& old : olds) {
      if (old.kind == Value::Text) {
        const std::vector<Expression> pieces = writer_.text_pieces(from_.texts[old.id]);
        list.insert(list.end(), pieces.begin(), pieces.end());
      } else {
        const bool is_due = old.kind != Value::Part || (is_value_due && olds.size() == 1);
        list.push_back(value(old, is_due && &old == &olds.back()));
      }
    }
    return list;
  }

  Expression value(const Expression& old, bool is_last_value) {
    Expression result = unlinked_value(old, is_last_value);
    result.link = old.link;
    return result;
  }

  Expression unlinked_value(const Expression& old, bool is_last_value) {
    switch (old.kind) {
      case Value::Number: return {.kind = old.kind, .id = to_.texts.intern(from_.texts[old.id])};
      case Value::Text: return writer_.text(from_.texts[old.id]);
      case Value::Part: return literals_.spell(old.id, is_last_value);
      case Value::Join: return writer_.compound(old.kind, row(old.operands, false));
      case Value::Submodel: return submodel_value(old.id, is_last_value);
      case Value::True:
      case Value::False:
      case Value::Null:
      case Value::Input:
      case Value::Variable:
      case Value::Call:
      case Value::BuiltIn:
      case Value::List:
      case Value::Chain:
      case Value::Not:
      case Value::Negate:
      case Value::Random: break;
    }
    return writer_.compound(old.kind, values(old.operands, is_last_value && old.kind == Value::Chain), old.id);
  }

  Expression submodel_value(std::uint32_t id, bool is_last_value) {
    if (must_be_function(id)) return call_of(id, own_body);
    // In brackets of its own, a head or a part would need a boomerang.
    const Expression* const only = bracketed_row(from_.submodels[id]);
    if (only != nullptr && (only->kind == Value::Variable || only->kind == Value::Part)) {
      return value(*only, is_last_value);
    }
    if (outline_.submodels[id].may_return) return {.kind = Value::Submodel, .id = submodel(id, own_body)};
    // Without a boomerang, the parser would refuse these commands as a value.
    const Command commands = writer_.command(Kind::Run, submodel(id, {}));
    return {.kind = Value::Submodel, .id = writer_.block({commands, writer_.command(Kind::Return, 0, {})}).id};
  }

  const tree::Program& from_;
  tree::Program& to_;
  const Constraints& constraints_;
  tree::Outline outline_;
  TreeWriter writer_;
  std::vector<Command> prologue_;
  Literals literals_;
  std::map<Use, std::uint32_t> submodels_;
  std::map<Use, std::uint32_t> functions_;
  std::deque<std::tuple<std::uint32_t, Surroundings, std::uint32_t>> waiting_;
  std::optional<std::uint32_t> jump_variable_;
};

}  // namespace

tree::Program rewrite_for_bricks(const tree::Program& program, const partmap::PartMap& map,
                                 const Constraints& constraints, bool has_toolbox) {
  tree::Program result;
  result.variables = program.variables;
  result.parts = program.parts;
  result.parts_on_call = program.parts_on_call;
  result.model = program.model;
  Rewriter(program, result, map, constraints, has_toolbox).rewrite();
  return result;
}

}  // namespace llang::assemble

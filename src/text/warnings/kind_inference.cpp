#include "text/warnings/kind_inference.hpp"

#include <algorithm>

#include "tree/builtins.hpp"

namespace llang::text {
namespace {

using tree::Command;
using tree::Expression;

constexpr Kinds anything{Kinds::unknown, Kinds::unknown};

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

// What a `for` or an index gets out of it.
Kinds item_of(const Kinds& whole) {
  const bool is_opaque = (whole.own & (Kinds::map | Kinds::unknown)) != 0;
  return {whole.items | (whole.own & (Kinds::number | Kinds::text)) | (is_opaque ? Kinds::unknown : 0), Kinds::unknown,
          whole.definition};
}

class KindInference {
 public:
  explicit KindInference(const Linter& linter)
      : linter_(linter),
        program_(linter.program),
        results_(program_.variables.size()),
        arguments_(program_.variables.size()),
        returned_(program_.submodels.size()) {
    found_.variables.resize(program_.variables.size());
    for (std::uint32_t id = 0; id < program_.variables.size(); ++id) {
      if (program_.variables[id].holds_arguments) found_.variables[id] = {Kinds::text};
      if (linter.uses.variables[id].is_set_otherwise) results_[id] = anything;
    }
  }

  InferredKinds infer() {
    constexpr int most_passes = 30;
    for (int pass = 0; pass < most_passes; ++pass) {
      has_grown_ = false;
      found_ = {std::move(found_.variables)};
      for (current_ = 0; current_ < program_.submodels.size(); ++current_) {
        for (const Command& command : program_.submodels[current_].commands) scan(command);
      }
      if (!has_grown_) return std::move(found_);
    }
    return {std::vector(program_.variables.size(), anything)};
  }

 private:
  static Kinds merged(Kinds left, const Kinds& right) {
    left.own |= right.own;
    left.items |= right.items;
    if (right.definition != nullptr && right.definition != left.definition &&
        (left.definition == nullptr || right.definition->parameters().size() > left.definition->parameters().size())) {
      left.definition = right.definition;
    }
    return left;
  }

  void grow(Kinds& kinds, const Kinds& more) {
    const Kinds before = std::exchange(kinds, merged(kinds, more));
    has_grown_ |= kinds.own != before.own || kinds.items != before.items || kinds.definition != before.definition;
  }

  void scan(const Command& command) {
    using enum Command::Kind;
    if (command.kind == Define) return define(command);
    if (command.kind == If || command.kind == While) return branch(command);
    Kinds last;
    for (const Expression& value : command.values) last = of(value);
    if (command.kind == For) grow(found_.variables[command.id], item_of(last));
    if (command.kind == Assign) {
      const std::size_t indexes = command.values.size() - 1;
      grow(found_.variables[command.id], indexes == 0 ? last : Kinds{0, indexes == 1 ? last.own : 0, last.definition});
    }
    if (command.kind == Return) grow(returned_[current_], last);
    if (command.kind == Run) grow(returned_[current_], returned_[command.id]);
    for (const Command& action : command.actions) scan(action);
  }

  void branch(const Command& command) {
    test(command.values[0]);
    for (const Command& action : command.actions) scan(action);
  }

  void test(const Expression& condition) {
    const tree::Level level = condition.level();
    if (level == tree::Level::Or || level == tree::Level::And || level == tree::Level::Not) {
      for (const Expression& operand : condition.operands) test(operand);
      return;
    }
    of(condition);
    if (level == tree::Level::Paint) found_.paintings.back().is_condition = true;
  }

  void define(const Command& function) {
    grow(found_.variables[function.id], {Kinds::function, 0, &function});
    grow(results_[function.id], returned_[function.actions[0].id]);
    // Once it is passed around, its calls cannot all be seen.
    const bool is_passed_around = linter_.uses.variables[function.id].is_read_as_value;
    const std::vector<Kinds>& given = arguments_[function.id];
    for (std::size_t index = 0; index < function.parameters().size(); ++index) {
      Kinds& parameter = found_.variables[function.values[index].id];
      if (is_passed_around) grow(parameter, anything);
      if (index < given.size()) grow(parameter, given[index]);
    }
  }

  Kinds of(const Expression& value) {
    using enum Expression::Kind;
    switch (value.kind) {
      case Number:
      case True:
      case False: return {Kinds::number};
      case Text:
      case Part: return {Kinds::text};
      case Null: return {};
      case Input: return {Kinds::list, Kinds::text};
      case Variable: return found_.variables[value.id];
      case Submodel: return returned_[value.id];
      case Call: return of_call(value);
      case BuiltIn: return of_builtin(value);
      case Chain: return of_chain(value);
      case Join: of_all(value.operands); return {Kinds::text};
      case List: {
        const Kinds items = of_all(value.operands);
        return {Kinds::list, items.own, items.definition};
      }
      case Negate: return arithmetic(of_all(value.operands));
      case Not:
      case Random: break;
    }
    if (of_all(value.operands).is_only(Kinds::list) && value.kind == Random) found_.rolls_of_lists.push_back(&value);
    return {Kinds::number};
  }

  Kinds of_all(std::span<const Expression> values) {
    Kinds all;
    for (const Expression& value : values) all = merged(all, of(value));
    return all;
  }

  Kinds of_call(const Expression& call) {
    std::vector<Kinds>& given = arguments_[call.id];
    for (std::size_t index = 0; index < call.operands.size(); ++index) {
      const Kinds argument = of(call.operands[index]);
      if (index >= given.size()) given.resize(index + 1);
      grow(given[index], argument);
    }
    return results_[call.id];
  }

  Kinds of_builtin(const Expression& call) {
    const Kinds first = call.operands.empty() ? Kinds() : of(call.operands[0]);
    if (!call.operands.empty()) of_all(call.operands.subspan(1));
    const std::string_view name = tree::builtins[call.id].name;
    if (is_one_of(name, {"vec", "cross", "size"})) has_grown_ |= !std::exchange(has_vectors_, true);
    if (name == "unset") return {};
    if (name == "dict") return {Kinds::map};
    if (name == "range") return {Kinds::list, Kinds::number};
    if (is_one_of(name, {"split", "args"})) return {Kinds::list, Kinds::text};
    if (is_one_of(name, {"fill", "keys", "values", "zip"})) return {Kinds::list, Kinds::unknown};
    if (is_one_of(name, {"slice", "section", "sort", "reverse", "debug", "move", "turn", "transform"})) return first;
    if (is_one_of(name, {"len", "find", "code", "pow", "rgb", "colour", "color"})) return {Kinds::number};
    if (is_one_of(name, {"abs", "floor", "round", "sqrt", "sin", "cos"})) return arithmetic(first);
    return is_one_of(name, {"char", "text", "join", "name", "part", "assembly", "brick", "plate", "tile"})
               ? Kinds{Kinds::text}
               : anything;
  }

  Kinds of_chain(const Expression& chain) {
    Kinds left = of(chain.operands[0]);
    for (const Expression& operand : chain.operands.subspan(1)) {
      const Kinds right = of(operand);
      if (operand.link == tree::Operator::Item) {
        left = item_of(left);
      } else if (operand.link == tree::Operator::Paint) {
        found_.paintings.push_back({&operand, left, right});
      } else if (operand.link == tree::Operator::Plus) {
        if ((left.own == Kinds::list) != (right.own == Kinds::list))
          found_.additions.push_back({&operand, left, right});
        left = merged(left, {left.own == Kinds::list ? 0 : right.own, right.items | (right.own & Kinds::unknown),
                             right.definition});
      } else {
        left = chain.level() < tree::Level::Sum ? Kinds{Kinds::number} : arithmetic(merged(left, right));
      }
    }
    return left;
  }

  [[nodiscard]] Kinds arithmetic(const Kinds& operands) const {
    return has_vectors_ && (operands.own & Kinds::unknown) != 0 ? anything : Kinds{Kinds::number};
  }

  const Linter& linter_;
  const tree::Program& program_;
  InferredKinds found_;
  std::vector<Kinds> results_;                 // by variable: of a call of it
  std::vector<std::vector<Kinds>> arguments_;  // the same
  std::vector<Kinds> returned_;                // by submodel
  std::size_t current_ = 0;
  bool has_grown_ = false;
  bool has_vectors_ = false;
};

}  // namespace

InferredKinds infer_kinds(const Linter& linter) { return KindInference(linter).infer(); }

}  // namespace llang::text

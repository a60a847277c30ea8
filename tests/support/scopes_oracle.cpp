// The rules of "Functions" and "Names" in docs/text-form.md, followed by looking each name up as the program runs.

#include <algorithm>
#include <map>
#include <memory>
#include <span>

#include "support/random_scopes.hpp"

namespace llang::test::scopes {
namespace {

struct Value;
using Variables = std::map<std::string, Value>;

// An unset variable is the number 0, as it is in arithmetic.
struct Value {
  std::int64_t number = 0;
  const Node* function = nullptr;  // a Define or an Arrow
  std::shared_ptr<const Variables> kept;
  std::string own_name;  // by which an arrow calls itself
  bool is_builtin = false;
};

// Where a name is read.
struct Place {
  const Node* def = nullptr;  // the innermost
  Variables fixed;            // the names of an arrow or a comprehension, which nothing can set
};

struct NoAnswer {};

// Not counting the defs within the body.
bool has_command(const Node& body, std::initializer_list<Node::Kind> kinds, const std::string& name) {
  if (body.name == name && std::ranges::count(kinds, body.kind) != 0) return true;
  if (body.kind != Block && body.kind != If && body.kind != For) return false;
  return std::ranges::any_of(body.children, [&](const Node& child) { return has_command(child, kinds, name); });
}

bool sets(const Node& body, const std::string& name) {
  return has_command(body, {Assign, Increase, For, Define}, name);
}

// Each gives back a whole number that is not negative as it is.
bool names_builtin(const std::string& name) { return name == "abs" || name == "number" || name == "round"; }

class Oracle {
 public:
  explicit Oracle(const Node& program) : program_(&program) {}

  std::string output() {
    // The generator calls a function above its def only where that is allowed.
    for (const Node& command : program_->children) {
      if (command.kind == Define) run(command, {});
    }
    run(*program_, {});
    return output_;
  }

 private:
  // The def whose local it is, or null for the program's own.
  [[nodiscard]] const Node* owner(const std::string& name, const Node* def) const {
    for (; def != nullptr; def = outer_defs_.at(def)) {
      const Node& body = def->children[0];
      if (has_command(body, {Global}, name)) return nullptr;
      if (has_command(body, {Nonlocal}, name)) continue;
      if (std::ranges::count(def->parameters, name) != 0 || sets(body, name)) return def;
    }
    return nullptr;
  }

  Value read(const std::string& name, const Place& place) {
    if (place.fixed.contains(name)) return place.fixed.at(name);
    const Node* const def = owner(name, place.def);
    if (def != nullptr) return calls_[def].empty() ? Value{} : calls_[def].back()[name];
    return names_builtin(name) && !sets(*program_, name) ? Value{.is_builtin = true} : globals_[name];
  }

  void write(const std::string& name, const Place& place, const Value& value) {
    const Node* const def = owner(name, place.def);
    if (def != nullptr && calls_[def].empty()) throw NoAnswer{};
    (def == nullptr ? globals_ : calls_[def].back())[name] = value;
  }

  void keep_names(const Node& node, const Place& place, Variables& kept) {
    if (node.kind == Name) kept[node.name] = read(node.name, place);
    for (const Node& child : node.children) keep_names(child, place, kept);
  }

  Value call(const Node& node, const Place& place) {
    const Node& head = node.children[0];
    const Value callee = evaluate(head, place);
    std::vector<Value> arguments;
    for (const Node& child : std::span(node.children).subspan(1)) arguments.push_back(evaluate(child, place));
    // round is one of the built-ins that no variable hides.
    if (callee.is_builtin || head.name == "round") return arguments[0];
    if (callee.function == nullptr) throw NoAnswer{};
    if (head.kind == Name) {
      // The manual does not say whether the name is read before an argument sets it.
      const Value now = read(head.name, place);
      if (now.function != callee.function || now.kept != callee.kept) throw NoAnswer{};
    }
    if (++depth_ > 40) throw NoAnswer{};
    Value result = enter(callee, arguments);
    --depth_;
    return result;
  }

  Value enter(const Value& callee, const std::vector<Value>& arguments) {
    const Node& function = *callee.function;
    Variables own = callee.kept ? *callee.kept : Variables{};
    if (!callee.own_name.empty()) own[callee.own_name] = callee;
    for (std::size_t index = 0; index < arguments.size(); ++index) own[function.parameters[index]] = arguments[index];
    if (function.kind == Arrow) return evaluate(function.children[0], {nullptr, own});
    calls_[&function].push_back(own);
    const std::optional<Value> result = run(function.children[0], {&function});
    calls_[&function].pop_back();
    return result.value_or(Value{});
  }

  Value evaluate(const Node& node, const Place& place) {
    if (++steps_ > 6'000) throw NoAnswer{};
    const auto number = [&](std::size_t index) { return evaluate(node.children[index], place).number; };
    if (node.kind == Number) return {std::stoi(node.name)};
    if (node.kind == Name) return read(node.name, place);
    if (node.kind == Parity) return {number(0) % 2};
    if (node.kind == Lessen) return {(number(0) - 1) % 3};
    if (node.kind == Choice) return evaluate(node.children[number(0) != 0 ? 1 : 2], place);
    if (node.kind == Call) return call(node, place);
    if (node.kind == Mix) {
      const std::int64_t left = number(0);
      return {(2 * left + 3 * number(1) + 1) % 97};
    }
    if (node.kind == Arrow) {
      Variables kept;
      keep_names(node, place, kept);
      return {.function = &node, .kept = std::make_shared<Variables>(kept)};
    }
    Value sum;
    Place within = place;
    for (const int item : {0, 1}) {
      within.fixed[node.name] = {item};
      sum.number += evaluate(node.children[0], within).number;
    }
    return sum;
  }

  // Gives a value if the command returns.
  std::optional<Value> run(const Node& node, const Place& place) {
    const auto value = [&] { return evaluate(node.children[0], place); };
    if (node.kind == Return) return value();
    if (node.kind == If) return value().number != 0 ? run(node.children[1], place) : std::nullopt;
    if (node.kind == Print) {
      const std::int64_t number = value().number;
      output_ += std::to_string(number) + "\n";
    } else if (node.kind == Assign) {
      Value given = value();
      // With no earlier function of that name to keep, the name means the arrow itself.
      if (node.children[0].kind == Arrow && read(node.name, place).function == nullptr) given.own_name = node.name;
      write(node.name, place, given);
    } else if (node.kind == Increase) {
      const std::int64_t before = read(node.name, place).number;
      write(node.name, place, {before + value().number});
    } else if (node.kind == Define) {
      outer_defs_[&node] = place.def;
      write(node.name, place, {.function = &node});
    } else if (node.kind == For) {
      for (const int item : {0, 1}) {
        write(node.name, place, {item});
        if (auto result = run(node.children[0], place)) return result;
      }
    } else {
      for (const Node& command : node.children) {
        if (auto result = run(command, place)) return result;
      }
    }
    return std::nullopt;
  }

  const Node* program_;
  Variables globals_;
  std::map<const Node*, std::vector<Variables>> calls_;  // of each def, with the current one last
  std::map<const Node*, const Node*> outer_defs_;
  std::string output_;
  int steps_ = 0;
  int depth_ = 0;
};

}  // namespace

std::optional<std::string> expected_output(const Node& program) {
  try {
    return Oracle(program).output();
  } catch (const NoAnswer&) {
    return std::nullopt;
  }
}

}  // namespace llang::test::scopes

#include <algorithm>
#include <map>
#include <random>
#include <set>

#include "support/random_scopes.hpp"

namespace llang::test::scopes {
namespace {

using Names = std::vector<std::string>;

// A name keeps to one type in all scopes, so that most programs run to their end, whichever variable it means.
enum class Type : std::uint8_t {
  Plain,  // a function from a number to a number
  Maker,  // from a number to a Plain
  Taker,  // from a Plain and a number to a number
};

// abs, number and round are built-ins too. Any name hides number; only a def hides the other two.
const Names number_names{"a", "b", "c", "round"};
const Names plain_parameters{"f", "g", "number"};
const std::map<std::string, Type> function_names{{"f", Type::Plain},      {"g", Type::Plain},    {"abs", Type::Plain},
                                                 {"number", Type::Plain}, {"make", Type::Maker}, {"take", Type::Taker}};

// What the code that is being drawn may use.
struct Scope {
  std::map<std::string, Type> functions;  // that have been set by now
  std::set<std::string> builtins{"abs", "number", "round"};
  Names to_define;                // chosen first, since a local hides the outer name in the whole body
  std::set<std::string> locals;   // some of those of the defs around it, for nonlocal
  std::set<std::string> globals;  // that the innermost def declares
  int defs_around = 0;
  bool is_in_block = false;

  void hide(const std::string& name) {
    functions.erase(name);
    builtins.erase(name);
  }

  void note_set(const std::string& name) {
    if (defs_around != 0 && !globals.contains(name)) locals.insert(name);
  }
};

// Children are listed in braces, which C++ works out in order, so each compiler draws the same program.
class Generator {
 public:
  explicit Generator(std::uint64_t seed) : dice_(seed) {}

  Node program() {
    Scope scope;
    Node block{Block};
    for (const std::string& name : number_names) block.children.push_back({Assign, name, {literal()}});
    choose_functions(scope, {});
    const Node last{Define, "last", {{Return, "", {number(scope, 1)}}}, {"a"}};
    scope.functions["last"] = Type::Plain;
    block.children.push_back({Print, "", {{Call, "", {{Name, "last"}, literal()}}}});
    add_commands(block, scope, 7);
    for (const std::string& name : number_names) block.children.push_back({Print, "", {{Name, name}}});
    block.children.push_back(last);
    return block;
  }

 private:
  bool one_in(std::size_t count) { return dice_() % count == 0; }
  std::string pick(const Names& names) { return names[dice_() % names.size()]; }
  Node literal() { return {Number, std::to_string(dice_() % 50)}; }

  Names parameters(Type type) {
    return type == Type::Taker ? Names{pick(plain_parameters), pick(number_names)} : Names{pick(number_names)};
  }

  static Scope with_parameters(Scope scope, const Names& parameters) {
    if (parameters.size() == 2) {
      scope.hide(parameters[0]);
      scope.functions[parameters[0]] = Type::Plain;
    }
    return scope;
  }

  Node number(const Scope& scope, int depth) {
    if (depth <= 0) return one_in(6) ? literal() : Node{Name, pick(number_names)};
    const auto less = [&] { return number(scope, depth - 1); };
    switch (dice_() % 10) {
      case 0: return {Choice, "", {{Parity, "", {less()}}, less(), less()}};
      case 1: return {Sum, pick(number_names), {less()}};
      case 2: return {Call, "", {{Name, pick({scope.builtins.begin(), scope.builtins.end()})}, less()}};
      case 3:
      case 4: return call(function(scope, Type::Plain, depth - 1), Type::Plain, scope, depth - 1);
      case 5: return call(function(scope, Type::Taker, depth - 1), Type::Taker, scope, depth - 1);
      default: return {Mix, "", {less(), less()}};
    }
  }

  Node call(const Node& callee, Type type, const Scope& scope, int depth) {
    if (type != Type::Taker) return {Call, "", {callee, number(scope, depth)}};
    return {Call, "", {callee, function(scope, Type::Plain, depth), number(scope, depth)}};
  }

  Node function(const Scope& scope, Type type, int depth) {
    Names known;
    for (const auto& [name, its_type] : scope.functions) {
      if (its_type == type) known.push_back(name);
    }
    if (type == Type::Plain && scope.functions.contains("make") && one_in(4))
      return call({Name, "make"}, Type::Maker, scope, 0);
    return known.empty() || one_in(4) ? arrow(scope, type, depth) : Node{Name, pick(known)};
  }

  Node arrow(const Scope& scope, Type type, int depth) {
    const Names own = parameters(type);
    return {Arrow, "", {result(with_parameters(scope, own), type, own, depth)}, own};
  }

  Node result(const Scope& scope, Type type, const Names& parameters, int depth) {
    if (type == Type::Maker) return function(scope, Type::Plain, depth);
    if (type == Type::Plain) return {Mix, "", {number(scope, depth), number(scope, 0)}};
    return {Mix, "", {call({Name, parameters[0]}, Type::Plain, scope, 0), number(scope, depth)}};
  }

  // Nothing sets n, so the recursion ends.
  Node call_again(const std::string& name, Type type, const Scope& scope) {
    const Node less{Lessen, "", {{Name, "n"}}};
    if (type != Type::Taker) return {Call, "", {{Name, name}, less}};
    return {Call, "", {{Name, name}, function(scope, Type::Plain, 0), less}};
  }

  Node recursive_arrow(const std::string& name, const Scope& scope) {
    const Node again{Mix, "", {call_again(name, Type::Plain, scope), number(scope, 1)}};
    return {Arrow, "", {{Choice, "", {{Name, "n"}, again, number(scope, 0)}}}, {"n"}};
  }

  void choose_functions(Scope& scope, const Names& parameters) {
    scope.to_define.clear();
    for (const auto& entry : function_names) {
      if (scope.defs_around == 3 || !one_in(scope.defs_around == 0 ? 2 : 4)) continue;
      scope.to_define.push_back(entry.first);
      if (parameters.empty() || parameters[0] != entry.first) scope.hide(entry.first);
    }
  }

  Node definition(const std::string& name, Type type, const Scope& outer) {
    Names own = parameters(type);
    const bool may_recurse = type != Type::Maker && one_in(3);
    if (may_recurse) own.back() = "n";
    Scope scope = outer;
    scope.hide(name);
    scope = with_parameters(scope, own);
    scope.is_in_block = false;
    scope.globals.clear();
    ++scope.defs_around;
    choose_functions(scope, own);

    Node body{Block};
    bool is_name_hidden = own[0] == name || std::ranges::count(scope.to_define, name) != 0;
    for (const std::string shared : {"a", "b", "round", "g"}) {
      if (std::ranges::count(own, shared) != 0) {
        scope.locals.insert(shared);
      } else if (outer.locals.contains(shared) && one_in(2)) {
        body.children.push_back({Nonlocal, shared});
      } else if (one_in(5)) {
        body.children.push_back({Global, shared});
        scope.globals.insert(shared);
        scope.locals.erase(shared);
        scope.functions.erase(shared);
        is_name_hidden |= shared == name;
      }
    }
    add_commands(body, scope, 2);
    if (may_recurse && !is_name_hidden)
      body.children.push_back({If, "", {{Name, "n"}, {Print, "", {call_again(name, type, scope)}}}});
    add_commands(body, scope, 1);
    body.children.push_back({Return, "", {result(scope, type, own, 1)}});
    return {Define, name, {body}, own};
  }

  // A function is tried out after one more command, which may change what it reads.
  void add_function(Node& block, Scope& scope) {
    const bool is_recursive_arrow = !scope.is_in_block && one_in(6);
    const std::string name = is_recursive_arrow ? "again" + std::to_string(++arrows_) : pick(scope.to_define);
    const Type type = is_recursive_arrow ? Type::Plain : function_names.at(name);
    if (is_recursive_arrow) {
      block.children.push_back({Assign, name, {recursive_arrow(name, scope)}});
    } else if (name != "abs" && one_in(3)) {
      block.children.push_back({Assign, name, {function(scope, type, 1)}});
    } else {
      block.children.push_back(definition(name, type, scope));
    }
    scope.functions[name] = type;
    scope.note_set(name);
    block.children.push_back(simple_command(scope));
    const Node tried = call({Name, name}, type, scope, 0);
    block.children.push_back({Print, "", {type == Type::Maker ? call(tried, Type::Plain, scope, 0) : tried}});
  }

  Node simple_command(Scope& scope) {
    if (one_in(4)) return {Print, "", {number(scope, 2)}};
    const std::string name = pick(number_names);
    scope.note_set(name);
    return {one_in(4) ? Increase : Assign, name, {number(scope, 1)}};
  }

  Node inner_block(Scope scope) {
    scope.is_in_block = true;
    Node block{Block};
    add_commands(block, scope, 2);
    return block;
  }

  void add_commands(Node& block, Scope& scope, int count) {
    for (; count > 0; --count) {
      if (!scope.to_define.empty() && one_in(2 + scope.defs_around / 2)) {
        add_function(block, scope);
      } else if (scope.is_in_block || !one_in(4)) {
        block.children.push_back(simple_command(scope));
      } else if (one_in(2)) {
        block.children.push_back({For, pick(number_names), {inner_block(scope)}});
      } else {
        block.children.push_back({If, "", {{Parity, "", {number(scope, 1)}}, inner_block(scope)}});
      }
    }
  }

  std::mt19937_64 dice_;
  int arrows_ = 0;
};

}  // namespace

Node random_program(std::uint64_t seed) { return Generator(seed).program(); }

}  // namespace llang::test::scopes

#include "assemble/script.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <set>

#include "assemble/rewrite.hpp"
#include "base/unicode.hpp"
#include "tree/builtins.hpp"

namespace llang::assemble {
namespace {

using partmap::Token;
using tree::Command;
using tree::Expression;
using tree::Level;
using Kind = Command::Kind;
using Value = Expression::Kind;
using Words = std::vector<Symbol>;

// Whether the expression, spelt without brackets, starts with a minus.
bool starts_with_minus(const Expression& value) {
  if (value.kind != Value::Chain) return value.kind == Value::Negate;
  return value.operands[0].level() > value.level() && starts_with_minus(value.operands[0]);
}

// The value that is spelt last in it, unless that is in brackets.
const Expression& last_value(const Expression& value) {
  return value.level() == Level::Operand ? value : last_value(value.operands.back());
}

// A submodel with these words would count as a head or as an assembly.
bool is_too_plain(const Words& words) {
  return std::ranges::count(words, Token::Head, &Symbol::token) <= 1 && std::ranges::all_of(words, [](Symbol word) {
           return word.token == Token::Head || word.token == Token::Ordinary;
         });
}

// Adds to a rewritten tree what the grammar needs: brackets and separators.
class ScriptWriter {
 public:
  explicit ScriptWriter(Script& script) : script_(script), program_(script.tree) {}

  void spell() {
    use_submodel(tree::Program::main, false);
    for (; !waiting_.empty(); waiting_.pop_front()) {
      const auto [submodel, is_body, id] = waiting_.front();
      const Expression* const only = is_body ? bracketed_row(program_.submodels[submodel]) : nullptr;
      const bool is_row = only != nullptr && only->kind != Value::Variable && only->kind != Value::Part;
      std::vector<Words> steps = is_row ? std::vector<Words>{row_step(*only)} : command_steps(submodel);
      note_steps(program_.submodels[submodel].commands, id, steps.size());
      script_.submodels[id].steps = std::move(steps);
      script_.submodels[id].is_row = is_row;
    }
  }

 private:
  Symbol use_submodel(std::uint32_t submodel, bool is_body) {
    const auto [entry, is_new] = indexes_.try_emplace(submodel, script_.submodels.size());
    if (is_new) {
      script_.submodels.push_back({program_.submodels[submodel].name});
      waiting_.emplace_back(submodel, is_body, entry->second);
    }
    return {Token::Submodel, entry->second};
  }

  // The commands are the submodel's last steps: a toolbox may stand before them.
  void note_steps(std::span<const Command> commands, std::uint32_t id, std::size_t steps) {
    auto step = static_cast<std::uint32_t>(steps - commands.size());
    for (const Command& next : commands) {
      ++step;
      visit_commands(next, [&](const Command& inner) { script_.steps.try_emplace(inner.at, id, step); });
    }
  }

  std::vector<Words> command_steps(std::uint32_t submodel) {
    const bool is_main = submodel == tree::Program::main;
    std::vector<Words> steps;
    if (is_main && script_.has_toolbox) steps.push_back({{Token::Toolbox}});
    for (const Command& next : program_.submodels[submodel].commands) {
      command(next);
      steps.push_back(std::exchange(words_, {}));
    }
    // Editors drop a submodel with nothing in it.
    if (steps.empty() && !is_main) steps.push_back({{Token::Null}});
    return steps;
  }

  Words row_step(const Expression& value) {
    Words outer = std::exchange(words_, {});
    expression(value, Level::Row);
    if (is_too_plain(words_)) put(Token::Null);
    return std::exchange(words_, std::move(outer));
  }

  void put(Token token, std::uint32_t value = 0) { words_.push_back({token, value}); }

  void put_characters(std::string_view text) {
    for (const char32_t character : to_code_points(text)) put(Token::Character, character);
  }

  void command(const Command& next) {
    switch (next.kind) {
      case Kind::Assign:
        put(Token::Head, next.id);
        for (const Expression& index : next.values.first(next.values.size() - 1)) {
          put(Token::Item);
          expression(index, Level::Operand);
        }
        put(Token::Clip);
        return expression(next.values.back(), Level::Row);
      case Kind::Print: put(Token::Print); return row(next.values);
      case Kind::PrintAt:
        put(Token::PrintAt);
        for (const Expression& coordinate : next.values.first(3)) {
          expression(coordinate, Level::Sum);
          put(script_.has_toolbox ? Token::Comma : Token::Null);
        }
        return row(next.values.subspan(3));
      case Kind::If:
      case Kind::While:
      case Kind::For: return conditional(next);
      case Kind::Define: return definition(next);
      case Kind::Call: return expression(next.values[0], Level::Operand);
      case Kind::Return:
        put(Token::Return);
        if (!next.values.empty()) expression(next.values[0], Level::Row);
        return;
      case Kind::Break: return put(Token::Break);
      case Kind::Continue: return put(Token::Continue);
      case Kind::Stop: return put(Token::Stop);
      case Kind::Run: return words_.push_back(use_submodel(next.id, false));
    }
  }

  void conditional(const Command& next) {
    put(next.kind == Kind::If ? Token::If : next.kind == Kind::While ? Token::While : Token::For);
    if (next.kind == Kind::For) put(Token::Head, next.id);
    expression(next.values[0], Level::Or);
    if (next.kind == Kind::If || next.actions[0].kind != Kind::Run) put(Token::Then);
    command(next.actions[0]);
    if (next.actions.size() == 1) return;
    put(Token::Else);
    command(next.actions[1]);
  }

  void definition(const Command& next) {
    put(Token::Define);
    put(Token::Head, next.id);
    for (const Expression& parameter : next.values) put(Token::Head, parameter.id);
    words_.push_back(use_submodel(next.actions[0].id, true));
    std::string& name = script_.submodels[words_.back().value].name;
    if (name.empty()) name = program_.variables[next.id].name;
  }

  void row(std::span<const Expression> items) {
    for (std::size_t index = 0; index < items.size(); ++index) {
      const std::size_t start = words_.size();
      if (index > 0 && starts_with_minus(items[index])) {
        brackets(items[index]);
      } else {
        expression(items[index], Level::Or);
      }
      if (index > 0 && would_merge(items[index - 1], words_[start - 1], words_[start])) {
        words_.insert(words_.begin() + static_cast<std::ptrdiff_t>(start), {Token::Null});
      }
    }
  }

  static bool would_merge(const Expression& before, Symbol last, Symbol next) {
    if (last.token != Token::Character || next.token != Token::Character) return false;
    return last_value(before).kind != Value::Number || partmap::is_digit(next.value) || next.value == U'.';
  }

  void brackets(const Expression& value) {
    if (script_.has_toolbox) return list({&value, 1}, false);
    Words step = row_step(value);
    put(Token::Submodel, static_cast<std::uint32_t>(script_.submodels.size()));
    script_.submodels.push_back({"", {std::move(step)}, true});
  }

  void list(std::span<const Expression> items, bool ends_in_comma) {
    put(Token::Open);
    for (const Expression& item : items) {
      expression(item, Level::Row);
      if (ends_in_comma || &item != &items.back()) put(Token::Comma);
    }
    put(Token::Close);
  }

  void expression(const Expression& value, Level loosest) {
    if (value.level() < loosest) return brackets(value);
    switch (value.kind) {
      case Value::Number:
      case Value::Text: return put_characters(program_.texts[value.id]);
      case Value::True: return put(Token::True);
      case Value::False: return put(Token::False);
      case Value::Null: return put(Token::Null);
      case Value::Input: return put(Token::Input);
      case Value::Part: return put(Token::Ordinary, value.id);
      case Value::Variable: return put(Token::Head, value.id);
      case Value::Submodel: return words_.push_back(use_submodel(value.id, true));
      case Value::Call:
        put(Token::Call);
        put(Token::Head, value.id);
        return list(value.operands, false);
      case Value::BuiltIn:
        put(Token::Call);
        put_characters(tree::builtins[value.id].name);
        return list(value.operands, false);
      case Value::Join: return row(value.operands);
      case Value::List: return list(value.operands, value.operands.size() == 1);
      case Value::Chain:
        for (const Expression& operand : value.operands) {
          if (&operand != value.operands.data()) put(token_of(operand.link));
          expression(operand, tighter(value.level()));
        }
        return;
      case Value::Not:
      case Value::Negate:
      case Value::Random:
        put(value.kind == Value::Not ? Token::Not : value.kind == Value::Negate ? Token::Minus : Token::Random);
        return expression(value.operands[0], value.level());
    }
  }

  Script& script_;
  const tree::Program& program_;
  Words words_;
  std::map<std::uint32_t, std::uint32_t> indexes_;
  std::deque<std::tuple<std::uint32_t, bool, std::uint32_t>> waiting_;
};

bool uses_toolbox(const Script& script, const partmap::PartMap& map) {
  std::set<char32_t> characters;
  for (const SubmodelWords& submodel : script.submodels) {
    for (const Words& step : submodel.steps) {
      for (const Symbol word : step) {
        if (partmap::is_of_toolbox(word.token)) return true;
        if (word.token == Token::Character) characters.insert(word.value);
      }
    }
  }
  return std::ranges::any_of(characters, [&](char32_t character) {
    const std::vector<std::string> numbers = map.parts(character);
    return numbers.empty() || map.meaning(numbers.front()).needs_toolbox;
  });
}

Script spell(const tree::Program& program, const partmap::PartMap& map, const Constraints& constraints,
             bool has_toolbox) {
  Script script{rewrite_for_bricks(program, map, constraints, has_toolbox), {}, has_toolbox};
  ScriptWriter(script).spell();
  return script;
}

}  // namespace

Script write_script(const tree::Program& program, const partmap::PartMap& map, const Constraints& constraints) {
  if (Script core = spell(program, map, constraints, false); !uses_toolbox(core, map)) return core;
  return spell(program, map, constraints, true);
}

}  // namespace llang::assemble

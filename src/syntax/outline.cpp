#include "syntax/outline.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <set>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "partmap/facts.hpp"
#include "syntax/builtins.hpp"

namespace llang::syntax {
namespace {

struct Reference {
  std::uint32_t from;
  std::uint32_t to;
  Position at;
  bool is_command;
  bool is_in_loop;
};

class Outliner {
 public:
  explicit Outliner(const Program& program) : outward_(program.submodels.size()), inward_(program.submodels.size()) {
    outline_.submodels.resize(program.submodels.size());
    for (current_ = 0; current_ < program.submodels.size(); ++current_) {
      for (const Command& command : program.submodels[current_].commands) scan(command, false);
    }
  }

  Outline finish() {
    outline_.submodels[Program::main].references = 1;
    outline_.submodels[Program::main].is_body = true;
    follow_references();
    spread_exits();
    return std::move(outline_);
  }

 private:
  void scan(const Command& command, bool is_in_loop) {
    SubmodelUse& use = outline_.submodels[current_];
    const bool leaves_loop = command.kind == Command::Kind::Break || command.kind == Command::Kind::Continue;
    if (leaves_loop && !is_in_loop && use.loose_break == nullptr) use.loose_break = &command;
    if (command.kind == Command::Kind::Return) use.may_return = true;
    for (const Expression& value : command.values) {
      visit_expressions(value, [this](const Expression& inner) {
        if (inner.kind == Expression::Kind::Submodel) add({current_, inner.id, inner.at, false, false});
      });
    }
    if (command.kind == Command::Kind::Run) add({current_, command.id, command.at, true, is_in_loop});
    if (command.kind == Command::Kind::Define)
      return add({current_, command.actions[0].id, command.actions[0].at, false, false});
    for (const Command& action : command.actions) scan(action, is_in_loop || command.kind != Command::Kind::If);
  }

  void add(const Reference& reference) {
    outward_[reference.from].push_back(reference);
    if (reference.is_command) inward_[reference.to].push_back(reference);
  }

  // Depth first, with a stack of its own.
  void follow_references() {
    std::vector<bool> is_open(outward_.size());
    is_open[Program::main] = true;
    std::vector<std::pair<std::uint32_t, std::size_t>> path{{Program::main, 0}};
    while (!path.empty()) {
      auto& [id, next] = path.back();
      if (next == outward_[id].size()) {
        is_open[id] = false;
        outline_.inner_first.push_back(id);
        path.pop_back();
        continue;
      }
      const Reference& reference = outward_[id][next++];
      SubmodelUse& use = outline_.submodels[reference.to];
      (reference.is_command ? use.is_command : use.is_body) = true;
      if (!use.first_reference) use.first_reference = reference.at;
      if (is_open[reference.to] && !use.recursion) use.recursion = reference.at;
      if (use.references++ == 0) {
        is_open[reference.to] = true;
        path.emplace_back(reference.to, 0);
      }
    }
  }

  void spread_exits() {
    for (std::vector<std::uint32_t> changed = outline_.inner_first; !changed.empty();) {
      const std::uint32_t id = changed.back();
      changed.pop_back();
      const SubmodelUse& inner = outline_.submodels[id];
      for (const Reference& reference : inward_[id]) {
        SubmodelUse& outer = outline_.submodels[reference.from];
        const bool gains_break = inner.loose_break != nullptr && !reference.is_in_loop && outer.loose_break == nullptr;
        const bool gains_return = inner.may_return && !outer.may_return;
        if (gains_break) outer.loose_break = inner.loose_break;
        if (gains_return) outer.may_return = true;
        if (gains_break || gains_return) changed.push_back(reference.from);
      }
    }
  }

  Outline outline_;
  std::vector<std::vector<Reference>> outward_;
  std::vector<std::vector<Reference>> inward_;
  std::uint32_t current_ = 0;
};

std::optional<std::string> number_fault(std::string_view digits) {
  constexpr std::size_t digits_in_a_real = 308;
  if (digits.size() <= digits_in_a_real) return std::nullopt;
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
  const std::size_t point = digits.find('.');
  if (point != std::string_view::npos) {
    const bool overflows = std::isinf(std::strtod(std::string(digits.substr(0, point)).c_str(), nullptr));
    return overflows ? std::optional("this real is too large") : std::nullopt;
  }
  if (digits.size() <= limits::integer_digits) return std::nullopt;
  return format("this number has more digits than the limit of {}", grouped(limits::integer_digits));
}

// The text that an expression always gives, if it is made of nothing but runs.
std::optional<std::string> constant_text(const Program& program, const Expression& expression) {
  using enum Expression::Kind;
  if (expression.kind == Number || expression.kind == Text) return program.texts[expression.id];
  if (expression.kind != Join && expression.kind != Null) return std::nullopt;
  std::string text;
  for (const Expression& operand : expression.operands) {
    const auto piece = constant_text(program, operand);
    if (!piece) return std::nullopt;
    text += *piece;
  }
  return text;
}

}  // namespace

Outline outline(const Program& program) { return Outliner(program).finish(); }

Diagnostics whole_tree_errors(const Program& program) {
  Diagnostics errors;
  std::set<const Command*> reported;
  for (const SubmodelUse& use : outline(program).submodels) {
    if (!use.is_body || use.loose_break == nullptr || errors.size() == limits::messages ||
        !reported.insert(use.loose_break).second)
      continue;
    errors.push_back(program.error_at(
        use.loose_break->at,
        format("this \"{}\" has no loop to reach",
               use.loose_break->kind == Command::Kind::Break ? "break" : "continue"),
        "put it inside a while or a for; a function or a submodel that stands for a value is left by return"));
  }
  bool has_long_text = false;
  for (std::uint32_t id = 0; id < program.texts.size(); ++id)
    has_long_text |= number_fault(program.texts[id]).has_value();
  for (const Submodel& submodel : std::span(program.submodels).first(has_long_text ? program.submodels.size() : 0)) {
    visit_all(
        submodel, [](const Command&) {},
        [&](const Expression& value) {
          if (value.kind != Expression::Kind::Number || errors.size() == limits::messages) return;
          if (const auto fault = number_fault(program.texts[value.id]))
            errors.push_back(program.error_at(value.at, *fault));
        });
  }
  return errors;
}

void find_parts_on_call(Program& program, const std::function<bool(std::uint32_t name)>& is_in_code) {
  const ldraw::Document& document = program.model->main();
  std::vector<const ldraw::Block*> embedded;
  for (const ldraw::Block& block : std::span(document.blocks).subspan(1)) {
    if (block.declared_part || block.has_geometry) embedded.push_back(&block);
  }
  if (embedded.empty()) return;

  std::set<std::string> asked_for;
  bool asks_for_any = false;
  for (const Submodel& submodel : program.submodels) {
    visit_all(
        submodel, [](const Command&) {},
        [&](const Expression& value) {
          if (value.kind != Expression::Kind::BuiltIn || value.id != builtin_id("part")) return;
          const auto number = constant_text(program, value.operands[0]);
          if (number) asked_for.insert(partmap::plain_number(*number));
          asks_for_any |= !number;
        });
  }
  // Parts that only decorate, behind the stop sign, must not change the output's form.
  std::unordered_map<const ldraw::Block*, bool> is_named_in_code;
  for (std::uint32_t name = 0; asks_for_any && name < document.names.size(); ++name) {
    is_named_in_code[document.find_block(document.names[name])] |= is_in_code(name);
  }
  for (const ldraw::Block* const block : embedded) {
    const auto named = is_named_in_code.find(block);
    const bool is_open_to_any = asks_for_any && (named == is_named_in_code.end() || named->second);
    if (is_open_to_any || asked_for.contains(partmap::plain_number(block->name)))
      program.parts_on_call.push_back(block);
  }
}

}  // namespace llang::syntax

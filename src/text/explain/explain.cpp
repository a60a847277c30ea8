#include "text/explain/explain.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/bundle.hpp"
#include "ldraw/line.hpp"
#include "partmap/facts.hpp"
#include "text/explain/naming.hpp"
#include "text/parse/phrase.hpp"
#include "text/resolve/resolution.hpp"
#include "tree/builtins.hpp"
#include "tree/own_colours.hpp"

namespace llang::text {
namespace {

using tree::Command;
using tree::Expression;
using tree::Level;
using tree::Operator;

constexpr std::size_t comment_column = 56;

// As the levels of bricks, but for paint, which in text is looser than a sum.
int rank(Level level) {
  return level == Level::Paint ? 2 * static_cast<int>(Level::Comparison) + 1 : 2 * static_cast<int>(level);
}

bool is_opposite_comparison(const Expression& value) {
  return value.kind == Expression::Kind::Not && value.operands[0].level() == Level::Comparison;
}

int rank(const Expression& value) { return rank(is_opposite_comparison(value) ? Level::Comparison : value.level()); }

bool starts_with_minus(const Expression& value) {
  const bool is_chain = value.kind == Expression::Kind::Chain && rank(value.operands[0]) > rank(value);
  if (is_opposite_comparison(value)) return starts_with_minus(value.operands[0]);
  return is_chain ? starts_with_minus(value.operands[0]) : value.kind == Expression::Kind::Negate;
}

// A `model` of nothing but colours stands for the main model's own: they hold for the whole program.
std::vector<ldraw::Bundle::Entry> models_with_colours(const tree::Program& program, ldraw::Bundle& bundle) {
  std::vector<ldraw::Bundle::Entry> models = bundle.entries();
  std::string colours = tree::main_colour_lines(program, bundle.text());
  if (!colours.empty()) models.insert(models.begin(), {bundle.claim("colours"), std::move(colours)});
  return models;
}

class Explainer {
 public:
  explicit Explainer(const tree::Program& program) : program_(program), naming_(name_things(program)) {}

  Explained finish() {
    name_parts();
    line_ = global_declaration(naming_.unchecked);
    if (!line_.empty()) end_line();
    for (std::uint32_t id = 0; id < program_.variables.size(); ++id) {
      // Each mould of the smiley is a variable of its own.
      if (!program_.variables[id].holds_arguments || naming_.variables[id] == arguments_name) continue;
      line_ = format("{} = {}", naming_.variables[id], arguments_name);
      end_line();
    }
    contents(tree::Program::main);
    for (std::uint32_t id = 0; id < program_.submodels.size(); ++id) {
      if (naming_.submodels[id].empty()) continue;
      end_line();
      line_ = format("submodel {} ", naming_.submodels[id]);
      braces([&] { steps(id); });
      end_line();
    }
    return {text_ + models_, std::move(command_lines_), std::move(naming_.variables)};
  }

 private:
  void name_parts() {
    ldraw::Bundle bundle;
    for (const tree::Part& part : program_.parts) bundle.reserve(program_.model.get(), part.name, part.block);
    for (const tree::Part& part : program_.parts)
      parts_.push_back(part.block == nullptr ? "" : bundle.add(*program_.model, *part.block));
    for (const ldraw::Block* const block : program_.parts_on_call) bundle.add(*program_.model, *block);
    std::set<std::string> models;
    for (const ldraw::Bundle::Entry& entry : models_with_colours(program_, bundle)) {
      models.insert(ldraw::name_key(entry.name));
      models_ += format("\nmodel {} {{\n", quote(entry.name));
      for (const std::string_view line : lines_of(entry.text)) models_ += format("  | {}\n", line);
      models_ += "}\n";
    }
    for (std::size_t id = 0; id < parts_.size(); ++id) {
      std::string& name = parts_[id];
      if (name.empty()) {
        name = printable(to_lower(program_.parts[id].name));
        const std::string stem = name.substr(0, name.size() - std::string_view(".dat").size());
        if (partmap::is_part_number(stem) && !models.contains(stem)) name = stem;
      }
      name = format("<{}>", partmap::is_part_number(name) ? name : quote(name));
    }
  }

  void end_line() {
    std::string line = std::string(2 * line_indent_, ' ') + std::exchange(line_, {});
    if (!comment_.empty())
      line += std::string(std::max(comment_column, line.size() + 2) - line.size(), ' ') + "# " +
              std::exchange(comment_, {});
    text_ += line + '\n';
    ++line_number_;
    line_indent_ = indent_;
  }

  template <typename Contents>
  void braces(const Contents& write_contents) {
    line_ += '{';
    ++indent_;
    end_line();
    write_contents();
    line_indent_ = --indent_;
    line_ = "}";
  }

  void steps(std::uint32_t submodel) {
    for (const Command& step : program_.submodels[submodel].commands) {
      if (const std::uint32_t number = program_.source->step_number(step.at)) comment_ = format("step {}", number);
      command(step);
      end_line();
    }
  }

  void contents(std::uint32_t submodel) {
    if (naming_.submodels[submodel].empty()) return steps(submodel);
    line_ = "run " + naming_.submodels[submodel];
    end_line();
  }

  void submodel_in_braces(std::uint32_t id, const std::string& first_line = {}) {
    const std::string& name = program_.submodels[id].name;
    if (!name.empty()) comment_ += format("{}submodel \"{}\"", comment_.empty() ? "" : ": ", printable(name));
    braces([&] {
      if (!first_line.empty()) {
        line_ = first_line;
        end_line();
      }
      contents(id);
    });
  }

  void command(const Command& next) {
    using enum Command::Kind;
    const std::span<const Expression> values = next.values;
    command_lines_.try_emplace(next.at, line_number_);
    switch (next.kind) {
      case Assign:
        line_ += naming_.variables[next.id];
        for (const Expression& index : values.first(values.size() - 1)) enclosed("[", {&index, 1}, "]");
        return enclosed(" = ", values.last(1), "");
      case Print: line_ += values.empty() ? "print" : "print "; return row(values);
      case PrintAt:
        line_ += "print at ";
        for (const Expression& coordinate : values.first(3)) {
          value(coordinate, rank(Level::Or));
          line_ += ", ";
        }
        return row(values.subspan(3));
      case If: return headed("if ", next);
      case While: return headed("while ", next);
      case For: return headed(format("for {} in ", naming_.variables[next.id]), next);
      case Define: return definition(next);
      case Call: return enclosed("", values, "");
      case Return: return enclosed(values.empty() ? "return" : "return ", values, "");
      case Break: line_ += "break"; return;
      case Continue: line_ += "continue"; return;
      case Stop: line_ += "stop"; return;
      case Run: break;
    }
    if (naming_.submodels[next.id].empty()) return submodel_in_braces(next.id);
    line_ += "run " + naming_.submodels[next.id];
  }

  void headed(const std::string& head, const Command& owner) {
    line_ += head;
    value(owner.values[0], rank(Level::Or));
    const Command& first = owner.actions[0];
    const bool has_else = owner.actions.size() > 1;
    const bool would_take_the_else = has_else && !first.actions.empty() && first.kind != Command::Kind::Define;
    const bool has_braces =
        would_take_the_else || (first.kind == Command::Kind::Run && naming_.submodels[first.id].empty());
    line_ += has_braces ? " " : " then ";
    if (would_take_the_else) {
      braces([&] {
        command(first);
        end_line();
      });
    } else {
      command(first);
    }
    if (!has_else) return;
    line_ += " else ";
    command(owner.actions[1]);
  }

  void definition(const Command& function) {
    line_ += format("def {}(", naming_.variables[function.id]);
    for (const Expression& parameter : function.values) {
      if (&parameter != function.values.data()) line_ += ", ";
      line_ += (naming_.is_lent[parameter.id] ? "global " : "") + naming_.variables[parameter.id];
    }
    line_ += ") ";
    submodel_in_braces(function.actions[0].id, global_declaration(naming_.globals[&function]));
  }

  [[nodiscard]] std::string global_declaration(const std::set<std::uint32_t>& variables) const {
    std::string line;
    for (const std::uint32_t id : variables) line += (line.empty() ? "global " : ", ") + naming_.variables[id];
    return line;
  }

  void row(std::span<const Expression> items) {
    for (const Expression& item : items) {
      const bool is_first = &item == items.data();
      if (!is_first) line_ += ' ';
      value(item, rank(!is_first && starts_with_minus(item) ? Level::Operand : Level::Or));
    }
  }

  // Rows, with commas between them.
  void enclosed(std::string_view open, std::span<const Expression> items, std::string_view close) {
    line_ += open;
    for (const Expression& item : items) {
      if (&item != items.data()) line_ += ", ";
      value(item, rank(Level::Row));
    }
    line_ += close;
  }

  void chain(const Expression& whole, bool is_opposite) {
    value(whole.operands[0], whole.level() == Level::Item ? rank(Level::Operand) : rank(whole.level()) + 1);
    for (const Expression& operand : whole.operands.subspan(1)) {
      std::string_view word = operand.link == Operator::Paint ? "in" : partmap::info(token_of(operand.link)).word;
      if (is_opposite) word = operand.link == Operator::Equals ? "!=" : operand.link == Operator::Less ? ">=" : "<=";
      if (operand.link == Operator::Item) {
        enclosed("[", {&operand, 1}, "]");
      } else {
        line_ += format(" {} ", word);
        value(operand, rank(whole.level()) + 1);
      }
    }
  }

  void value(const Expression& next, int least_rank) {
    using enum Expression::Kind;
    if (rank(next) < least_rank) return enclosed("(", {&next, 1}, ")");
    switch (next.kind) {
      case Number: line_ += program_.texts[next.id]; return;
      case Text: line_ += quote(program_.texts[next.id]); return;
      case True: line_ += "true"; return;
      case False: line_ += "false"; return;
      case Null: line_ += "null"; return;
      case Input: line_ += "input"; return;
      case Part: line_ += parts_[next.id]; return;
      case Variable: line_ += naming_.variables[next.id]; return;
      case Call: return enclosed(naming_.variables[next.id] + "(", next.operands, ")");
      case BuiltIn: return enclosed(format("{}(", tree::builtins[next.id].name), next.operands, ")");
      case Join: return row(next.operands);
      case List: return enclosed("[", next.operands, "]");
      case Chain: return chain(next, false);
      case Submodel: return submodel_value(next.id);
      case Not:
      case Negate:
      case Random: break;
    }
    if (is_opposite_comparison(next)) return chain(next.operands[0], true);
    line_ += next.kind == Not ? "not " : next.kind == Random ? "random " : "-";
    value(next.operands[0], rank(next.level()));
  }

  void submodel_value(std::uint32_t id) {
    const Expression* const inside = bracketed_row(program_.submodels[id]);
    if (inside != nullptr && naming_.submodels[id].empty()) {
      command_lines_.try_emplace(program_.submodels[id].commands[0].at, line_number_);
      return enclosed("(", {inside, 1}, ")");
    }
    line_ += "do ";
    submodel_in_braces(id);
  }

  const tree::Program& program_;
  Naming naming_;
  std::vector<std::string> parts_;
  std::string models_;
  std::string text_;
  std::string line_;
  std::string comment_;
  std::map<tree::Position, std::uint32_t> command_lines_;
  std::uint32_t line_number_ = 1;
  std::size_t indent_ = 0;
  std::size_t line_indent_ = 0;
};

}  // namespace

std::string explain(const tree::Program& program) { return explain_with_places(program).text; }

Explained explain_with_places(const tree::Program& program) { return Explainer(program).finish(); }

}  // namespace llang::text

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/slips/slips.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

// In a print's own row, unset shows as 0.
Value printed_row(Operands row, Position at) {
  Value text = View::null();
  for (const Operand& item : row) {
    Value value = item.get();
    cursor.at = at;
    if (value.is(Kind::Unset)) value = View::integer(0);
    if (row.size() == 1 && value.is_text()) return value;
    join_into(text, value);
  }
  cursor.at = at;
  return text;
}

[[gnu::noinline]] double checked_coordinate(View value, Position at, std::string_view what) {
  cursor.at = at;
  const double number = need_real(value, what);
  if (std::abs(number) > limits::coordinate) {
    fail(format("{} is {}, past the limit of {:.0f} LDraw units", what, show(value), limits::coordinate));
  }
  return number;
}

[[gnu::always_inline]] inline double coordinate(View value, Position at, std::string_view what) {
  const auto number = static_cast<double>(value.integer());
  return value.is(Kind::Integer) && std::abs(number) <= limits::coordinate ? number
                                                                           : checked_coordinate(value, at, what);
}

}  // namespace

const Node* Lowering::steps(std::span<const Command> commands, const Node* next) {
  const Commands in_turn = gathered(commands);
  std::vector<const Node*> runs;
  std::size_t start_of_run = links_;
  for (std::size_t index = in_turn.size(); index-- > 0;) {
    const Command* const step = in_turn[index];
    if (links_ - start_of_run >= longest_run) {
      runs.push_back(std::exchange(next, done_));
      start_of_run = links_;
    }
    const std::size_t terms_in_hand = terms_.size();
    next = command(*step, next);
    if (!step->is_implied) {
      next = step->kind == Command::Kind::Run ? entry_observer(step->at, next) : step_observer(step->at, next);
    }
    terms_.resize(terms_in_hand);
  }
  if (runs.empty()) return next;
  runs.push_back(next);
  std::ranges::reverse(runs);
  return make_value(arena_, [in_order = arena_.copy<const Node*>(runs)] {
    for (const Node* const run : in_order.first(in_order.size() - 1)) {
      if (const Result outcome = run->run(); !outcome.is(Flow::Next)) return outcome;
    }
    return in_order.back()->run();
  });
}

// An action is part of its step, so unlike the steps of a submodel it is not observed as one more.
const Node* Lowering::action(const Command& command, const Node* next) {
  return command.kind == Command::Kind::Run ? steps({&command, 1}, next) : this->command(command, next);
}

const Node* Lowering::command(const Command& command, const Node* next) {
  if (const auto exit = loop_exits_.extract(&command))
    return leaving_loop(*exit.mapped(), this->command(command, next));
  const Override deeper(depth_, depth_ + 1);
  ++links_;
  switch (command.kind) {
    case Command::Kind::Assign: return assignment(command, change_observer(command, next));
    case Command::Kind::Define: return definition(command, change_observer(command, next));
    case Command::Kind::Print:
    case Command::Kind::PrintAt: return print(command, print_observer(command.at, next));
    case Command::Kind::Run: return entry(command, next);
    case Command::Kind::For:
      return through_brackets(command.values[0], [&](const Expression& row) { return for_loop(row, command, next); });
    case Command::Kind::While: return while_loop(command, next);
    case Command::Kind::If: {
      const Node* const then = action(command.actions[0], next);
      return branch(command.values[0], then, command.actions.size() > 1 ? action(command.actions[1], next) : next);
    }
    case Command::Kind::Call:
      return make_command(arena_, next, [call = node(value(command.values[0]))] { const Value dropped = call->run(); });
    case Command::Kind::Return:
      if (command.values.empty()) return node({.slot = null_});
      return through_brackets(command.values[0], [this](const Expression& row) { return node(value(row)); });
    case Command::Kind::Break: return make_flow(arena_, Flow::Break);
    case Command::Kind::Continue: return make_flow(arena_, Flow::Continue);
    case Command::Kind::Stop: break;
  }
  // It may stand within a value, which has no Flow to give.
  return make_command(arena_, next, [] { throw Stopped{}; });
}

// In hot code "not", "and" and "or" have no nodes: they only decide where each branch leads.
const Node* Lowering::branch(const Expression& condition, const Node* then, const Node* otherwise,
                             std::size_t most_links) {
  const Override deeper(depth_, depth_ + 1);
  using tree::Level;
  const Level level = condition.level();
  const std::span<const Expression> operands = condition.operands;
  if (is_hot_ && level == Level::Not) return branch(operands[0], otherwise, then, most_links);
  if (is_hot_ && (level == Level::And || level == Level::Or) && operands.size() <= most_links) {
    links_ += operands.size();
    const Node*& undecided = level == Level::And ? then : otherwise;
    for (std::size_t index = operands.size(); index-- > 0;) {
      undecided = branch(operands[index], then, otherwise, most_links / operands.size());
    }
    return undecided;
  }
  const Term* const quick = as_condition(term(condition));
  const Override heat(is_hot_, is_hot_ && quick == nullptr);
  const Node* const general = make_fork(arena_, [operand = general_value(condition), then, otherwise] {
    const Value truth = operand.get();
    return (truth.is(Kind::Boolean) ? truth.integer() != 0 : is_true(truth)) ? then : otherwise;
  });
  if (quick == nullptr) return general;
  return specialiser_.make_site(
      {.next = then, .otherwise = otherwise, .general = general, .term = quick, .use = Site::Use::Branch});
}

const Node* Lowering::print(const Command& command, const Node* next) {
  const Operands row = values(command.values);
  Printer* const printer = &machine_->printer;
  if (command.kind == Command::Kind::Print) {
    return make_command(arena_, next, [row, printer, at = command.at] { printer->print(printed_row(row, at)); });
  }
  return make_command(arena_, next, [row, printer, source = command.values.data(), at = command.at] {
    const ldraw::Vector place{coordinate(row[0].get(), source[0].at, "x"), coordinate(row[1].get(), source[1].at, "y"),
                              coordinate(row[2].get(), source[2].at, "z")};
    const Value text = printed_row(row.subspan(3), at);
    if (text.is(Kind::Text) && text.text().cells.size() > 1 && !text.text().placements.empty())
      notice_placed_row(text.text());
    printer->print_at(place, text);
  });
}

}  // namespace llang::runtime

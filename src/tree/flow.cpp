#include "tree/flow.hpp"

#include <algorithm>
#include <map>

#include "base/override.hpp"
#include "tree/builtins.hpp"
#include "tree/outline.hpp"

namespace llang::tree {
namespace {

bool is_builtin(const Expression& value, std::uint32_t id) {
  return value.kind == Expression::Kind::BuiltIn && value.id == id;
}

class FlowBuilder {
 public:
  FlowBuilder(FlowGraph& graph, const Program& program, bool shows_changes)
      : graph_(graph),
        program_(program),
        outline_(outline(program)),
        uses_(find_uses(program)),
        shows_changes_(shows_changes),
        passed_around_(add_routine()) {}

  void build() {
    const std::uint32_t run = add_routine();
    waiting_.push_back({run, Program::main, true});
    while (!waiting_.empty()) {
      const Body body = waiting_.back();
      waiting_.pop_back();
      add_body(body);
    }
    for (const auto& [routine, choices] : choices_) add_choice(routine, choices);
    classify_variables(run);
  }

 private:
  using Kind = Event::Kind;

  struct Body {
    std::uint32_t routine;
    std::uint32_t submodel;
    bool is_called;  // so that a return ends it as its last step does
  };

  // Building recurses. Past this depth a submodel is a routine, however often it is used.
  static constexpr std::size_t deepest = 200;

  std::uint32_t add_routine(std::span<const Expression> restored = {}) {
    graph_.routines.push_back({.restored = restored});
    return static_cast<std::uint32_t>(graph_.routines.size() - 1);
  }

  EventId add(Event event) {
    event.routine = routine_;
    graph_.events.push_back(event);
    return latest();
  }

  [[nodiscard]] EventId latest() const { return static_cast<EventId>(graph_.events.size() - 1); }

  static Ways only(EventId next, EventId otherwise = no_event) { return {next, otherwise, no_event, no_event}; }
  EventId either(EventId one, EventId other) { return add({.kind = Kind::Branch, .ways = only(one, other)}); }
  EventId leave(Way way) { return add({.kind = Kind::Leave, .id = way}); }
  EventId moment(const void* key, EventId next) { return graph_.moments[key] = add({.ways = only(next)}); }

  EventId access(Kind kind, std::uint32_t variable, std::span<const Expression> indexes, EventId next) {
    const EventId event = add({.kind = kind, .id = variable, .ways = only(next), .expressions = indexes});
    if (!indexes.empty()) graph_.variables[variable].item_events.push_back(event);
    return event;
  }

  EventId enter(std::uint32_t routine, const Ways& ways, bool is_plain_run = false) {
    return graph_.routines[routine].entries.emplace_back(
        add({.kind = Kind::Enter, .is_plain_run = is_plain_run, .id = routine, .ways = ways}));
  }

  void add_body(const Body& body) {
    routine_ = body.routine;
    const EventId end = leave(way_on);
    const EventId start =
        body.is_called ? submodel(body.submodel, {end, no_event, no_event, end})
                       : steps(body.submodel, {end, leave(way_of_break), leave(way_of_continue), leave(way_of_return)});
    graph_.routines[routine_].start = start;
  }

  void add_choice(std::uint32_t routine, const std::vector<std::uint32_t>& choices) {
    routine_ = routine;
    const EventId end = leave(way_on);
    EventId start = no_event;
    for (const std::uint32_t choice : choices) start = either(enter(choice, only(end)), start);
    graph_.routines[routine].start = start;
  }

  std::uint32_t callee(std::uint32_t variable) {
    const auto [known, is_new] = callees_.try_emplace(variable);
    if (!is_new) return known->second;
    known->second = add_routine();
    if (uses_.variables[variable].may_hold_anything()) choices_[known->second].push_back(passed_around_);
    return known->second;
  }

  void add_function(const Command& definition) {
    const std::uint32_t routine = add_routine(definition.values);
    waiting_.push_back({routine, definition.actions[0].id, true});
    const std::uint32_t choice = callee(definition.id);
    choices_[choice].push_back(routine);
    if (uses_.variables[definition.id].is_read_as_value) choices_[passed_around_].push_back(routine);
  }

  EventId steps(std::uint32_t id, Ways ways) {
    const std::vector<Command>& commands = program_.submodels[id].commands;
    for (std::size_t index = commands.size(); index-- > 0;) ways[way_on] = command(commands[index], ways);
    return ways[way_on];
  }

  EventId submodel(std::uint32_t id, Ways ways) {
    const SubmodelUse& use = outline_.submodels[id];
    if (use.references == 1 && depth_ < deepest) return steps(id, ways);
    const auto [known, is_new] = shared_.try_emplace(id);
    if (is_new) waiting_.push_back({known->second = add_routine(), id, false});
    if (use.loose_break == nullptr) ways[way_of_break] = ways[way_of_continue] = no_event;
    if (!use.may_return) ways[way_of_return] = no_event;
    return enter(known->second, ways, !is_in_value_);
  }

  EventId command(const Command& command, const Ways& ways) {
    const Override deeper(depth_, depth_ + 1);
    const EventId next = ways[way_on];
    switch (command.kind) {
      case Command::Kind::Assign: return assignment(command, next);
      case Command::Kind::If: {
        const EventId otherwise = command.actions.size() > 1 ? this->command(command.actions[1], ways) : next;
        return branch(command, this->command(command.actions[0], ways), otherwise);
      }
      case Command::Kind::While:
      case Command::Kind::For: return loop(command, ways);
      case Command::Kind::Define: add_function(command); return access(Kind::Write, command.id, {}, next);
      case Command::Kind::Run: return submodel(command.id, ways);
      case Command::Kind::Return: return values(command.values, ways[way_of_return]);
      case Command::Kind::Break: return ways[way_of_break];
      case Command::Kind::Continue: return ways[way_of_continue];
      case Command::Kind::Stop: return no_event;
      case Command::Kind::Print:
      case Command::Kind::PrintAt:
      case Command::Kind::Call: break;
    }
    return values(command.values, next);
  }

  EventId assignment(const Command& command, EventId next) {
    const std::span<const Expression> indexes = command.values.first(command.values.size() - 1);
    if (shows_changes_) next = access(Kind::Read, command.id, {}, next);
    const EventId write = access(Kind::Write, command.id, indexes, next);
    const EventId aimed = value(command.values.back(), indexes.empty() ? write : moment(&command, write));
    graph_.events[write].value = &command.values.back();
    graph_.events[write].last_aimed = latest();
    const EventId start = values(indexes, aimed);
    graph_.events[write].last = latest();
    return start;
  }

  EventId branch(const Command& command, EventId then, EventId otherwise) {
    const EventId choice = add({.kind = Kind::Branch, .ways = only(then, otherwise), .expressions = command.values});
    const EventId start = values(command.values, choice);
    graph_.events[choice].last = latest();
    return start;
  }

  EventId loop(const Command& command, const Ways& ways) {
    const EventId next = ways[way_on];
    const EventId again = add({});
    const EventId body = this->command(command.actions[0], {again, next, again, ways[way_of_return]});
    const bool is_while = command.kind == Command::Kind::While;
    const EventId top =
        is_while ? branch(command, body, next) : either(access(Kind::Write, command.id, {}, body), next);
    graph_.events[again].ways[way_on] = top;
    return is_while ? top : values(command.values, top);
  }

  EventId values(std::span<const Expression> row, EventId next) {
    for (std::size_t index = row.size(); index-- > 0;) next = value(row[index], next);
    return next;
  }

  EventId value(const Expression& value, EventId next, Kind reading = Kind::Read) {
    using enum Expression::Kind;
    const Override deeper(depth_, depth_ + 1);
    const std::span<const Expression> operands = value.operands;
    const Level level = value.level();
    if (value.kind == Variable) return access(reading, value.id, {}, next);
    if (level == Level::Item && operands[0].kind == Variable)
      return access(reading, operands[0].id, operands.subspan(1), values(operands.subspan(1), next));
    if (is_builtin(value, builtin_id("len"))) return this->value(operands[0], next, Kind::Count);
    if (is_builtin(value, builtin_id("has")))
      return this->value(operands[0], this->value(operands[1], next), Kind::Probe);
    if (value.kind == Submodel) {
      const Override within(is_in_value_, true);
      return submodel(value.id, {next, no_event, no_event, next});
    }
    if (level == Level::Or || level == Level::And) {
      const EventId settled = next;
      for (std::size_t index = operands.size(); index-- > 1;)
        next = either(this->value(operands[index], next), settled);
      return this->value(operands[0], next);
    }
    if (value.kind == Call) {
      // The function stays in its variable for as long as its arguments are worked out.
      const EventId entry = access(Kind::Read, value.id, {}, enter(callee(value.id), only(next)));
      return access(Kind::Read, value.id, {}, values(operands, moment(&value, entry)));
    }
    if (calls_an_argument(value)) {
      const EventId again = add({});
      next = either(enter(passed_around_, only(again)), next);
      graph_.events[again].ways[way_on] = next;
    }
    return values(operands, may_change_operand(value) ? moment(&value, next) : next);
  }

  // A variable is private to the main model, or to a function that restores it, if nothing else names it.
  void classify_variables(std::uint32_t run) {
    std::vector<std::uint32_t> users(graph_.variables.size(), VariableUse::nobody);
    for (const Event& event : graph_.events) {
      if (event.kind < Kind::Read || event.kind > Kind::Write) continue;
      std::uint32_t& user = users[event.id];
      user = user == VariableUse::nobody || user == event.routine ? event.routine : VariableUse::several;
      graph_.variables[event.id].is_set_by_calls |= event.kind == Kind::Write && event.routine != run;
    }
    const auto keep_to = [&](std::uint32_t routine, std::uint32_t variable) {
      if (users[variable] != routine && users[variable] != VariableUse::nobody) return;
      graph_.variables[variable].is_private = true;
      graph_.variables[variable].is_set_by_calls = false;
    };
    for (std::uint32_t variable = 0; variable < users.size(); ++variable) keep_to(run, variable);
    for (std::uint32_t routine = 0; routine < graph_.routines.size(); ++routine) {
      for (const Expression& own : graph_.routines[routine].restored) keep_to(routine, own.id);
    }
  }

  FlowGraph& graph_;
  const Program& program_;
  Outline outline_;
  Uses uses_;
  bool shows_changes_;
  std::uint32_t passed_around_;  // the choice among the functions that are read as values
  std::vector<Body> waiting_;
  std::map<std::uint32_t, std::uint32_t> shared_;                // routines, by submodel
  std::map<std::uint32_t, std::uint32_t> callees_;               // routines, by variable
  std::map<std::uint32_t, std::vector<std::uint32_t>> choices_;  // by routine
  std::uint32_t routine_ = 0;
  std::size_t depth_ = 0;
  bool is_in_value_ = false;
};

}  // namespace

FlowGraph::FlowGraph(const Program& program, bool shows_changes) : variables(program.variables.size()) {
  FlowBuilder(*this, program, shows_changes).build();
}

bool may_change_operand(const Expression& expression) {
  const std::span<const Expression> operands = expression.operands;
  const auto is_added = [](const Expression& operand) { return operand.link == Operator::Plus; };
  if (expression.kind == Expression::Kind::Chain) return std::ranges::all_of(operands.subspan(1), is_added);
  const bool is_slice = is_builtin(expression, builtin_id("slice")) || is_builtin(expression, builtin_id("section"));
  return expression.kind == Expression::Kind::Join || is_builtin(expression, builtin_id("remove")) ||
         (is_slice && operands.size() == 3);
}

}  // namespace llang::tree

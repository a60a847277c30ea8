#include <algorithm>
#include <array>

#include "base/limits.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/fast_arithmetic.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

// One pass of a loop. True if the loop goes on; if not, `outcome` is what the loop itself gives.
[[gnu::always_inline]] inline bool run_pass(const Node* body, Position at, Result& outcome) {
  const Result inner = body->run();
  if (!fast::usually(inner.is(Flow::Next))) {
    if (inner.is(Flow::Break)) return false;
    if (!inner.is(Flow::Continue)) {
      outcome = inner;
      return false;
    }
  }
  if (!fast::usually(!cursor.requests->any())) handle_requests_at(at);
  return true;
}

struct ForLoop {
  Value* variable;
  const Node* body;
  Position at;
  Releaser* releaser;
  const tree::Command* loop;

  [[nodiscard, gnu::always_inline]] bool pass(View item, Result& outcome) const {
    if (!variable->try_overwrite(item)) [[unlikely]] {
      *variable = item;
    }
    return run_pass(body, at, outcome);
  }

  [[nodiscard]] Result count(std::int64_t from, std::int64_t to, std::int64_t by) const {
    Result outcome(Flow::Next);
    if (by > 0) {
      while (from < to && pass(View::integer(from), outcome) && !__builtin_add_overflow(from, by, &from)) continue;
    } else {
      while (from > to && pass(View::integer(from), outcome) && !__builtin_add_overflow(from, by, &from)) continue;
    }
    return outcome;
  }

  // `item` gives the one at an index, or nothing at the end.
  template <typename Item>
  [[nodiscard]] Result visit(const Item& item) const {
    Result outcome(Flow::Next);
    for (std::size_t index = 0; const std::optional<Value> next = item(index); ++index) {
      if (!pass(*next, outcome)) break;
      cursor.at = at;
    }
    return outcome;
  }

  [[nodiscard]] Result go_through(Value source, bool gives_pairs) const {
    Iteration iteration{std::move(source), gives_pairs, releaser->iteration, loop, cursor.next_frame};
    const Override iterating(releaser->iteration, &iteration);
    Result outcome(Flow::Next);
    while (iteration.source.is(Kind::Map)) {
      cursor.at = at;
      std::optional<Value> item = iteration.next_of_map();
      if (!item) return outcome;
      *variable = *std::exchange(item, std::nullopt);
      if (!run_pass(body, at, outcome)) return outcome;
    }
    while (iteration.next < iteration.source.list().items.size() &&
           pass(iteration.source.list().items[iteration.next++], outcome))
      continue;
    return outcome;
  }

  [[nodiscard]] Result over_range(const Range& range) const {
    if (range.is_small()) return count(range.from.integer(), range.to.integer(), range.by.integer());
    return visit([&](std::size_t index) { return range.at(static_cast<std::int64_t>(index)); });
  }

  // Over items(map), whose list is never made.
  [[nodiscard]] Result over_items(Value source, Position source_at) const {
    cursor.at = source_at;
    if (source.is(Kind::Map) && source.list().nesting < limits::nesting) return go_through(std::move(source), true);
    source = builtin_items({&source, 1});
    return over(std::move(source));
  }

  // Over split(text, by), whose list is never made.
  [[nodiscard]] Result over_pieces(Pieces pieces, Position source_at) const {
    Result outcome(Flow::Next);
    do cursor.at = source_at;
    while (pieces.next(*variable) && run_pass(body, at, outcome));
    return outcome;
  }

  // The loop holds the source, so the body cannot change it.
  [[nodiscard]] Result over(Value source) const {
    if (source.is(Kind::Integer)) return count(0, source.integer(), 1);
    cursor.at = at;
    if (source.is_list_or_vector() || source.is(Kind::Map)) return go_through(std::move(source), false);
    if (!source.is_text() || (Cells(source).is_argument() && counts_as_number(source))) {
      return over_range(Range(std::array{Value(View::integer(0)), need_integer(source, "what a \"for\" counts to")}));
    }
    const Cells cells(source);
    if (cells.placed_count() == 0 && !cells.is_argument()) {
      Result outcome(Flow::Next);
      // By index, since the cells of a window can move; see windows.hpp.
      for (std::size_t index = 0, size = cells.size(); index < size && pass(View::cell(cells[index]), outcome);)
        ++index;
      return outcome;
    }
    return visit([&](std::size_t index) {
      return index < cells.size() ? std::optional(cells.slice(index, index + 1)) : std::nullopt;
    });
  }
};

}  // namespace

// Each pass is a step, so that even an empty loop reaches the limit.
const Node* Lowering::loop_body(const Command& loop) {
  const Override heat(is_hot_, specialises());
  return pass_observer(loop, action(loop.actions[0], done_));
}

const Node* Lowering::while_loop(const Command& loop, const Node* next) {
  const Override heat(is_hot_, specialises());
  const Node* const pass =
      condition_observer(loop, branch(loop.values[0], loop_body(loop), make_flow(arena_, Flow::Break)));
  return make_command(arena_, next, [pass, at = loop.at] {
    Result outcome(Flow::Next);
    while (run_pass(pass, at, outcome)) continue;
    return outcome;
  });
}

bool Lowering::may_continue(const Command& inner, std::size_t depth) const {
  const auto may = [&](const Command& within) { return may_continue(within, depth + 1); };
  if (inner.kind != Command::Kind::Run)
    return inner.kind == Command::Kind::Continue || std::ranges::any_of(inner.actions, may);
  return outline_.submodels[inner.id].references > 1 || depth >= deepest ||
         std::ranges::any_of(program_->submodels[inner.id].commands, may);
}

// Once a "for" is sure to be left, it has had its last use of what it goes through. So this copies no map:
//
//     for oldest in cache { cache = remove(cache, oldest); break }
void Lowering::find_loop_exits(const Command& inner, const Command& loop) {
  if (depth_ >= deepest) return;
  const Override deeper(depth_, depth_ + 1);
  if (inner.kind == Command::Kind::Return && !inner.values.empty() && !inner.values[0].operands.empty())
    loop_exits_[&inner] = &loop;
  if (inner.kind == Command::Kind::If) {
    for (const Command& branch : inner.actions) find_loop_exits(branch, loop);
  }
  if (inner.kind != Command::Kind::Run || outline_.submodels[inner.id].references > 1) return;
  std::span<const Command> open = program_->submodels[inner.id].commands;
  if (open.size() > 1 && (open.back().kind == Command::Kind::Break || open.back().kind == Command::Kind::Return)) {
    std::size_t first = open.size() - 1;
    while (first > 0 && !may_continue(open[first - 1])) --first;
    loop_exits_[&open[first]] = &loop;
    open = open.first(first);
  }
  for (const Command& step : open) find_loop_exits(step, loop);
}

const Node* Lowering::leaving_loop(const Command& loop, const Node* next) {
  return make_command(arena_, next, [releaser = &releaser_, left = &loop] {
    // A loop that only counts has none of its own.
    Iteration* const iteration = releaser->iteration;
    if (iteration == nullptr || iteration->loop != left || iteration->frame != cursor.next_frame) return;
    if (iteration->source.object().references == 1 || items_in(iteration->source) <= quickly_copied) return;
    iteration->source = new_list();
    iteration->next = 0;
  });
}

const Node* Lowering::for_loop(const Expression& source, const Command& loop, const Node* next) {
  if (specialises()) find_loop_exits(loop.actions[0], loop);
  const ForLoop lowered{slot(loop.id), loop_body(loop), loop.at, &releaser_, &loop};
  if (specialises() && source.kind == Expression::Kind::BuiltIn && source.id == tree::builtin_id("items")) {
    return make_command(arena_, next, [lowered, visited = value(source.operands[0]), at = source.at] {
      return lowered.over_items(visited.get(), at);
    });
  }
  if (specialises() && source.kind == Expression::Kind::BuiltIn && source.id == tree::builtin_id("split")) {
    return make_command(arena_, next, [lowered, given = values(source.operands), at = source.at] {
      const std::array arguments{given[0].get(), given[1].get()};
      cursor.at = at;
      return lowered.over_pieces(Pieces(arguments), at);
    });
  }
  if (source.kind != Expression::Kind::BuiltIn || source.id != tree::builtin_id("range")) {
    return make_command(arena_, next, [lowered, visited = value(source)] { return lowered.over(visited.get()); });
  }
  return make_command(arena_, next, [lowered, given = values(source.operands), at = source.at] {
    const Value from = given.size() > 1 ? given[0].get() : Value(View::integer(0));
    const Value to = given[given.size() > 1 ? 1 : 0].get();
    const Value by = given.size() > 2 ? given[2].get() : Value(View::integer(1));
    if (from.is(Kind::Integer) && to.is(Kind::Integer) && by.is(Kind::Integer) && by.integer() != 0) {
      return lowered.count(from.integer(), to.integer(), by.integer());
    }
    cursor.at = at;
    return lowered.over_range(Range(std::array{from, to, by}));
  });
}

}  // namespace llang::runtime

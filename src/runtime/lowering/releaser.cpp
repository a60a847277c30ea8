#include "runtime/lowering/releaser.hpp"

#include <algorithm>

#include "runtime/debugger.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"

namespace llang::runtime {
namespace {

// A step of a survey takes about as long as copying so many items.
constexpr std::int64_t items_for_a_step = 8;
// A moment is surveyed again once its copies have taken so many times as long.
constexpr std::int64_t rarity = 16;

// Whether it holds that many items, at any depth. It counts them down.
bool outweighs(View value, std::int64_t& items) {
  items -= static_cast<std::int64_t>(items_in(value));
  const auto completes = [&](View item) { return item.is_object() && outweighs(item, items); };
  return items <= 0 || (value.is_container() && std::ranges::any_of(value.list().items, completes));
}

// Whether a copy of about that size could be made for its sake. It looks at only so many values.
bool may_cause_copy(View value, std::size_t size, bool is_shared, std::int64_t& looks) {
  if (--looks < 0 || !value.is_object()) return false;
  is_shared |= value.object().references > 1;
  if (is_shared && 2 * items_in(value) >= size) return true;
  if (!value.is_container()) return false;
  for (const Value& item : value.list().items) {
    if (may_cause_copy(item, size, is_shared, looks)) return true;
    if (looks < 0) break;
  }
  return false;
}

// Null if it is not there. Fails for what cannot be a key.
Value* kept_at(Value& container, View index) {
  if (container.is(Kind::Map)) return static_cast<Map&>(container.object()).find(index);
  if (!container.is(Kind::List)) return nullptr;
  if (!index.is(Kind::Integer)) {
    const std::optional<Value> number = as_number(index);
    return number && number->is(Kind::Integer) ? kept_at(container, *number) : nullptr;
  }
  auto& items = container.sole_list().items;
  const std::uint64_t at = static_cast<std::uint64_t>(index.integer()) + (index.integer() < 0 ? items.size() : 0);
  return at < items.size() ? &items[static_cast<std::size_t>(at)] : nullptr;
}

// The commonest holders, `a[i]` and `a.x`, are found with nothing to foresee and nothing that can fail. False for any
// other.
bool release_plain_item(Value& variable, const tree::Holder& holder, Operands indexes, const Aim* aim) {
  if (holder.indexes.size() != 1 || variable.object().references > 1) return false;
  const bool is_at_hand = holder.is_aimed ? aim != nullptr && aim->command->values.data() == holder.indexes.data()
                                          : indexes[0].node == nullptr;
  if (!is_at_hand) return false;
  const View index = holder.is_aimed ? aim->indexes[0] : *indexes[0].slot;
  if (!index.is(Kind::Integer) && !(variable.is(Kind::Map) && known_fingerprint(index))) return false;
  if (Value* const place = kept_at(variable, index); place != nullptr && place->is_object()) *place = View::null();
  return true;
}

// What fails here will fail again if the program comes to it, and is reported then. So is a warning.
template <typename Work>
auto quietly(const Work& work) -> std::optional<decltype(work())> {
  const Override place(cursor.at, cursor.at);
  const Override warnings(cursor.warnings, nullptr);
  const Override sums(cursor.text_sums, nullptr);
  try {
    return work();
  } catch (const RuntimeError&) {
    return std::nullopt;
  }
}

}  // namespace

Value* sole_place(Value& root, std::span<const Value> indexes) {
  Value* place = &root;
  for (const Value& index : indexes) {
    if (place == nullptr || !place->is_container() || place->object().references > 1) return nullptr;
    place = kept_at(*place, index);
  }
  return place;
}

// Where a holder lies just now.
class Releaser::Location final : public tree::Present {  // NOLINT(*-virtual-class-destructor)
 public:
  Location(Releaser& releaser, const tree::Holder& holder, Operands indexes) : releaser_(releaser) {
    way_.push_back({&releaser.machine_->variables[holder.variable]});
    for (std::size_t depth = 0; depth < holder.indexes.size() && way_.back().place != nullptr; ++depth) {
      const std::optional<Value> index =
          holder.is_aimed ? aimed(holder.indexes[depth]) : releaser.foresee(indexes[depth]);
      const auto find = [&] { return sole_place(*way_.back().place, {&*index, 1}); };
      way_.push_back({index ? quietly(find).value_or(nullptr) : nullptr});
    }
  }

  Location(const Location&) = delete;
  Location& operator=(const Location&) = delete;
  ~Location() {
    for (auto& [variable, value] : set_aside_) *variable = std::move(value);
  }

  // Null unless it holds something that can be shared, and only the variable leads there.
  [[nodiscard]] Value* place() const {
    return way_.back().place != nullptr && way_.back().place->is_object() ? way_.back().place : nullptr;
  }

  std::optional<bool> truth(const tree::Expression& condition) override {
    const std::optional<Value> value = releaser_.foresee(releaser_.lowered({&condition, 1})[0]);
    return value ? std::optional(is_true(*value)) : std::nullopt;
  }

  std::optional<Item> item(std::size_t depth, const tree::Expression& index, bool is_aimed) override {
    const std::optional<Value> key = is_aimed ? aimed(index) : releaser_.foresee(releaser_.lowered({&index, 1})[0]);
    const std::optional<Value*> found = key ? quietly([&] { return kept_at(*way_[depth].place, *key); }) : std::nullopt;
    if (!found) return std::nullopt;
    if (*found != nullptr) return *found == way_[depth + 1].place ? Item::Same : Item::Other;
    // A list may grow by it, and then -1 means another item.
    return way_[depth].place->is(Kind::Map) ? std::optional(Item::NewKey) : std::nullopt;
  }

  bool is_map(std::size_t depth) override { return way_[depth].place->is(Kind::Map); }

  bool assume(std::uint32_t variable, const tree::Expression& value) override {
    Value& slot = releaser_.machine_->variables[variable];
    if (slot.is_object() || builds_row(value)) return false;
    std::optional<Value> next = releaser_.foresee(releaser_.lowered({&value, 1})[0]);
    if (next) set_aside_.emplace_back(&slot, std::exchange(slot, std::move(*next)));
    return next.has_value();
  }

 private:
  static bool builds_row(const tree::Expression& value) {
    return value.kind == tree::Expression::Kind::List || value.kind == tree::Expression::Kind::Join ||
           std::ranges::any_of(value.operands, builds_row);
  }

  [[nodiscard]] std::optional<Value> aimed(const tree::Expression& index) const {
    const Aim* const innermost = releaser_.aim;
    for (std::size_t depth = 0; innermost != nullptr && depth < innermost->indexes.size(); ++depth) {
      if (&innermost->command->values[depth] == &index) return innermost->indexes[depth];
    }
    return std::nullopt;
  }

  Releaser& releaser_;
  std::vector<std::pair<Value*, Value>> set_aside_;
  struct Stop {
    Value* place;
  };
  Array<Stop, 4> way_;  // the variable, and then each item
};

void Moment::unshare(const Value& value) {
  if (releaser->is_foreseeing_) {
    if (items_in(value) > quickly_copied) fail("this takes too long to foresee");
    return;
  }
  const auto is_freed = [&] {
    releaser->release_known(*this);
    if (value.object().references > 1) releaser->windows.sweep();
    return value.object().references == 1;
  };
  if (is_freed() || (releaser->drop_passed_items(items_in(value), value) && is_freed())) return;
  releaser->note_copy(*this, value, value);
}

bool Moment::wants_window(const Value& row) {
  // The first copy here may be the only one.
  if (findings == nullptr || items_in(row) <= quickly_copied || !is_plain_row(row)) return false;
  releaser->release_known(*this);
  if (row.object().references > 1) releaser->windows.sweep();
  if (row.object().references > 1) releaser->note_copy(*this, row, row, true);
  return row.object().references > 1;
}

void Moment::before_changing(Value& root, std::span<const Value> indexes) {
  const Value* shared = nullptr;  // a copy of it will share all that it holds
  Value* place = &root;
  for (const Value& index : indexes) {
    if (place == nullptr || !place->is_container()) return;
    if (shared != nullptr) {
      releaser->note_copy(*this, *place, *shared);
    } else {
      before_changing(*place);
      if (place->object().references > 1) shared = place;
    }
    if (&index != &indexes.back()) place = kept_at(*place, index);
  }
}

void Moment::prepare_call() {
  // Even one copy of a large argument could pass the limit on memory, so the first call does not wait for that.
  if (findings == nullptr) {
    for (const tree::Expression& argument : static_cast<const tree::Expression*>(key)->operands) {
      if (argument.kind != tree::Expression::Kind::Variable) continue;
      const Value& given = releaser->machine_->variables[argument.id];
      if (std::int64_t large = 1000; outweighs(given, large)) found().wanted = items_in(given);
    }
  }
  is_armed = findings != nullptr;
  if (!is_armed) return;
  releaser->drop_passed_items(findings->wanted, View());
  releaser->release_known(*this);
  if (findings->wanted != 0) releaser->survey(*this);
  is_armed = !findings->dead_variables.empty() || !findings->others.empty();
}

Moment* Releaser::moment_of_call(const tree::Expression& call) {
  Moment* const made = moment(&call);
  made->is_armed = machine_->options.specialise;
  calls_.emplace_back(call.at, made);
  return made;
}

void Iteration::drop_passed() {
  if (source.is_sole(Kind::List)) {
    source.sole_list().items.keep(next, items_in(source));
  } else if (source.is(Kind::Map)) {
    Value rest = new_list();
    while (std::optional<Value> item = next_of_map()) rest.sole_list().items.push_back(std::move(*item));
    source = std::move(rest);
  } else {
    source = make_list(std::span(source.list().items).subspan(next));
  }
  next = 0;
}

// Only those that take no longer than a copy of that size would. False if there are none.
bool Releaser::drop_passed_items(std::size_t size, View shared) const {
  bool has_dropped = false;
  Iteration* inner = iteration;
  for (std::size_t looks = 1 + size / quickly_copied; inner != nullptr && looks > 0; inner = inner->outer, --looks) {
    const View source = inner->source;
    const bool is_quick = inner->source.is_sole(Kind::List) || (size > quickly_copied && items_in(source) <= size);
    if (!is_quick && !source.is_same(shared)) continue;
    inner->drop_passed();
    has_dropped = true;
  }
  return has_dropped;
}

void Releaser::release_known(const Moment& moment) {
  if (moment.findings == nullptr) return;
  for (Value* const variable : moment.findings->dead_variables) *variable = Value();
  for (const auto& [holder, indexes, steps] : moment.findings->others) {
    Value& variable = machine_->variables[holder.variable];
    if (!variable.is_object()) continue;
    if (!holder.indexes.empty() && variable.object().references > 1) drop_passed_items(0, variable);
    if (steps == 0 && release_plain_item(variable, holder, indexes, aim)) continue;
    Location location(*this, holder, indexes);
    Value* const place = location.place();
    if (place == nullptr) continue;
    // To copy a little is quicker than to search.
    auto worth = static_cast<std::int64_t>(steps) * items_for_a_step / 2;
    if (steps == 0 || (outweighs(*place, worth) && is_dead(moment, holder, &location))) *place = View::null();
  }
}

void Releaser::note_copy(Moment& moment, View copied, const Value& shared, bool is_spared) {
  constexpr std::int64_t items_for_a_block = 8;
  if (!machine_->options.specialise) return;
  const std::size_t size = std::max<std::size_t>(items_in(copied), 1);
  const std::int64_t items = static_cast<std::int64_t>(is_spared ? quickly_copied : size) + items_for_a_block;
  Moment::Findings& findings = moment.found();
  credit_ += items;
  findings.copies_due -= items;
  if (findings.copies_due > 0 || credit_ <= 0) return;
  findings.wanted = size;
  survey(moment);
  if (shared.object().references > 1) blame_calls(size, items + findings.copies_due);
}

// Positions need not tell calls apart, since a survey is never wrong.
void Releaser::blame_calls(std::size_t size, std::int64_t items) {
  if (!std::exchange(are_calls_sorted_, true)) std::ranges::sort(calls_, {}, &std::pair<Position, Moment*>::first);
  const auto most = std::min<std::int64_t>(cursor.next_frame - cursor.first_frame, items / items_for_a_step / rarity);
  for (const Position at : std::span(cursor.next_frame - most, cursor.next_frame)) {
    auto entry = std::ranges::lower_bound(calls_, at, {}, &std::pair<Position, Moment*>::first);
    for (; entry != calls_.end() && entry->first == at; ++entry) {
      Moment::Findings& findings = entry->second->found();
      if (findings.wanted == 0) findings.copies_due -= items;
      if (findings.copies_due > 0) continue;
      findings.wanted = size;
      entry->second->is_armed = true;
    }
  }
}

void Releaser::survey(Moment& moment) {
  const std::int64_t before = steps();
  const auto cost = [&] { return (steps() - before) * items_for_a_step; };
  const auto count = static_cast<std::uint32_t>(machine_->variables.size());
  std::uint32_t& next = moment.findings->next_variable;
  // Whole variables go first, since one of them may share the list that holds an item.
  for (; next < 2 * count && cost() < credit_; ++next) {
    ++own_steps_;
    const std::uint32_t variable = next % count;
    if (!machine_->variables[variable].is_object() || is_watched(variable)) continue;
    if (next < count) {
      try_holder(moment, {variable});
    } else if (machine_->variables[variable].is_container()) {
      try_items(moment, variable);
    }
  }
  if (next == 2 * count) next = 0;
  credit_ -= cost();
  moment.findings->copies_due = rarity * cost();
  moment.findings->wanted = 0;
}

// Tries each item of it that the program names.
void Releaser::try_items(Moment& moment, std::uint32_t variable) {
  if (aim != nullptr && aim->command->id == variable)
    try_holder(moment, {variable, aim->command->values.first(aim->indexes.size()), true});
  const tree::FlowGraph& graph = liveness().graph();
  for (const tree::EventId event : graph.variables[variable].item_events) {
    const std::span<const tree::Expression> indexes = graph.events[event].expressions;
    if (std::ranges::all_of(indexes, tree::can_be_foreseen)) try_holder(moment, {variable, indexes});
  }
}

void Releaser::try_holder(Moment& moment, const tree::Holder& holder) {
  constexpr std::int64_t most_looks = 256;
  const Operands indexes = holder.is_aimed ? Operands() : lowered(holder.indexes);
  Location location(*this, holder, indexes);
  Value* const place = location.place();
  std::int64_t looks = most_looks;
  const bool matters = place != nullptr && may_cause_copy(*place, moment.findings->wanted, false, looks);
  own_steps_ += 1 + most_looks - looks;
  if (!matters) return;
  const bool is_always_dead = is_dead(moment, holder, nullptr);
  const std::uint64_t before = liveness().steps();
  if (!is_always_dead && !is_dead(moment, holder, &location)) return;
  *place = View::null();
  if (is_always_dead && holder.indexes.empty()) return moment.findings->dead_variables.push_back(place);
  std::vector<Moment::Found>& others = moment.findings->others;
  const auto is_same = [&](const Moment::Found& other) {
    return other.holder.variable == holder.variable && other.holder.indexes.data() == holder.indexes.data() &&
           other.holder.is_aimed == holder.is_aimed;
  };
  if (std::ranges::any_of(others, is_same)) return;
  others.insert(holder.indexes.empty() ? others.begin() : others.end(), {holder, indexes, liveness().steps() - before});
}

bool Releaser::is_dead(const Moment& moment, const tree::Holder& holder, Location* location) {
  const auto event = liveness().graph().moments.find(moment.key);
  return event != liveness().graph().moments.end() && liveness().is_dead(holder, event->second, location);
}

bool Releaser::is_watched(std::uint32_t variable) const {
  return (machine_->options.show_variables || may_pause(machine_->options)) &&
         machine_->program.variables[variable].kind != tree::Variable::Kind::Temporary;
}

Operands Releaser::lowered(std::span<const tree::Expression> expressions) {
  if (expressions.empty()) return {};
  std::vector<Operand>& operands = lowered_[{expressions.data(), expressions.size()}];
  const Override place(cursor.at, cursor.at);
  while (operands.size() < expressions.size()) operands.push_back(lower_(expressions[operands.size()]));
  return operands;
}

std::optional<Value> Releaser::foresee(const Operand& operand) {
  if (operand.node == nullptr) return *operand.slot;
  const Override ahead(is_foreseeing_, true);
  return quietly([&] { return operand.get(); });
}

tree::Liveness& Releaser::liveness() {
  return liveness_ ? *liveness_ : liveness_.emplace(tree::FlowGraph(machine_->program, machine_->options.trace));
}

std::int64_t Releaser::steps() const {
  return own_steps_ + static_cast<std::int64_t>(liveness_ ? liveness_->steps() : 0);
}

}  // namespace llang::runtime

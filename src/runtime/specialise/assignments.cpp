#include "runtime/specialise/shape_list.hpp"

namespace llang::runtime {
namespace {

// What the assignments share. Objects are counted out of line, so that the nodes need no stack frame for that.
struct Store {
  [[nodiscard, gnu::noinline]] Result store_counted(Value& place, View value) const {
    if (fast::is_missed(value)) return general->run();
    place = value;
    return next->run();
  }

  [[nodiscard, gnu::noinline]] Result append(List& list, std::uint64_t index, View value) const {
    // Growing the list could fail, which is the general node's business.
    const bool has_room = index == list.items.size() && index < list.items.capacity();
    if (!has_room || fast::is_missed(value)) return general->run();
    list.items.emplace_back(value);
    return next->run();
  }

  Value* target;
  const Node* next;
  const Node* general;
};

template <typename Shape>
struct Assignment final : Node, Store {  // NOLINT(*-virtual-class-destructor)
  Assignment(const Store& store, Shape given) : Store(store), shape(given) {}

  [[nodiscard]] Result run() const override {
    const View value = shape.try_value();
    if (!target->try_overwrite(value)) [[unlikely]] {
      return store_counted(*target, value);
    }
    return next->run();
  }

  Shape shape;
};

// In place of a row's index, where the variable itself holds the list.
struct NoRow {};

template <typename Row, typename Index, typename Shape>
struct ItemAssignment final : Node, Store {  // NOLINT(*-virtual-class-destructor)
  ItemAssignment(const Store& store, Row outer, Index inner, Shape given)
      : Store(store), row(outer), index(inner), shape(given) {}

  [[nodiscard]] Result run() const override {
    const View value = shape.try_value();
    const View number = index.try_value();
    List* const list = find_list();
    // A list within a list has its nesting checked.
    if (list == nullptr || !number.is(Kind::Integer) || value.is_container()) [[unlikely]] {
      return general->run();
    }
    const auto at = static_cast<std::uint64_t>(number.integer());
    if (at >= list->items.size()) [[unlikely]] {
      return append(*list, at, value);
    }
    Value& place = list->items[static_cast<std::size_t>(at)];
    if (!place.try_overwrite(value)) [[unlikely]] {
      return store_counted(place, value);
    }
    return next->run();
  }

  // Null unless it can be changed in place.
  [[nodiscard, gnu::always_inline]] List* find_list() const {
    if (!target->is_sole(Kind::List)) return nullptr;
    if constexpr (std::is_same_v<Row, NoRow>) {
      return &target->sole_list();
    } else {
      const View inner = fast::Item::of(*target, row.try_value());
      return inner.is(Kind::List) && inner.object().references == 1 ? static_cast<List*>(&inner.object()) : nullptr;
    }
  }

  [[no_unique_address]] Row row;
  Index index;
  Shape shape;
};

}  // namespace

const Node* Specialiser::assignment(Value* target, const Term& term, const Node* next, const Node* general) {
  return choose(shapes::Values(), *this, term, [&]<typename Shape>(Shape shape) -> const Node* {
    return arena_->make<Assignment<Shape>>(Store{target, next, general}, shape);
  });
}

const Node* Specialiser::item_assignment(Value* list, const Term* row, const Term& index, const Term& term,
                                         const Node* next, const Node* general) {
  const auto within = [&]<typename Row>(Row outer) {
    return choose(shapes::Places(), *this, index, [&]<typename Index>(Index inner) {
      return choose(shapes::Items(), *this, term, [&]<typename Shape>(Shape shape) -> const Node* {
        return arena_->make<ItemAssignment<Row, Index, Shape>>(Store{list, next, general}, outer, inner, shape);
      });
    });
  };
  return row == nullptr ? within(NoRow()) : choose(shapes::Indexes(), *this, *row, within);
}

}  // namespace llang::runtime

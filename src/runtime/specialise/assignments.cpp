#include <algorithm>

#include "runtime/specialise/shape_list.hpp"

namespace llang::runtime {
namespace {

// Objects are counted out of line, so that the nodes need no stack frame for that.
[[gnu::noinline]] const Node* store_counted(const Site& site, Value& place, View value) {
  place = value;
  return site.next;
}

[[gnu::always_inline]] inline const Node* store(const Site& site, Value& place, View value) {
  if (place.try_overwrite(value)) [[likely]] {
    return site.next;
  }
  return fast::is_missed(value) ? site.miss() : store_counted(site, place, value);
}

// Whether a list can take the item with no change to its figure for nesting.
[[gnu::always_inline]] inline bool fits_within(const List& list, View item) {
  return !item.is_container() || item.list().nesting < list.nesting;
}

// Growing the list could fail, which is the general node's business.
[[gnu::noinline]] const Node* append_within_capacity(const Site& site, List& list, std::uint64_t index, View item) {
  if (index != list.items.size() || index == list.items.capacity() || fast::is_missed(item)) return site.miss();
  list.items.push_back(item);
  return site.next;
}

template <typename Shape>
struct Assignment {
  [[nodiscard, gnu::always_inline]] const Node* run(const Site& site) const {
    return store(site, *site.variable, shape.try_value());
  }

  Shape shape;
};

// These two find the list whose item is set: the variable's own, or one of its rows. Null unless it can be changed in
// place.
struct WholeList {
  static bool takes(const List& list, View item) { return fits_within(list, item); }
  [[nodiscard, gnu::always_inline]] static List* find(Value& variable) {
    return variable.is_sole(Kind::List) ? &variable.sole_list() : nullptr;
  }
};

template <typename Index>
struct Row {
  static bool takes(const List& /*list*/, View item) { return !item.is_container(); }
  [[nodiscard, gnu::always_inline]] List* find(Value& variable) const {
    const View number = index.try_value();
    const auto at = static_cast<std::uint64_t>(number.integer());
    List* const rows = WholeList::find(variable);
    if (rows == nullptr || !number.is(Kind::Integer) || at >= rows->items.size()) [[unlikely]] {
      return nullptr;
    }
    return WholeList::find(rows->items[static_cast<std::size_t>(at)]);
  }

  Index index;
};

template <typename Owner, typename Index, typename Shape>
struct ItemAssignment {
  [[nodiscard, gnu::always_inline]] const Node* run(const Site& site) const {
    const View value = shape.try_value();
    const View number = index.try_value();
    List* const list = owner.find(*site.variable);
    if (list == nullptr || !number.is(Kind::Integer) || !Owner::takes(*list, value)) [[unlikely]] {
      return site.miss();
    }
    const auto at = static_cast<std::uint64_t>(number.integer());
    if (at >= list->items.size()) [[unlikely]] {
      return append_within_capacity(site, *list, at, value);
    }
    return store(site, list->items[static_cast<std::size_t>(at)], value);
  }

  [[no_unique_address]] Owner owner;
  Index index;
  Shape shape;
};

// `a[i] = a[i] + x` and `a[i] = a[i] - x`, which find the item once. The shape gives a View or a double.
template <typename Owner, typename Index, Operator Operation, typename Shape>
struct ItemUpdate {
  [[nodiscard, gnu::always_inline]] const Node* run(const Site& site) const {
    const auto amount = shape.try_value();
    const View number = index.try_value();
    const auto at = static_cast<std::uint64_t>(number.integer());
    List* const list = owner.find(*site.variable);
    if (list != nullptr && number.is(Kind::Integer) && at < list->items.size()) [[likely]] {
      Value& item = list->items[static_cast<std::size_t>(at)];
      if (item.try_overwrite(updated(item, amount))) [[likely]] {
        return site.next;
      }
    }
    return site.miss();
  }

  [[gnu::always_inline]] static View updated(View item, View amount) {
    return fast::OfIntegers<Operation>::of(item, amount);
  }
  [[gnu::always_inline]] static View updated(View item, double amount) {
    if (!item.is(Kind::Real)) [[unlikely]] {
      return fast::missed();
    }
    return fast::FromReal::of(fast::OfReals<Operation>::of(item.real(), amount));
  }

  [[no_unique_address]] Owner owner;
  Index index;
  Shape shape;
};

// `m[key] = x`, or `m[key] = m[key] + x`, for a key that the map has.
struct EntryAssignment {
  [[nodiscard]] const Node* run(const Site& site) const {
    const View given = shape.try_value();
    const View wanted = key.try_value();
    if (!site.variable->is_sole(Kind::Map) || !fast::is_plain_key(wanted)) return site.miss();
    Map& map = own_map(*site.variable);
    Value* const entry = map.find(wanted);
    if (entry == nullptr || !fits_within(map, given)) return site.miss();
    return store(site, *entry, adds ? fast::Plus::of(*entry, given) : given);
  }

  shapes::SlotOrNested key;
  shapes::SlotOrNested shape;
  bool adds;
};

template <typename Shape>
struct Append {
  [[nodiscard, gnu::always_inline]] const Node* run(const Site& site) const {
    const View item = shape.try_value();
    List* const list = WholeList::find(*site.variable);
    if (list == nullptr || !fits_within(*list, item)) [[unlikely]] {
      return site.miss();
    }
    return append_within_capacity(site, *list, list->items.size(), item);
  }

  Shape shape;
};

bool are_same(const Term* first, const Term* second) {
  if (first == nullptr || second == nullptr || first->form != second->form) return first == second;
  if (first->form == Term::Form::Constant) return first->slot->is_same(*second->slot);
  return first->slot == second->slot && std::ranges::equal(first->operands(), second->operands(), are_same);
}

// The sum or difference in the term, if it starts with the place itself, converted or not.
const Term* update_of(const Term& place, const Term& term) {
  using enum Term::Form;
  const Term& sum = term.form == FromReal ? *term.left : term;
  if (sum.form != Plus && sum.form != Minus) return nullptr;
  const bool is_converted = sum.left->form == AsReal || sum.left->form == ToReal || sum.left->form == Counted;
  return are_same(is_converted ? sum.left->left : sum.left, &place) ? &sum : nullptr;
}

}  // namespace

void Specialiser::install_assignment(Site& site, const Term& term) {
  choose(shapes::Assigned(), *this, term, [&]<typename Shape>(Shape shape) { site.install(Assignment<Shape>{shape}); });
}

void Specialiser::install_append(Site& site, const Term& term) {
  choose(shapes::Items(), *this, term, [&]<typename Shape>(Shape shape) { site.install(Append<Shape>{shape}); });
}

void Specialiser::install_item_assignment(Site& site, const Term& place, const Term& term) {
  using namespace shapes;
  const Term* const update = update_of(place, term);
  const bool has_row = place.left->form != Form::Variable;
  if (place.form == Form::Lookup && !has_row) {
    const bool adds = update != nullptr && update->form == Form::Plus && !update->is_double;
    return site.install(EntryAssignment{{*this, *place.right}, {*this, adds ? *update->right : term}, adds});
  }
  if (place.form != Form::Item || (has_row && place.left->form != Form::Item)) return;

  const auto assign = [&]<typename Owner>(Owner owner) {
    choose(Places(), *this, *place.right, [&]<typename Place>(Place index) {
      choose(Items(), *this, term, [&]<typename Shape>(Shape shape) {
        site.install(ItemAssignment<Owner, Place, Shape>{owner, index, shape});
      });
    });
  };
  const auto change = [&]<typename Owner>(Owner owner) {
    choose(OneOf<Small, Index, Nested>(), *this, *place.right, [&]<typename Place>(Place index) {
      choose(Amounts(), *this, *update->right, [&]<typename Shape>(Shape shape) {
        if (update->form == Form::Plus) {
          site.install(ItemUpdate<Owner, Place, Operator::Plus, Shape>{owner, index, shape});
        } else {
          site.install(ItemUpdate<Owner, Place, Operator::Minus, Shape>{owner, index, shape});
        }
      });
    });
  };
  if (!has_row) return update != nullptr ? change(WholeList()) : assign(WholeList());
  const Term& row = *place.left->right;
  if (!Index::fits(row)) return assign(Row<Nested>{{*this, row}});
  const Row<Index> owner{{*this, row}};
  return update != nullptr ? change(owner) : assign(owner);
}

}  // namespace llang::runtime

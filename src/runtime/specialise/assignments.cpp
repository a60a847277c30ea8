#include "base/limits.hpp"
#include "runtime/specialise/places.hpp"
#include "runtime/specialise/shape_list.hpp"

namespace llang::runtime {
namespace {

using shapes::changeable_item;
using shapes::is_changeable;

// Objects are counted out of line, so that the nodes need no stack frame for that.
[[gnu::noinline]] const Node* store_counted(const Site& site, Value& place, View value) {
  place = value;
  return site.next;
}

[[gnu::always_inline]] inline const Node* store(const Site& site, Value& place, View value) {
  if (place.try_overwrite(value)) return site.next;
  return fast::is_missed(value) ? site.miss() : store_counted(site, place, value);
}

// Whether the container can take something of that nesting. Only the variable's own may grow deeper for it, since those
// around any other would have to be told.
[[gnu::always_inline]] inline bool takes_nesting(const Site& site, Value& container, std::uint32_t nesting) {
  List& list = container.sole_list();
  if (nesting < list.nesting) return true;
  if (&container != site.variable || nesting >= limits::nesting) return false;
  list.nesting = nesting + 1;
  return true;
}

// `a[0] = a` must store a copy.
[[gnu::always_inline]] inline bool takes_item(const Site& site, Value& container, View item) {
  if (!item.is_container()) return !fast::is_missed(item);
  return !item.is_same(container) && takes_nesting(site, container, item.list().nesting);
}

// For an object, an index from the end, or the one that appends. Growing the list could fail, which is the general
// node's business.
[[gnu::noinline]] const Node* store_item(const Site& site, Value& container, std::int64_t index, View item) {
  List::Items& items = container.sole_list().items;
  if (!takes_item(site, container, item)) return site.miss();
  const std::uint64_t at = static_cast<std::uint64_t>(index) + (index < 0 ? items.size() : 0);
  if (at < items.size()) {
    items[static_cast<std::size_t>(at)] = item;
  } else if (at == items.size() && at < items.capacity()) {
    items.push_back(item);
  } else {
    return site.miss();
  }
  return site.next;
}

// `ball = balls[i]; ball.x = 1` meets a shared record each time. The node that unshares it may empty what the term has
// read, so from there on the site cannot miss.
[[gnu::noinline]] const Node* store_in_shared(const Site& site, Layout layout, View index, View plain) {
  if (site.unshare == nullptr || plain.kind() >= Kind::Unset || site.variable->is(Kind::Vector) ||
      fast::is_missed(fast::Item::of(*site.variable, index, layout)))
    return site.miss();
  static_cast<void>(site.unshare->run());
  site.variable->sole_list().items[static_cast<std::size_t>(index.integer())] = plain;
  return site.next;
}

template <typename Shape>
struct Assignment {
  [[nodiscard, gnu::always_inline]] const Node* run(const Site& site) const {
    return store(site, *site.variable, shape.try_value());
  }

  Shape shape;
};

// `a[i] = x` for a list, or `a.x = x` for a record.
template <typename Owner, typename Index, typename Shape>
struct ItemAssignment {
  [[nodiscard, gnu::always_inline]] const Node* run(const Site& site) const {
    const View value = shape.try_value();
    const View number = index.try_value();
    Value* const container = owner.find(*site.variable);
    if (!fast::usually(number.is(Kind::Integer)) || !fast::usually(container != nullptr) ||
        !fast::usually(container->is(kind)))
      return site.miss();
    if (!is_changeable(*container, layout))
      return std::is_same_v<Owner, shapes::Whole> ? store_in_shared(site, layout, number, value) : site.miss();
    List::Items& items = container->sole_list().items;
    const auto at = static_cast<std::uint64_t>(number.integer());
    if (fast::usually(at < items.size()) && items[static_cast<std::size_t>(at)].try_overwrite(value)) return site.next;
    return store_item(site, *container, number.integer(), value);
  }

  [[no_unique_address]] Owner owner;
  Layout layout;
  Index index;
  Shape shape;
  Kind kind = layout == Layout::Sequence ? Kind::List : Kind::Map;  // a vector takes only numbers
};

// The same with += or -=, which finds the item once. The shape gives a View or a double.
template <typename Owner, typename Index, typename Shape>
struct ItemUpdate {
  [[nodiscard, gnu::always_inline]] const Node* run(const Site& site) const {
    const auto amount = shape.try_value();
    const View number = index.try_value();
    Value* const item = changeable_item(owner.find(*site.variable), layout, number);
    if (item != nullptr) return item->try_overwrite(updated(*item, amount)) ? site.next : site.miss();
    return std::is_same_v<Owner, shapes::Whole> ? update_shared(site, number, amount) : site.miss();
  }

  [[nodiscard, gnu::noinline]] const Node* update_shared(const Site& site, View number, auto amount) const {
    return store_in_shared(site, layout, number, updated(fast::Item::of(*site.variable, number, layout), amount));
  }

  [[nodiscard, gnu::always_inline]] View updated(View item, View amount) const {
    return adds ? shapes::Add::of(item, amount) : shapes::Subtract::of(item, amount);
  }
  [[nodiscard, gnu::always_inline]] View updated(View item, double amount) const {
    return fast::usually(item.is(Kind::Real)) ? fast::FromReal::of(item.real() + amount * sign) : fast::missed();
  }

  [[no_unique_address]] Owner owner;
  Layout layout;
  bool adds;
  Index index;
  Shape shape;
  double sign = adds ? 1 : -1;
};

// `m[key] = x` or `m[key] += x`, for any map.
struct EntryAssignment {
  [[nodiscard]] const Node* run(const Site& site) const {
    View given = shape.try_value();
    const View wanted = key.try_value();
    const Fingerprint fingerprint = fast::plain_fingerprint(wanted);
    Value* const container = owner.find(*site.variable);
    if (container == nullptr || !container->is_sole(Kind::Map) || !fingerprint) return site.miss();
    Map& map = own_map(*container);
    Value* entry = map.find(wanted, fingerprint);
    if (adds) given = fast::Plus::of(entry != nullptr ? View(*entry) : View::integer(0), given);
    if (!takes_item(site, *container, given)) return site.miss();
    if (entry == nullptr) {
      const bool is_point = wanted.is(Kind::Packed) || wanted.is_container();
      if (!map.has_room() || (is_point && !takes_nesting(site, *container, 1))) return site.miss();
      entry = &map.add(wanted, fingerprint);
    }
    return store(site, *entry, given);
  }

  shapes::Path owner;
  shapes::SlotOrNested key;
  shapes::SlotOrNested shape;
  bool adds;
};

// `list += [x]` or `groups[key] += [x]`. Joining a position is the general node's business.
template <typename Owner, typename Shape>
struct Append {
  [[nodiscard, gnu::always_inline]] const Node* run(const Site& site) const {
    const View item = shape.try_value();
    Value* const list = owner.find(*site.variable);
    if (list == nullptr || !list->is_sole(Kind::List) || list->list().origin == List::Origin::Position) [[unlikely]] {
      return site.miss();
    }
    return store_item(site, *list, std::ssize(list->list().items), item);
  }

  [[no_unique_address]] Owner owner;
  Shape shape;
};

bool is_conversion(const Term& term) {
  using enum Term::Form;
  return term.form == AsReal || term.form == ToReal || term.form == Counted || term.form == CachedInteger;
}

// What a term adds to a place or takes from it.
struct Update {
  const Term* amount = nullptr;  // null if it does neither
  bool adds = false;
};

Update update_of(const Term& place, const Term& term) {
  using enum Term::Form;
  const auto is_place = [&](const Term* side) { return are_same(is_conversion(*side) ? side->left : side, &place); };
  const Term& sum = term.form == FromReal ? *term.left : term;
  if ((sum.form == Plus || sum.form == Minus) && is_place(sum.left)) return {sum.right, sum.form == Plus};
  return sum.form == Plus && is_place(sum.right) ? Update{sum.left, true} : Update{};
}

}  // namespace

void Specialiser::install_assignment(Site& site, const Term& term) {
  choose(shapes::Assigned(), *this, term, [&]<typename Shape>(Shape shape) { site.install(Assignment<Shape>{shape}); });
}

void Specialiser::install_append(Site& site, const Term& place, const Term& term) {
  using namespace shapes;
  if (!Path::fits(place)) return;
  choose(OneOf<Whole, Path>(), *this, place, [&]<typename Owner>(Owner owner) {
    choose(Items(), *this, term, [&]<typename Shape>(Shape shape) {
      site.install(Append<Owner, Shape>{owner, shape});
    });
  });
}

void Specialiser::install_item_assignment(Site& site, const Term& place, const Term& term) {
  using namespace shapes;
  if (!Path::fits(place)) return;
  const Update update = update_of(place, term);
  if (place.form == Form::Lookup) {
    // Digits that are added to the null of a missing key may be worth a warning, which only the general node gives.
    const bool adds = update.adds && !update.amount->is_double && !is_conversion(*update.amount);
    return site.install(
        EntryAssignment{{*this, *place.left}, {*this, *place.right}, {*this, adds ? *update.amount : term}, adds});
  }
  choose(OneOf<Whole, Row, Path>(), *this, *place.left, [&]<typename Owner>(Owner owner) {
    constexpr bool is_rare = std::is_same_v<Owner, Path>;
    if (update.amount != nullptr && place.form == Form::Item) {
      choose(std::conditional_t<is_rare, Indexes, OneOf<Small, Index, Nested>>(), *this, *place.right,
             [&]<typename Place>(Place index) {
               choose(Amounts(), *this, *update.amount, [&]<typename Shape>(Shape shape) {
                 site.install(ItemUpdate<Owner, Place, Shape>{owner, place.layout, update.adds, index, shape});
               });
             });
    } else {
      choose(std::conditional_t<is_rare, Indexes, Places>(), *this, *place.right, [&]<typename Place>(Place index) {
        choose(Items(), *this, term, [&]<typename Shape>(Shape shape) {
          site.install(ItemAssignment<Owner, Place, Shape>{owner, place.layout, index, shape});
        });
      });
    }
  });
}

}  // namespace llang::runtime

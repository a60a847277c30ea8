#pragma once

#include "runtime/specialise/shapes.hpp"

// An *owner* finds the container whose item an assignment sets: for `a[i].x = 1`, where `a[i]` is kept. It gives null
// unless all that leads there is held by nothing else, and so can be changed in place.
namespace llang::runtime::shapes {

[[gnu::always_inline]] inline bool is_changeable(const Value& container, Layout layout) {
  return fast::usually(container.object().references == 1) && fast::usually(container.list().layout == layout);
}

[[gnu::always_inline]] inline Value* changeable_item(Value* container, Layout layout, View index) {
  const auto at = static_cast<std::uint64_t>(index.integer());
  if (fast::usually(index.is(Kind::Integer)) && fast::usually(container != nullptr) &&
      fast::usually(container->is_container()) && is_changeable(*container, layout) &&
      fast::usually(at < container->list().items.size())) {
    return &container->sole_list().items[static_cast<std::size_t>(at)];
  }
  return nullptr;
}

// The variable itself.
struct Whole {
  static bool fits(const Term& term) { return term.form == Form::Variable; }
  Whole(Specialiser& /*specialiser*/, const Term& /*term*/) {}
  [[nodiscard, gnu::always_inline]] static Value* find(Value& variable) { return &variable; }
};

// One of its items or fields.
struct Row {
  static bool fits(const Term& term) {
    return term.form == Form::Item && Whole::fits(*term.left) && Index::fits(*term.right);
  }
  Row(Specialiser& specialiser, const Term& term) : index(specialiser, *term.right), layout(term.layout) {}
  [[nodiscard, gnu::always_inline]] Value* find(Value& variable) const {
    return changeable_item(&variable, layout, index.try_value());
  }

  Index index;
  Layout layout;
};

// Any number of indexes and keys, or none.
struct Path {
  struct Step {
    SlotOrNested index;
    Layout layout;  // OwnKeys to look the index up in any map
  };

  static bool fits(const Term& term) {
    const bool is_step = term.form == Form::Item || term.form == Form::AnyItem || term.form == Form::Lookup;
    return Whole::fits(term) || (is_step && fits(*term.left));
  }
  Path(Specialiser& specialiser, const Term& term);
  [[nodiscard, gnu::always_inline]] Value* find(Value& variable) const {
    return steps.empty() ? &variable : follow(variable);
  }
  [[nodiscard]] Value* follow(Value& variable) const;

  std::span<const Step> steps;
};

}  // namespace llang::runtime::shapes

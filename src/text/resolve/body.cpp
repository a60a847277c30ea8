#include "text/resolve/body.hpp"

namespace llang::text {

void Body::scan(const Phrase& phrase) {
  using enum Phrase::Kind;
  if (phrase.kind == For || phrase.kind == Define || (phrase.kind == Simple && phrase.children.size() > 1))
    add_targets(phrase.children[0]);
  // A default belongs to the body around its def.
  for (const Phrase& child : phrase.kind == Define || phrase.kind == Arrow ? parameters_of(phrase) : phrase.children) {
    if (phrase.kind == Global) globals.push_back(&child);
    if (phrase.kind == Nonlocal) nonlocals.push_back(&child);
    if (phrase.kind != Define || child.kind == Named) scan(child);
  }
}

void Body::add_targets(const Phrase& target) {
  if (target.kind == Phrase::Kind::Name) set.push_back(&target);
  if (target.kind != Phrase::Kind::Tuple) return;
  for (const Phrase& inner : target.children) add_targets(inner);
}

}  // namespace llang::text

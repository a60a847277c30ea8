#pragma once

#include <deque>

#include "base/arena.hpp"
#include "runtime/specialise/site.hpp"

namespace llang::runtime {

// A part of a typed term that its parent's shape does not take in, as a node of its own. It gives a View or a double.
template <typename Given>
struct Subterm {
  Given (*code)(const Subterm&);
};

// Makes sites, and gives each the code that fits its term. site.hpp has an example.
class Specialiser {
 public:
  // `done` is the node that ends a run of commands.
  Specialiser(Arena& arena, const Node* done) : arena_(&arena), done_(done) {}

  // Of one whose use, terms and onward nodes are filled in. The terms are copied.
  const Node* make_site(Site site);
  // Once it has its samples.
  void specialise(Site& site);

  const Subterm<View>* view_subterm(const Term& term);
  const Subterm<double>* double_subterm(const Term& term);
  Arena& arena() { return *arena_; }

 private:
  const Term* keep(const Term* term);

  // These take typed terms.
  void install_value(Site& site, const Term& term);
  void install_branch(Site& site, const Term& term);
  void install_assignment(Site& site, const Term& term);
  void install_item_assignment(Site& site, const Term& place, const Term& term);
  void install_append(Site& site, const Term& place, const Term& term);

  Arena* arena_;
  const Node* done_;
  std::deque<Value> constants_;
};

}  // namespace llang::runtime

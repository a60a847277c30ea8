#include "runtime/specialise/site.hpp"

#include "runtime/specialise/sampling.hpp"
#include "runtime/specialise/specialiser.hpp"
#include "runtime/specialise/typing.hpp"

namespace llang::runtime {
namespace {

constexpr std::uint8_t samples_after_misses = 24;

// Nodes point to each other as constants, but none was made as one.
Site& changeable(const Node& node) { return const_cast<Site&>(static_cast<const Site&>(node)); }

}  // namespace

const Node* Site::miss() const {
  Site& site = changeable(*this);
  if (--site.misses_left == 0) [[unlikely]] {
    site.samples_left = samples_after_misses;
    site.code = &sample;
  }
  return general;
}

Result Site::always_miss(const Node& node) { return static_cast<const Site&>(node).miss()->run(); }

Result Site::sample(const Node& node) {
  Site& site = changeable(node);
  take_sample(*site.term);
  if (site.place != nullptr) take_sample(*site.place);
  if (--site.samples_left != 0) return site.general->run();
  site.specialiser->specialise(site);
  return site.run();
}

void Specialiser::specialise(Site& site) {
  site.misses_left = site.misses_allowed *= 4;
  site.code = &Site::always_miss;
  Typing typing(constants_);
  const Term& term = typing.typed(*site.term);
  const Term* const place = site.place != nullptr ? &typing.typed(*site.place) : nullptr;
  if (usual_kind(*site.term) != Kind::Unset && !typing.is_too_early()) {
    switch (site.use) {
      case Site::Use::Value: install_value(site, term); break;
      case Site::Use::Branch: install_branch(site, term); break;
      case Site::Use::Assignment: install_assignment(site, term); break;
      case Site::Use::ItemAssignment: install_item_assignment(site, *place, term); break;
      case Site::Use::Append: install_append(site, *place, term); break;
    }
  }
  forget_samples(*site.term);
  if (site.place != nullptr) forget_samples(*site.place);
}

const Node* Specialiser::make_site(Site site) {
  // `x = a if test else b` is a branch to two assignments. Any of the three can start over in the one general node.
  if (site.term->form == Term::Form::Choice && (site.use == Site::Use::Value || site.use == Site::Use::Assignment)) {
    const auto for_side = [&](const Term* side) {
      Site part = site;
      part.term = side;
      return make_site(part);
    };
    return make_site({.next = for_side(site.term->right),
                      .otherwise = for_side(site.term->third),
                      .general = site.general,
                      .term = site.term->left,
                      .use = Site::Use::Branch});
  }
  site.code = &Site::sample;
  site.specialiser = this;
  if (site.next == done_) site.next = nullptr;
  if (site.otherwise == done_) site.otherwise = nullptr;
  site.term = keep(site.term);
  site.place = keep(site.place);
  return arena_->make<Site>(site);
}

const Term* Specialiser::keep(const Term* term) {
  if (term == nullptr) return nullptr;
  Term kept{term->form, term->slot, keep(term->left), keep(term->right), keep(term->third)};
  kept.must_be_number = term->must_be_number;
  return arena_->make<Term>(kept);
}

}  // namespace llang::runtime

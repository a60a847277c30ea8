#include "runtime/specialise/places.hpp"

#include <algorithm>
#include <vector>

namespace llang::runtime::shapes {

Path::Path(Specialiser& specialiser, const Term& term) {
  std::vector<Step> found;
  for (const Term* step = &term; !Whole::fits(*step); step = step->left)
    found.push_back({{specialiser, *step->right}, step->form == Form::Lookup ? Layout::OwnKeys : step->layout});
  std::ranges::reverse(found);
  steps = specialiser.arena().copy<Step>(found);
}

Value* Path::follow(Value& variable) const {
  Value* place = &variable;
  for (const Step& step : steps) {
    View index = step.index.try_value();
    if (step.layout == Layout::OwnKeys) {
      const Fingerprint fingerprint = fast::plain_fingerprint(index);
      place = fingerprint && place->is_sole(Kind::Map) ? own_map(*place).find(index, fingerprint) : nullptr;
    } else {
      if (index.is(Kind::Integer) && index.integer() < 0) index = fast::Plus::of(index, fast::Length::of(*place));
      place = changeable_item(place, step.layout, index);
    }
    if (place == nullptr) break;
  }
  return place;
}

}  // namespace llang::runtime::shapes

#include "runtime/output/unknown_parts.hpp"

#include "bricks/catalogue.hpp"
#include "bricks/colours.hpp"
#include "runtime/machine.hpp"

namespace llang::runtime {

void UnknownPartWatch::allow(std::string_view own_colours) {
  for (const auto& own : bricks::colours_defined_by(own_colours)) settled_colours_.insert(own.first);
}

void UnknownPartWatch::look_up(char32_t part, ldraw::Colour colour) {
  Machine& machine = Machine::current();
  const std::size_t index = part - Cell::first_part;
  if (index >= is_kind_seen_.size()) is_kind_seen_.resize(index + 1);
  const bool is_new_kind = !is_kind_seen_[index];
  is_kind_seen_[index] = true;
  last_colour_ = colour;
  // Only a place in the text form has a column.
  if (!is_text_form_) is_text_form_ = machine.program.source->locate(cursor.at).column != 0;
  if (!*is_text_form_) return;

  const PartKind& kind = machine.parts[part];
  if (is_new_kind && machine.catalogue.is_unknown(kind.name())) machine.warn(bricks::unknown_part(kind.file));
  if (!bricks::is_defined_colour(colour) && settled_colours_.insert(colour).second)
    machine.warn(bricks::unknown_colour(colour));
}

}  // namespace llang::runtime

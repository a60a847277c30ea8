#include "runtime/output/unknown_parts.hpp"

#include "parts/colours.hpp"

namespace llang::runtime {

void UnknownPartWatch::allow(std::string_view own_colours) {
  for (const auto& own : parts::colours_defined_by(own_colours)) settled_colours_.insert(own.first);
}

void UnknownPartWatch::look_up(Cell part, const PartKind& kind) {
  const ldraw::Colour colour = part.colour;
  const std::size_t index = part.code - Cell::first_part;
  if (index >= is_kind_seen_.size()) is_kind_seen_.resize(index + 1);
  const bool is_new_kind = !is_kind_seen_[index];
  is_kind_seen_[index] = true;
  recent_colour(colour) = colour;
  // Only a place in the text form has a column.
  if (!is_text_form_) is_text_form_ = warnings_->here().column != 0;
  if (!*is_text_form_) return;

  if (is_new_kind && catalogue_->is_unknown(kind.name())) warnings_->give(parts::unknown_part(kind.file));
  if (!parts::is_defined_colour(colour) && settled_colours_.insert(colour).second)
    warnings_->give(parts::unknown_colour(colour));
}

}  // namespace llang::runtime

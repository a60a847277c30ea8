#include "inspect/scene/flat_model.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "ldraw/bundle.hpp"

namespace llang::inspect {

FlatModel::FlatModel(ldraw::Model& whole, std::uint64_t most_parts) : model(&whole) {
  // Parts are counted in 32 bits.
  most_parts = std::min<std::uint64_t>(most_parts, UINT32_MAX);
  parts.reserve(std::min<std::uint64_t>(whole.main().parts.size(), most_parts));
  own_colours = ldraw::flatten_model(whole, most_parts, [this](const ldraw::PlacedPart& part) { add(part); });
}

FlatModel::FlatModel(ldraw::Model& whole, std::span<const ldraw::PlacedPart> some) : model(&whole) {
  for (const ldraw::PlacedPart& part : some) add(part);
}

void FlatModel::add(const ldraw::PlacedPart& part) {
  const auto [entry, is_new] = known_kinds_.try_emplace({part.name, part.definition}, kinds.size());
  if (is_new) kinds.push_back({part.name, model, part.definition});
  parts.push_back({part, entry->second});
}

Place FlatModel::place_of(const Part& part) const {
  const ldraw::Document* const document = part.placed.document;
  return document == nullptr ? Place{display_name(model->main().path)} : document->place_of(part.placed.line);
}

std::string FlatModel::marked(std::span<const std::uint32_t> sorted_parts) const {
  constexpr ldraw::Colour red = 4;
  ldraw::Bundle bundle;
  for (const parts::PartName& kind : kinds) bundle.reserve(model, kind.file, kind.definition);
  const std::string name = bundle.claim("marked.ldr");
  std::string text = format("0 Marked by lrun inspect\n0 Name: {}\n{}", name, own_colours);
  for (std::uint32_t index = 0; index < parts.size(); ++index) {
    const ldraw::PlacedPart& part = parts[index].placed;
    const ldraw::Colour colour = std::ranges::binary_search(sorted_parts, index) ? red : ldraw::white;
    const std::string file = part.definition == nullptr ? printable(part.name) : bundle.add(*model, *part.definition);
    ldraw::append_part_line(text, colour, part.pose.placement, file, part.modifiers);
  }
  const std::string definitions = bundle.text();
  return definitions.empty() ? text : format("0 FILE {}\n{}0 NOFILE\n{}", name, text, definitions);
}

}  // namespace llang::inspect

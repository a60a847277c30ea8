#include "disguise/available_parts.hpp"

#include <unordered_map>

#include "base/unicode.hpp"
#include "ldraw/bundle.hpp"

namespace llang::disguise {
namespace {

bool can_be_mapped(const ldraw::PlacedPart& part, const std::string& number, const partmap::PartMap& map) {
  const bool is_plain_word = !number.empty() && number.find_first_of(" \t=,") == std::string::npos &&
                             number == printable(number) && map.number(number) == number;
  // Any other block would turn into a submodel if a part within it became a token.
  const bool stays_a_part =
      part.definition == nullptr || part.definition->declared_part || part.definition->parts().empty();
  return is_plain_word && ldraw::is_part_file(part.name) && stays_a_part;
}

}  // namespace

AvailableParts available_parts(ldraw::Model& model, const partmap::PartMap& map, std::uint64_t most_parts) {
  AvailableParts available;
  available.colours =
      ldraw::flatten_model(model, most_parts, [&](const ldraw::PlacedPart& part) { available.parts.push_back(part); });
  // An embedded part that has to change its name would no longer be of its kind.
  ldraw::Bundle names;
  for (const ldraw::PlacedPart& part : available.parts) names.reserve(&model, part.name, part.definition);
  std::unordered_map<std::string_view, std::string> numbers;
  for (std::size_t index = 0; index < available.parts.size(); ++index) {
    const ldraw::PlacedPart& part = available.parts[index];
    const auto [known, is_new_name] = numbers.try_emplace(part.name);
    if (is_new_name) known->second = map.number(part.name);
    const std::string& number = known->second;
    const bool is_renamed = part.definition != nullptr && names.name_only(*part.definition) != part.definition->name;
    if (is_renamed || !can_be_mapped(part, number, map)) continue;
    const auto [entry, is_new_kind] = available.kinds_by_number.try_emplace(number, available.kinds.size());
    if (is_new_kind) available.kinds.push_back({number});
    AvailableParts::Kind& kind = available.kinds[entry->second];
    kind.parts.push_back(index);
    kind.is_embedded |= part.definition != nullptr;
  }
  return available;
}

}  // namespace llang::disguise

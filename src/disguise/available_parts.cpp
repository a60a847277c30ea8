#include "disguise/available_parts.hpp"

#include <unordered_map>

#include "base/unicode.hpp"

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

Stock take_stock(ldraw::Model& model, const partmap::PartMap& map, std::uint64_t most_parts) {
  Stock stock;
  std::unordered_map<std::string_view, std::string> numbers;
  // With no mark for submodels, whatever has geometry of its own stays whole, and so loses none of it.
  ldraw::flatten_model(model, most_parts, {}, [&](const ldraw::PlacedPart& part) {
    const auto [known, is_new_name] = numbers.try_emplace(part.name);
    if (is_new_name) known->second = map.number(part.name);
    const std::string& number = known->second;
    stock.parts.push_back(part);
    if (!can_be_mapped(part, number, map)) return;
    const auto [entry, is_new_kind] = stock.kinds_by_number.try_emplace(number, stock.kinds.size());
    if (is_new_kind) stock.kinds.push_back({number});
    Stock::Kind& kind = stock.kinds[entry->second];
    kind.parts.push_back(stock.parts.size() - 1);
    kind.is_embedded |= part.definition != nullptr;
  });
  return stock;
}

}  // namespace llang::disguise

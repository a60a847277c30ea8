#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "ldraw/document.hpp"
#include "partmap/part_map.hpp"

namespace llang::partmap {

// What parts mean in one file: the part map, changed by "0 !LLANG TOKEN" lines.
class Dialect {
 public:
  // The mappings of the outer file, which must outlive this, hold wherever this one has none.
  explicit Dialect(const PartMap& map, const Dialect* outer = nullptr) : map_(&map), outer_(outer) {}

  // Takes in the document's mappings, and reports those that are wrong.
  void learn(const ldraw::Document& document, Diagnostics& diagnostics);

  // Whether the file has a toolbox is for the caller to weigh.
  [[nodiscard]] Meaning meaning(std::string_view name) const;
  [[nodiscard]] bool has_mappings() const { return !mapped_.empty(); }

 private:
  std::optional<Diagnostic> learn_line(std::string_view command);

  const PartMap* map_;
  const Dialect* outer_;
  std::unordered_map<std::string, Meaning> mapped_;
};

}  // namespace llang::partmap

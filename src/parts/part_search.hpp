#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ldraw/library/library.hpp"

namespace llang::parts {

struct FoundPart {
  std::string number;
  std::string title;
};

// Whether it names a size, as "2x4" does.
bool has_size(std::string_view words);

// The parts whose titles have all these words, the plainest first. A size may be either way round. With no library,
// only the regular parts are searched.
std::vector<FoundPart> search_titles(std::string_view words, ldraw::Library* library);

// The first few, as a table.
std::string found_parts_table(const std::vector<FoundPart>& parts);

}  // namespace llang::parts

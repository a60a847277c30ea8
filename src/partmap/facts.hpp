#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>

// A part map, flattened to "section/key" and a value. In this form the build embeds the project's own maps, so that no
// JSON is parsed at start-up.
namespace llang::partmap {

using Facts = std::map<std::string, std::string, std::less<>>;

// Throws a Failure that names the key at fault.
Facts read_facts(std::string_view json, const std::string& path);

// Each fact is its key, a line feed and its value. They are sorted, and `starts` has one more entry than there are
// facts.
struct EmbeddedFacts {
  std::string_view text;
  std::span<const std::uint32_t> starts;
};
EmbeddedFacts embedded_facts();

// The form in which names are looked up: "parts/BL_3005PTA.dat" gives "3005pta".
std::string plain_number(std::string_view name);
// Whether the text can stand as a part's name, before ".dat", in a line of output.
bool is_part_number(std::string_view text);

}  // namespace llang::partmap

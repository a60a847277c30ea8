#include "text/parse/standard_modules.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "text/parse/phrase.hpp"

namespace llang::text {
namespace {

struct StandardModule {
  std::string_view name;
  std::string_view source;
};

constexpr auto standard_modules = std::to_array<StandardModule>({
#include "modules.inc"
});

}  // namespace

bool is_standard_module(std::string_view name) {
  return std::ranges::count(standard_modules, name, &StandardModule::name) != 0;
}

std::string_view standard_module(const std::string& name, const char* at) {
  std::vector<std::string> names;
  std::string help = "a file's name ends in .l; the standard modules are:";
  for (const StandardModule& entry : standard_modules) {
    if (entry.name == name) return entry.source;
    help += " " + names.emplace_back(entry.name);
  }
  if (const auto likely = closest_spelling(name, names)) help = format("did you mean \"{}\"?", *likely);
  throw TextError{at, format("there is no standard module \"{}\"", abridged(name)), help};
}

std::string hint_for_import(std::string_view function) {
  for (const StandardModule& entry : standard_modules) {
    if (entry.source.find(format("\ndef {}(", function)) != std::string_view::npos)
      return format("it is in a standard module, so add: import \"{}\"", entry.name);
  }
  return {};
}

}  // namespace llang::text

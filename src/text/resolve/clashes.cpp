// All files share their globals, so two that define one name would overwrite each other.

#include <algorithm>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "text/resolve/passes.hpp"

namespace llang::text {
namespace {

enum class Claim : std::uint8_t { None, Assignment, Definition };

Claim claim_of(const Use& setting) {
  if (setting.role == Role::Defined) return Claim::Definition;
  return setting.is_top_level && setting.role != Role::Looped ? Claim::Assignment : Claim::None;
}

// A file may set a variable of one that it imports, and any two may count with the same name.
bool clash(const Use& first, const Use& second) {
  if (first.file == second.file) return false;
  if (claim_of(first) == Claim::Definition || claim_of(second) == Claim::Definition) return true;
  return claim_of(first) == Claim::Assignment && claim_of(second) == Claim::Assignment &&
         !first.file->reaches(*second.file) && !second.file->reaches(*first.file);
}

void add_clash(const Binding& global, const TextSource& source, TextErrors& errors) {
  // The strongest claim speaks for each file.
  std::map<std::size_t, const Use*> claims;
  for (const Use* const setting : global.settings) {
    const Use*& claim = claims[setting->file->number];
    if (claim == nullptr || claim_of(*setting) > claim_of(*claim)) claim = setting;
  }
  for (const auto& [first_file, first] : claims) {
    for (const auto& [second_file, second] : claims) {
      if (!clash(*first, *second)) continue;
      const std::uint32_t line = source.line_of(source.position(second->name->text.data()));
      return errors.push_back({first->name->text.data(),
                               format("\"{}\" is defined both in {} and in {}:{}", abridged(global.name),
                                      first->file->name, second->file->name, line),
                               "an imported file's names become the program's, so rename one of the two"});
    }
  }
}

}  // namespace

void add_clashes(const Resolution& names, const TextSource& source, TextErrors& errors) {
  for (const auto& [name, global] : names.scopes.front().names) {
    if (global->settings.size() > 1) add_clash(*global, source, errors);
  }
}

}  // namespace llang::text

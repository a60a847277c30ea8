#include "text/standard_modules.hpp"

#include <algorithm>
#include <initializer_list>
#include <set>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"

namespace llang::text {
namespace {

struct StandardModule {
  std::string_view name;
  std::string_view source;
};

constexpr std::initializer_list<StandardModule> standard_modules{
#include "modules.inc"
};

}  // namespace

std::string_view standard_module(const std::string& name, const char* at) {
  std::vector<std::string> names;
  std::string help = "a file's name ends in .l; the standard modules are:";
  for (const StandardModule& entry : standard_modules) {
    if (entry.name == name) return entry.source;
    help += " " + names.emplace_back(entry.name);
  }
  if (const auto likely = nearest(name, names)) help = format("did you mean \"{}\"?", *likely);
  throw TextError{at, format("there is no standard module \"{}\"", abridged(name)), help};
}

void drop_unused_definitions(SourceFiles& files) {
  if (std::ranges::none_of(files, &SourceFile::is_standard)) return;
  std::multimap<std::string_view, const Phrase*> definitions;
  std::vector<const Phrase*> waiting;
  for (const SourceFile& file : files) {
    for (const Phrase& command : file.whole.children) {
      if (file.is_standard && command.kind == Phrase::Kind::Define) {
        definitions.emplace(command.children[0].text, &command);
      } else {
        waiting.push_back(&command);
      }
    }
  }
  std::set<std::string_view> named;
  while (!waiting.empty()) {
    const Phrase& command = *waiting.back();
    waiting.pop_back();
    visit_phrases(command, [&](const Phrase& phrase) {
      if (phrase.kind != Phrase::Kind::Name || !named.insert(phrase.text).second) return;
      for (auto [next, end] = definitions.equal_range(phrase.text); next != end; ++next)
        waiting.push_back(next->second);
    });
  }
  for (SourceFile& file : files) {
    std::erase_if(file.whole.children, [&](const Phrase& command) {
      return file.is_standard && command.kind == Phrase::Kind::Define && !named.contains(command.children[0].text);
    });
  }
}

}  // namespace llang::text

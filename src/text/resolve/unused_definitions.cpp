#include "text/resolve/unused_definitions.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

#include "text/resolve/body.hpp"

namespace llang::text {
namespace {

// A variable of the program's that is never called, as in `for line in lines`, asks for no function of its name.
std::vector<std::string_view> names_wanted_by_program(const SourceFiles& files) {
  std::set<std::string_view> variables;
  std::set<std::string_view> mentioned;
  std::vector<std::string_view> wanted;
  for (const SourceFile& file : files) {
    if (file.is_standard) continue;
    const Body body(file.whole);
    for (const Phrase* const name : body.set) variables.insert(name->text);
    visit_phrases(file.whole, [&](const Phrase& phrase) {
      if (phrase.kind == Phrase::Kind::Name) mentioned.insert(phrase.text);
      if (phrase.kind == Phrase::Kind::Call || phrase.kind == Phrase::Kind::Define)
        wanted.push_back(phrase.children[0].text);
    });
  }
  std::ranges::set_difference(mentioned, variables, std::back_inserter(wanted));
  return wanted;
}

}  // namespace

void drop_unused_definitions(SourceFiles& files) {
  if (std::ranges::none_of(files, &SourceFile::is_standard)) return;
  std::multimap<std::string_view, const Phrase*> definitions;
  std::vector<std::string_view> waiting = names_wanted_by_program(files);
  const auto add_names = [&](const Phrase& phrase) {
    if (phrase.kind == Phrase::Kind::Name) waiting.push_back(phrase.text);
  };
  for (const SourceFile& file : files) {
    if (!file.is_standard) continue;
    for (const Phrase& command : file.whole.children) {
      if (command.kind == Phrase::Kind::Define) {
        definitions.emplace(command.children[0].text, &command);
      } else {
        visit_phrases(command, add_names);
      }
    }
  }
  std::set<std::string_view> named;
  while (!waiting.empty()) {
    const std::string_view name = waiting.back();
    waiting.pop_back();
    if (!named.insert(name).second) continue;
    for (auto [next, end] = definitions.equal_range(name); next != end; ++next) visit_phrases(*next->second, add_names);
  }
  for (SourceFile& file : files) {
    std::erase_if(file.whole.children, [&](const Phrase& command) {
      return file.is_standard && command.kind == Phrase::Kind::Define && !named.contains(command.children[0].text);
    });
  }
}

}  // namespace llang::text

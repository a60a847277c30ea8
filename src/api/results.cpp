#include "api/results.hpp"

#include <map>
#include <set>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "ldraw/line.hpp"
#include "ldraw/studio/studio_writer.hpp"
#include "partmap/dialect.hpp"

namespace llang::api {
namespace {

// Adds the library's file as a block, and its subparts, which Studio may lack as well.
void embed(const std::string& name, ldraw::Library& library, std::map<std::string, std::string>& blocks) {
  const std::optional<std::string> text = library.text(name);
  if (!text || !blocks.emplace(name, *text).second) return;
  for (const std::string_view line : lines_of(*text)) {
    const std::string inner = ldraw::name_key(ldraw::part_name(line).value_or(""));
    if (inner.starts_with("s/")) embed(inner, library, blocks);
  }
}

// Under the part's own number, so that it keeps its meaning.
std::string unprinted_part(const std::string& number) {
  std::string text = format("0 {} without its print\n0 !LDRAW_ORG Unofficial_Part\n", number);
  ldraw::append_part_line(text, ldraw::inherited_colour, {}, number.substr(0, number.find('p')) + ".dat");
  return text;
}

}  // namespace

std::set<std::string> library_parts(const ldraw::Document& document) {
  std::set<std::string> names;
  for (std::uint32_t name = 0; name < document.names.size(); ++name) {
    if (document.find_block(document.names[name]) == nullptr) names.insert(ldraw::name_key(document.names[name]));
  }
  return names;
}

std::set<std::string> missing_parts(ldraw::Model& result, const ldraw::Library& library) {
  std::set<std::string> missing = library_parts(result.main());
  std::erase_if(missing, [&](const std::string& name) { return library.has(name); });
  return missing;
}

Diagnostic no_parts(Place place) {
  return warning("no-parts", "this model has no parts to build with",
                 "a program's result has only the parts that it prints or puts; lrun show takes a model as it is",
                 std::move(place));
}

StudioSave studio_save(std::shared_ptr<ldraw::Model> model, std::string thumbnail, const partmap::PartMap& map,
                       ldraw::Library* library) {
  StudioSave save;
  partmap::Dialect dialect(map);
  Diagnostics known_faults;
  dialect.learn(model->main(), known_faults);
  if (dialect.has_mappings()) {
    save.warnings.push_back(warning("tokens-in-studio",
                                    "this program needs its TOKEN lines, which Studio drops if it saves the file",
                                    "look at it there, but keep this file to run"));
  }
  // In a disguise, two numbers of one part may stand for different tokens.
  const auto keeps_meaning = [&](const std::string& number) { return dialect.meaning(number) == map.meaning(number); };

  std::map<std::string, std::string> new_names;
  std::map<std::string, std::string> blocks;
  for (const std::string& name : library_parts(model->main())) {
    const std::string number = partmap::plain_number(name);
    const std::optional<std::string> other = map.studio_number(number);
    if (other == number) continue;
    if (other && keeps_meaning(number) && keeps_meaning(*other)) {
      new_names[name] = *other + ".dat";
    } else if (library != nullptr && library->has(name)) {
      embed(name, *library, blocks);
    } else {
      blocks[name] = unprinted_part(number);
      save.warnings.push_back(warning("not-in-studio",
                                      format("Studio lacks the part {}, so it is shown without its print", number),
                                      "it keeps its meaning; with a library that has it, the print is saved too"));
    }
  }
  if (!blocks.empty()) {
    std::string text = model->main().text;
    for (const auto& [name, lines] : blocks) {
      if (model->main().find_block(name) == nullptr) text += format("0 FILE {}\n{}\n", name, lines);
    }
    model = ldraw::standalone_model(std::move(text));
  }
  save.bytes = ldraw::studio_save(*model, new_names, std::move(thumbnail));
  return save;
}

}  // namespace llang::api

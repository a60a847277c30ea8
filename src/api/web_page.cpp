// The data is as web/src/page/data.ts describes it.
#include "api/web_page.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "api/results.hpp"
#include "base/format.hpp"
#include "base/lines.hpp"
#include "ldraw/line.hpp"
#include "partmap/facts.hpp"
#include "parts/colours.hpp"
#include "parts/regular_parts.hpp"
#include "parts/tables.hpp"

namespace llang::api {
namespace {

// The library's own definitions come last, and so win. Those before are for an old library, or none.
std::string colour_definitions(ldraw::Library* library) {
  std::string text;
  for (std::string_view row : parts::rows_of(parts::Table::Colours)) {
    const parts::ColourFacts& colour = *parts::find_colour(parts::take_integer(row));
    text += format("0 !COLOUR {} CODE {} VALUE #{:06X} ALPHA {}\n", colour.name, colour.code, colour.rgb, colour.alpha);
  }
  return library == nullptr ? text : text + library->colours();
}

// If lrun knows the size of a part that is missing, its box gets that size.
void add_box(nlohmann::json& boxes, const std::string& name) {
  const parts::RegularPart* part = parts::find_regular(partmap::plain_number(name));
  if (part == nullptr) return;
  boxes[name] = {part->left,   part->bottom - part->plates * parts::plate_height,
                 part->front,  part->left + part->along_x * parts::stud_width,
                 part->bottom, part->front + part->along_z * parts::stud_width};
}

void add_parts(nlohmann::json& data, const ldraw::Document& document, ldraw::Library* library) {
  const std::set<std::string> named = library_parts(document);
  std::vector<std::string> wanted(named.begin(), named.end());
  for (std::set<std::string> seen; !wanted.empty();) {
    const std::string name = std::move(wanted.back());
    wanted.pop_back();
    if (!seen.insert(name).second) continue;
    const std::optional<std::string> text = library == nullptr ? std::nullopt : library->text(name);
    if (!text) {
      add_box(data["boxes"], name);
      continue;
    }
    // Whole, since its header names its author and its licence.
    data["files"][name] = *text;
    for (const std::string_view line : lines_of(*text)) {
      if (const auto piece = ldraw::part_name(trimmed(line))) wanted.push_back(ldraw::name_key(*piece));
    }
  }
}

}  // namespace

std::string web_page(const ldraw::Model& result, ldraw::Library* library, const PageOptions& options) {
  constexpr std::string_view gap = "{{data}}";
  const std::string_view html = options.template_html;
  const std::size_t gap_offset = html.find(gap);
  if (gap_offset == std::string_view::npos) {
    throw Failure(ExitStatus::WrongCall, error("the template of the page is damaged", "install lrun again"));
  }
  nlohmann::json data{{"title", options.title},
                      {"model", result.main().text},
                      {"boxes", nlohmann::json::object()},
                      {"credit", library == nullptr ? "Made without a parts library." : ldraw::Library::credit()}};
  add_parts(data, result.main(), library);
  data["files"]["ldconfig.ldr"] = colour_definitions(library);
  if (options.follow) data["follow"] = {{"script", options.follow->script}, {"stamp", options.follow->stamp}};

  std::string page(html.substr(0, gap_offset));
  // With no "<" in it, nothing that a model says can end the element that holds it.
  for (const char letter : data.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)) {
    if (letter == '<') {
      page += "\\u003c";
    } else {
      page += letter;
    }
  }
  return page.append(html.substr(gap_offset + gap.size()));
}

}  // namespace llang::api

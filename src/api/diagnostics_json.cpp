#include <nlohmann/json.hpp>

#include "base/unicode.hpp"
#include "llang/interpreter.hpp"

namespace llang {
namespace {

using Json = nlohmann::ordered_json;
constexpr int format_version = 1;

Json or_null(std::uint32_t number) { return number == 0 ? Json() : Json(number); }
Json or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json marked_characters(const Place& place) {
  if (place.mark_size == 0) return {};
  const auto characters_in = [&](std::size_t bytes) {
    return to_code_points(std::string_view(place.excerpt).substr(0, bytes)).size();
  };
  return Json::array({characters_in(place.mark_begin), characters_in(place.mark_begin + place.mark_size)});
}

Json entry_for(const Diagnostic& diagnostic) {
  const Place& place = diagnostic.place;
  Json entry;
  entry["severity"] = diagnostic.severity == Severity::Error ? "error" : "warning";
  entry["code"] = diagnostic.code.empty() ? "error" : diagnostic.code;
  entry["message"] = diagnostic.message;
  entry["help"] = or_null(diagnostic.help);
  entry["notes"] = diagnostic.notes;
  entry["file"] = or_null(place.file);
  entry["line"] = or_null(place.line);
  entry["column"] = or_null(place.column);
  entry["submodel"] = or_null(place.submodel);
  entry["step"] = or_null(place.step);
  entry["excerpt"] = or_null(place.excerpt);
  entry["span"] = marked_characters(place);
  return entry;
}

std::string dumped(const Json& json) {
  // In ASCII, no name can put a control character on a terminal. A path need not be UTF-8.
  return json.dump(2, ' ', true, Json::error_handler_t::replace) + '\n';
}

}  // namespace

std::string as_json(const Diagnostics& diagnostics) {
  Json json;
  json["version"] = format_version;
  Json& entries = json["diagnostics"] = Json::array();
  for (const Diagnostic& diagnostic : diagnostics) entries.push_back(entry_for(diagnostic));
  return dumped(json);
}

std::string as_json(const Inspection& inspection) {
  Json json{{"version", format_version},
            {"parts", inspection.parts},
            {"judged", inspection.judged},
            {"overlaps", inspection.overlaps},
            {"floating", inspection.floating},
            {"pieces", inspection.pieces},
            {"unknown_parts", inspection.unknown_parts},
            {"unknown_colours", inspection.unknown_colours},
            {"doubtful_colours", inspection.doubtful_colours},
            {"crowded", inspection.is_crowded},
            {"stress", inspection.stress ? Json(*inspection.stress) : Json()},
            {"strength_parts", inspection.strength_parts},
            {"tipping_pieces", inspection.tipping_pieces},
            {"weighed_pieces", inspection.weighed_pieces},
            {"size", Json::array()},
            {"centimetres", inspection.centimetres},
            {"unmeasured", inspection.unmeasured},
            {"doubtful_joints", inspection.doubtful_joints},
            {"held_by_unjudged", inspection.held_by_unjudged},
            {"not_judged", Json::array()},
            {"diagnostics", Json::array()}};
  for (const auto& [part, title, quantity, reason] : inspection.not_judged)
    json["not_judged"].push_back({{"part", part}, {"title", title}, {"quantity", quantity}, {"reason", reason}});
  for (const double steps : inspection.size) json["size"].push_back(static_cast<std::int64_t>(steps));
  for (const Finding& finding : inspection.findings)
    json["diagnostics"].emplace_back(entry_for(finding.diagnostic))["parts"] = finding.parts;
  return dumped(json);
}

}  // namespace llang

#include "ldraw/list_commands.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

using Kind = ListCommand::Kind;

// No file is called so, because of the colon.
constexpr std::string_view by_lsynth = "lsynth:";
constexpr std::string_view by_mlcad = "mlcad:";

std::string take_keyword(std::string_view& rest) { return to_lower(take_word(rest)); }

// A name with spaces is in quotes, or else runs to its ending. A colour may follow it.
std::string take_part_file(std::string_view& rest) {
  if (rest.starts_with('"')) {
    const std::string_view name = rest.substr(1, rest.find('"', 1) - 1);
    rest = trimmed(rest.substr(std::min(rest.size(), name.size() + 2)));
    return std::string(name);
  }
  for (std::string_view after = rest; !after.empty();) {
    const std::string word = take_keyword(after);
    if (!word.ends_with(".dat") && !word.ends_with(".ldr") && !word.ends_with(".mpd")) continue;
    const std::string_view name = trimmed(rest.substr(0, rest.size() - after.size()));
    rest = after;
    return std::string(name);
  }
  return std::string(take_word(rest));
}

ListCommand lpub_command(const std::string& range, std::string_view rest) {
  if (range != "pli" && range != "part" && range != "bom") return {};
  const std::string action = take_keyword(rest);
  if (action == "end") return {Kind::End, range};
  if (action != "begin") return {};
  const std::string how = take_keyword(rest);
  if (how == "ign") return {Kind::Ignore, range};
  if (how != "sub") return {};
  std::string part = take_part_file(rest);
  return {Kind::Substitute, range, std::move(part), parse_colour(take_word(rest))};
}

ListCommand lsynth_command(std::string_view rest) {
  const std::string action = take_keyword(rest);
  const std::string type = take_keyword(rest);
  if (action == "end") return {Kind::End, "synth"};
  if (action == "synthesized" && type == "begin") return {Kind::Segments, "synth"};
  if (action != "begin" || type.empty() || type == "define") return {};
  const bool has_links =
      type.starts_with("technic_chain") || type == "chain" || type == "plastic_tread" || type == "brick_arc";
  return {has_links ? Kind::Links : Kind::Flexible, "synth", format("{}{}.dat", by_lsynth, type),
          parse_colour(take_word(rest))};
}

ListCommand mlcad_command(std::string_view rest) {
  const std::string action = take_keyword(rest);
  if (action == "skip_begin") return {Kind::Generated, "skip"};
  if (action == "skip_end") return {Kind::End, "skip"};
  if (action != "flexhose" && action != "rubber_belt" && action != "spring") return {};
  return {Kind::Generator, "skip", format("{}{}.dat", by_mlcad, action), parse_colour(take_word(rest))};
}

}  // namespace

ListCommand read_list_command(std::string_view line) {
  if (take_word(line) != "0") return {};
  std::string tool = take_keyword(line);
  if (tool.starts_with('!')) tool.erase(0, 1);
  if (tool == "plist") return lpub_command("pli", line);
  if (tool == "synth") return lsynth_command(line);
  if (tool == "synthesized" && take_keyword(line) == "begin") return {Kind::Segments, "synth"};
  if (tool == "mlcad") return mlcad_command(line);
  const std::string subject = take_keyword(line);
  if (tool == "lpub") return lpub_command(subject, line);
  if (tool != "bufexchg") return {};
  const std::string action = to_lower(line);
  return {action == "store" ? Kind::Store : action == "retrieve" ? Kind::Retrieve : Kind::None, subject};
}

bool is_drawn_from_segments(std::string_view name) { return name.starts_with(by_lsynth) || name.starts_with(by_mlcad); }

}  // namespace llang::ldraw

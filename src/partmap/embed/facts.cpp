#include "partmap/facts.hpp"
#include "base/file_names.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "llang/diagnostic.hpp"
#include "partmap/token.hpp"

namespace llang::partmap {
namespace {

using Json = nlohmann::json;
constexpr int format_version = 1;

// A value in the map, and the keys that lead to it.
struct Entry {
  const Json* json;
  std::string name;
  std::string key_path;
};

class FactReader {
 public:
  explicit FactReader(std::string path) : path_(std::move(path)) {}

  Facts read(const Json& map) {
    const auto version = map.find("version");
    if (version != map.end() && *version != format_version) {
      refuse({&*version, "", "version"},
             format("must be the number {}; a later version needs a newer lrun", format_version));
    }
    for (const Entry& section :
         members({&map}, {"version", "about", "tokens", "characters", "toolbox_characters", "heads", "dress",
                          "ordinary", "arguments", "head_families", "dress_families", "spare_heads", "aliases",
                          "glyphs", "accents", "colours", "near_misses", "bricklink_numbers", "studio_numbers"})) {
      read_section(section);
    }
    return std::move(facts_);
  }

  [[noreturn]] void refuse(const Entry& entry, const std::string& fault, std::string help = {}) const {
    const std::string subject = entry.key_path.empty() ? "the part map" : format("\"{}\"", abridged(entry.key_path));
    throw Failure(ExitStatus::WrongCall,
                  error(format("{} {}", subject, fault), std::move(help), {display_name(path_)}));
  }

 private:
  void read_section(const Entry& section) {
    const std::string& name = section.name;
    if (name == "version" || name == "about") return;
    if (name == "tokens") return read_tokens(section);
    if (name == "heads") return read_parts(section, "head");
    if (name == "dress" || name == "ordinary" || name == "arguments") return read_parts(section, name);
    if (name == "head_families") return read_families(section, "head");
    if (name == "dress_families") return read_families(section, "dress");
    if (name == "spare_heads") return read_spellings(section, name);
    for (const Entry& entry : members(section)) {
      if (name == "characters") read_character(entry, "'");
      if (name == "toolbox_characters") read_character(entry, "+");
      if (name == "aliases") facts_["alias/" + plain_number(entry.name)] = number(entry);
      if (name == "bricklink_numbers") facts_["bricklink/" + plain_number(entry.name)] = number(entry);
      if (name == "studio_numbers")
        facts_["studio/" + plain_number(entry.name)] = entry.json->is_null() ? "" : number(entry);
      if (name == "glyphs") read_glyph(entry);
      if (name == "accents") read_accents(entry);
      if (name == "colours") read_colour(entry);
      if (name == "near_misses") read_near_misses(entry);
    }
  }

  void read_tokens(const Entry& section) {
    std::vector<std::string> keys;
    keys.reserve(fixed_tokens.size());
    for (const TokenInfo& token : fixed_tokens) keys.emplace_back(token.key);
    for (const Entry& token : members(section, keys)) {
      for (const Entry& field : members(token, {"name", "parts"})) {
        if (field.name == "name") facts_["name/" + token.name] = text(field);
        if (field.name == "parts") read_parts(field, token.name);
      }
    }
  }

  void read_parts(const Entry& list, const std::string& meaning) {
    for (const Entry& item : items(list)) {
      const auto [known, is_new] = facts_.emplace("part/" + number(item), meaning);
      if (known->second != meaning) refuse(item, format("gives the part {} a second meaning", number(item)));
    }
    read_spellings(list, meaning);
  }

  void read_spellings(const Entry& list, const std::string& meaning) {
    for (const Entry& item : items(list)) facts_["spellings/" + meaning] += number(item) + ' ';
  }

  void read_families(const Entry& list, const std::string& meaning) {
    for (const Entry& item : items(list)) {
      if (!is_made_of(text(item), "0123456789")) refuse(item, "must be digits, such as \"3626\"");
      facts_["family/" + text(item)] = meaning;
    }
  }

  void read_character(const Entry& entry, const std::string& mark) {
    read_parts(entry, mark + character(entry));
    facts_["all/characters"] += character(entry);
  }

  void read_near_misses(const Entry& entry) {
    const bool is_token = token_with_key(entry.name).has_value();
    if (!is_token && to_code_points(entry.name).size() != 1) refuse(entry, "must be a token's key or one character");
    const std::string meant = is_token ? entry.name : "'" + character(entry);
    for (const Entry& item : items(entry)) facts_["near/" + number(item)] += meant + '\n';
  }

  void read_glyph(const Entry& entry) {
    std::string part;
    std::int64_t lower = 0;
    for (const Entry& field : members(entry, {"part", "lower"})) {
      if (field.name == "part") {
        part = number(field);
      } else if (field.json->is_number_integer() && std::abs(field.json->get<double>()) <= 1000) {
        lower = field.json->get<std::int64_t>();
      } else {
        refuse(field, "must be a whole number from -1000 to 1000");
      }
    }
    if (part.empty()) refuse(entry, "needs a \"part\"");
    facts_["glyph/" + (entry.name == "other" ? entry.name : character(entry))] = format("{} {}", part, lower);
  }

  void read_accents(const Entry& entry) {
    for (const char32_t accented : to_code_points(text(entry)))
      facts_["accent/" + to_utf8(accented)] = character(entry);
  }

  void read_colour(const Entry& entry) {
    const std::string value = to_lower(text(entry));
    if (!is_made_of(entry.name, "0123456789") || value.size() != 6 || !is_made_of(value, "0123456789abcdef")) {
      refuse(entry, "must be a colour code with six hexadecimal digits as its value");
    }
    facts_["colour/" + entry.name] = value;
  }

  static bool is_made_of(std::string_view text, std::string_view characters) {
    return !text.empty() && text.find_first_not_of(characters) == std::string_view::npos;
  }

  [[nodiscard]] std::vector<Entry> members(const Entry& object, const std::vector<std::string>& known = {}) const {
    if (!object.json->is_object()) refuse(object, "must be an object, in { }");
    std::vector<Entry> entries;
    for (auto member = object.json->begin(); member != object.json->end(); ++member) {
      const std::string& name = member.key();
      entries.push_back(
          {&member.value(), name, object.key_path.empty() ? name : format("{}.{}", object.key_path, name)});
      if (known.empty() || std::ranges::find(known, name) != known.end()) continue;
      std::string choices;
      for (const std::string& choice : known) choices += (choices.empty() ? "the keys here are " : ", ") + choice;
      const auto likely = closest_spelling(name, known);
      refuse(entries.back(), "is no key of a part map", likely ? format("did you mean \"{}\"?", *likely) : choices);
    }
    return entries;
  }

  [[nodiscard]] std::vector<Entry> items(const Entry& list) const {
    if (!list.json->is_array()) refuse(list, "must be a list, in [ ]");
    std::vector<Entry> entries;
    for (const Json& item : *list.json) entries.push_back({&item, "", format("{}[{}]", list.key_path, entries.size())});
    return entries;
  }

  [[nodiscard]] std::string text(const Entry& entry) const {
    if (!entry.json->is_string()) refuse(entry, "must be text, in quotes");
    return entry.json->get<std::string>();
  }

  [[nodiscard]] std::string number(const Entry& entry) const {
    std::string plain = plain_number(text(entry));
    if (!is_part_number(plain)) refuse(entry, "must be a part number, such as \"3001\"");
    return plain;
  }

  [[nodiscard]] std::string character(const Entry& entry) const {
    const std::u32string codes = to_code_points(entry.name);
    if (codes.size() != 1 || is_control(codes[0])) refuse(entry, "must be one character");
    return to_lower(entry.name);
  }

  std::string path_;
  Facts facts_;
};

}  // namespace

Facts read_facts(std::string_view json, const std::string& path) {
  FactReader reader(path);
  // JSON lets a key stand twice, and the first would be lost without a word.
  std::vector<std::set<std::string>> open_objects;
  const auto watch_keys = [&](int /*depth*/, Json::parse_event_t event, const Json& parsed) {
    if (event == Json::parse_event_t::object_start) open_objects.emplace_back();
    if (event == Json::parse_event_t::object_end) open_objects.pop_back();
    if (event == Json::parse_event_t::key && !open_objects.back().insert(parsed.get<std::string>()).second) {
      reader.refuse({.key_path = parsed.get<std::string>()}, "stands twice in one object");
    }
    return true;
  };
  try {
    return reader.read(Json::parse(json, watch_keys));
  } catch (const Json::exception& failure) {
    const std::string_view cause = failure.what();
    reader.refuse({}, format("is not JSON: {}", abridged(cause.substr(cause.find(' ') + 1), 200)));
  }
}

std::string plain_number(std::string_view name) {
  std::string number = to_lower(file_name_after_any_slash(name));
  if (number.ends_with(".dat")) number.resize(number.size() - 4);
  if (number.starts_with("bl_")) number.erase(0, 3);
  return number;
}

bool is_part_number(std::string_view text) {
  constexpr std::size_t longest = 100;
  const auto is_plain = [](char byte) { return (byte >= 'a' && byte <= 'z') || (byte >= '0' && byte <= '9'); };
  const auto is_allowed = [&](char byte) { return is_plain(byte) || byte == '-' || byte == '_'; };
  return !text.empty() && text.size() <= longest && is_plain(text.front()) && std::ranges::all_of(text, is_allowed);
}

}  // namespace llang::partmap

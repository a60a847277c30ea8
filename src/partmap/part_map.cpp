#include "partmap/part_map.hpp"

#include <algorithm>
#include <boost/range/irange.hpp>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/decode.hpp"
#include "ldraw/line.hpp"
#include "llang/diagnostic.hpp"

namespace llang::partmap {
namespace {

std::optional<std::string_view> embedded_fact(std::string_view key) {
  const EmbeddedFacts facts = embedded_facts();
  const auto fact_at = [&](std::size_t index) {
    return facts.text.substr(facts.starts[index], facts.starts[index + 1] - facts.starts[index]);
  };
  const auto is_before_key = [&](std::size_t index) {
    std::string_view fact = fact_at(index);
    return take_line(fact) < key;
  };
  const auto indexes = boost::irange(facts.starts.size() - 1);
  const auto found = std::partition_point(indexes.begin(), indexes.end(), is_before_key);
  std::string_view fact = found == indexes.end() ? "" : fact_at(*found);
  return take_line(fact) == key ? std::optional(fact) : std::nullopt;
}

Meaning decode_meaning(std::string_view fact) {
  if (fact == "ordinary") return {};
  if (fact == "dress") return {Token::Dress};
  if (fact == "head" || fact == "arguments") return {.token = Token::Head, .holds_arguments = fact == "arguments"};
  if (const auto token = token_with_key(fact)) return {*token, is_of_toolbox(*token)};
  return {Token::Character, fact.front() == '+', false, to_code_points(fact.substr(1)).front()};
}

// Windows tools save JSON in the same encodings as models.
std::string as_utf8(std::string_view bytes, const std::string& path) {
  try {
    return ldraw::decode_verbatim(std::string(bytes), path);
  } catch (const Failure&) {
    throw Failure(ExitStatus::WrongCall,
                  error("the part map is not JSON: it holds binary data", {}, {display_name(path)}));
  }
}

}  // namespace

void PartMap::overlay(std::string_view json, const std::string& path) {
  const Facts facts = read_facts(as_utf8(json, path), path);
  // Aliases sort first, so a meaning given to one number of a part reaches all its numbers.
  for (const auto& [key, value] : facts) {
    const bool is_list = key.starts_with("spellings/") || key.starts_with("all/");
    // An alias may name any number of its part.
    const std::string given = key.starts_with("alias/") ? number(value) : value;
    std::string& held = overlaid_[key.starts_with("part/") ? "part/" + number(key) : key];
    held.replace(0, is_list ? 0 : held.size(), given);
  }
}

std::optional<std::string_view> PartMap::fact(std::string_view section, std::string_view key) const {
  const std::string whole_key = std::string(section).append("/").append(key);
  if (const auto found = overlaid_.find(whole_key); found != overlaid_.end()) return found->second;
  return embedded_fact(whole_key);
}

std::string PartMap::number(std::string_view name) const {
  const std::string plain = plain_number(name);
  return std::string(fact("alias", plain).value_or(plain));
}

Meaning PartMap::meaning(std::string_view name) const {
  const std::string part = number(name);
  if (const auto own = fact("part", part)) return decode_meaning(*own);
  const std::size_t digits = std::min(part.find_first_not_of("0123456789"), part.size());
  // In "10302 - hose.ldr" the digits are a set's number.
  if (part[digits] == ' ' || part[digits] == '.') return {};
  return decode_meaning(fact("family", part.substr(0, digits)).value_or("ordinary"));
}

bool PartMap::is_core_token(std::string_view name) const {
  const Meaning found = meaning(name);
  return is_token(found.token) && !found.needs_toolbox;
}

std::optional<std::string> PartMap::studio_number(std::string_view number) const {
  const std::string_view found = fact("studio", number).value_or(number);
  return found.empty() && !number.empty() ? std::nullopt : std::optional(std::string(found));
}

std::optional<std::string> PartMap::from_bricklink(const std::string& number) const {
  const std::size_t digits = number.find_first_not_of("0123456789");
  if (digits == 0 || digits == std::string::npos || meaning(number).token != Token::Ordinary) return std::nullopt;
  if (const auto listed = fact("bricklink", number)) return std::string(*listed);
  if (number[digits] != 'p') return std::nullopt;
  // BrickLink has dropped the mould's letter from many numbers, so that its 3069bpb0851 is now 3069pb0851.
  for (const char* const mould : {"b", "a", "c"}) {
    const std::string older = std::string(number).insert(digits, mould);
    if (const auto listed = fact("bricklink", older)) return std::string(*listed);
    if (is_token(meaning(older).token)) return older;
  }
  return std::nullopt;
}

std::vector<Meaning> PartMap::near_misses(std::string_view name) const {
  std::vector<Meaning> meanings;
  for (std::string_view rest = fact("near", number(name)).value_or(""); !rest.empty();) {
    meanings.push_back(decode_meaning(take_line(rest)));
  }
  return meanings;
}

std::vector<std::string> PartMap::spellings(std::string_view key, const Meaning& wanted) const {
  const std::string whole_key = format("spellings/{}", key);
  const auto overlaid = overlaid_.find(whole_key);
  std::vector<std::string> numbers;
  const std::string_view own = overlaid == overlaid_.end() ? std::string_view() : overlaid->second;
  const std::string_view built_in = embedded_fact(whole_key).value_or("");
  for (std::string_view list : {own, built_in}) {
    while (!list.empty()) {
      const std::string_view part = ldraw::take_word(list);
      // The user's map may have given it to something else.
      if (meaning(part) == wanted && std::ranges::find(numbers, part) == numbers.end()) numbers.emplace_back(part);
    }
  }
  return numbers;
}

std::vector<std::string> PartMap::parts(Token fixed) const {
  return spellings(info(fixed).key, {fixed, is_of_toolbox(fixed)});
}

std::vector<std::string> PartMap::parts(char32_t character) const {
  std::vector<std::string> numbers = spellings("'" + to_utf8(character), {Token::Character, false, false, character});
  return numbers.empty() ? spellings("+" + to_utf8(character), {Token::Character, true, false, character}) : numbers;
}

std::vector<std::string> PartMap::argument_heads() const {
  return spellings("arguments", {.token = Token::Head, .holds_arguments = true});
}

std::vector<std::string> PartMap::spare_heads() const { return spellings("spare_heads", {Token::Head}); }

std::u32string PartMap::characters() const {
  std::u32string all = to_code_points(
      format("{}{}", fact("all", "characters").value_or(""), embedded_fact("all/characters").value_or("")));
  std::ranges::sort(all);
  all.erase(std::unique(all.begin(), all.end()), all.end());
  std::erase_if(all, [this](char32_t character) { return parts(character).empty(); });
  return all;
}

std::string PartMap::name(Token fixed) const { return std::string(fact("name", info(fixed).key).value()); }

std::string PartMap::describe(Token fixed) const {
  const std::vector<std::string> numbers = parts(fixed);
  return numbers.empty() ? format("the {}", name(fixed)) : format("the {} ({})", name(fixed), numbers.front());
}

std::optional<Glyph> PartMap::glyph(char32_t character) const {
  auto found = fact("glyph", to_utf8(character));
  if (!found && character == U' ') return std::nullopt;
  if (const auto base = fact("accent", to_utf8(character)); base && !found) found = fact("glyph", *base);
  std::string_view rest = found ? *found : fact("glyph", "other").value();
  const std::string_view part = ldraw::take_word(rest);
  return Glyph{std::string(part), std::stoi(std::string(rest)), !found};
}

std::optional<std::int32_t> PartMap::colour_value(std::int32_t code) const {
  const auto value = fact("colour", std::to_string(code));
  return value ? std::optional(std::stoi(std::string(*value), nullptr, 16)) : std::nullopt;
}

}  // namespace llang::partmap

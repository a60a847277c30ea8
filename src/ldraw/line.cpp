#include "ldraw/line.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <boost/spirit/home/x3.hpp>
#include <charconv>
#include <cmath>

#include "base/format.hpp"
#include "base/real_from_chars.hpp"
#include "base/unicode.hpp"

namespace llang::ldraw {
namespace {

namespace x3 = boost::spirit::x3;

constexpr int numbers_in_a_placement = 12;

// Functions, not constants, so that nothing is built at start-up and the compiler sees every character.
auto gap() { return +(x3::lit(' ') | '\t'); }
auto digits() { return +x3::char_('0', '9'); }

auto number() {
  const auto sign = x3::lit('-') | '+';
  const auto point = x3::lit('.') | ',';
  const auto mantissa = (digits() >> -(point >> -digits())) | (point >> digits());
  const auto exponent = (x3::lit('e') | 'E') >> -sign >> digits();
  // Editors write these for a part that they have lost hold of. Where it is does not matter to a token.
  const auto lost = x3::no_case[x3::lit("nan") | "infinity" | "inf"] >> -x3::lit("(ind)");
  const auto lost_on_windows = '1' >> point >> '#' >> (x3::lit("QNAN") | "IND" | "INF") >> *x3::lit('0');
  return -sign >> (lost_on_windows | (mantissa >> -exponent) | lost);
}

auto colour() {
  const auto hex_digit = x3::char_('0', '9') | x3::char_('a', 'f') | x3::char_('A', 'F');
  return ((x3::lit("0x") | "0X" | '#') >> +hex_digit) | number();
}

template <typename Parser>
bool matches(std::string_view text, const Parser& parser) {
  return x3::parse(text.begin(), text.end(), parser >> x3::eoi);
}

// Nearly every part line is plain decimals with single spaces between them, and a name without any. This automaton
// accepts just that, in one shift a byte: a byte's row holds the next state at the bit that is the present state.
class PlainFields {
 public:
  constexpr PlainFields() {
    for (std::size_t byte = 0; byte < rows_.size(); ++byte) {
      for (const State state : {Gap, Sign, Point, Whole, Fraction})
        rows_[byte] |= next(state, static_cast<char>(byte)) << state;
    }
    rows_[' '] |= std::uint64_t{1} << count_bit;
  }

  // Whether the text is that many numbers, each with a space after it.
  [[nodiscard]] bool accept(std::string_view text, std::uint64_t count) const {
    if (text.size() > longest) return false;
    std::uint64_t state = Gap;
    std::uint64_t sum = 0;
#pragma GCC unroll 4
    for (const char byte : text) {
      const std::uint64_t row = rows_[static_cast<unsigned char>(byte)];
      state = row >> (state & state_mask);
      sum += row;
    }
    return (state & state_mask) == Gap && sum >> count_bit == count;
  }

 private:
  enum State : std::uint64_t { Refused = 0, Gap = 6, Sign = 12, Point = 18, Whole = 24, Fraction = 30 };
  static constexpr std::uint64_t state_mask = 63;
  // Adding the rows up counts the spaces here, out of reach of the states in a text that is no longer than this.
  static constexpr int count_bit = 48;
  static constexpr std::size_t longest = 1'000;

  static constexpr std::uint64_t next(State state, char byte) {
    if (byte >= '0' && byte <= '9') return state == Point || state == Fraction ? Fraction : Whole;
    if (byte == '-' && state == Gap) return Sign;
    if (byte == '.' && (state == Gap || state == Sign)) return Point;
    if (byte == '.' && state == Whole) return Fraction;
    return byte == ' ' && (state == Whole || state == Fraction) ? Gap : Refused;
  }

  std::array<std::uint64_t, 256> rows_{};
};

[[gnu::flatten, gnu::noinline]] std::optional<std::string_view> name_by_grammar(std::string_view line) {
  const char* next = line.data();
  const char* const end = next + line.size();
  const auto fields = '1' >> gap() >> colour() >> x3::repeat(numbers_in_a_placement)[gap() >> number()] >> gap();
  if (!x3::parse(next, end, fields) || next == end) return std::nullopt;
  return std::string_view(next, static_cast<std::size_t>(end - next));
}

}  // namespace

std::optional<double> parse_number(std::string_view word) {
  if (word.size() == 1 && word[0] >= '0' && word[0] <= '9') return word[0] - '0';
  // Most of a model's other numbers are whole too.
  int whole = 0;
  const char* const word_end = word.data() + word.size();
  if (std::from_chars(word.data(), word_end, whole).ptr == word_end && whole != 0) return whole;
  std::string plain(word.substr(word.starts_with('+') ? 1 : 0));
  std::ranges::replace(plain, ',', '.');
  double value = 0;
  const auto [end, failure] = real_from_chars(plain.data(), plain.data() + plain.size(), value);
  const bool is_tiny = failure == std::errc::result_out_of_range && plain.find_last_of('-') + 1 > 1;
  return (failure == std::errc{} || is_tiny) && end == plain.data() + plain.size() ? std::optional(value)
                                                                                   : std::nullopt;
}

namespace {

std::optional<std::int64_t> to_colour_number(std::string_view word) {
  const bool is_web_colour = word.starts_with('#');
  if (is_web_colour || word.starts_with("0x") || word.starts_with("0X")) {
    word.remove_prefix(is_web_colour ? 1 : 2);
    std::int64_t code = 0;
    if (std::from_chars(word.data(), word.data() + word.size(), code, 16).ec != std::errc{}) return std::nullopt;
    return is_web_colour && code < first_direct_colour ? code + first_direct_colour : code;
  }
  const std::optional<double> code = parse_number(word);
  if (!code || *code != std::floor(*code) || std::abs(*code) > UINT32_MAX) return std::nullopt;
  return static_cast<std::int64_t>(*code);
}

std::optional<Pose> any_pose(std::string_view line) {
  take_word(line);
  const std::optional<Colour> code = parse_colour(take_word(line));
  if (!code) return std::nullopt;
  Pose pose{*code};
  bool is_finite = true;
  const auto read = [&](double& field) {
    field = parse_number(take_word(line)).value_or(NAN);
    is_finite &= std::isfinite(field);
  };
  std::ranges::for_each(pose.placement.position, read);
  std::ranges::for_each(pose.placement.rotation, read);
  return is_finite ? std::optional(pose) : std::nullopt;
}

}  // namespace

std::optional<Colour> parse_colour(std::string_view word) {
  const std::optional<std::int64_t> number = to_colour_number(word);
  if (!number || *number < INT32_MIN || *number > UINT32_MAX) return std::nullopt;
  // Some editors write a negative code without its sign: 4294967295 is -1.
  const auto code = static_cast<Colour>(*number);
  if (code == INT32_MIN) return std::nullopt;
  // Studio writes -1 for the colour of the part that this is in.
  return code == -1 ? inherited_colour : code;
}

std::string_view defined_code(std::string_view line) {
  if (take_word(line) != "0" || !equals_ignoring_ascii_case(take_word(line), "!COLOUR")) return {};
  take_word(line);
  while (!line.empty()) {
    if (equals_ignoring_ascii_case(take_word(line), "CODE")) return take_word(line);
  }
  return {};
}

std::string_view drawn_line(std::string_view line) {
  std::string_view rest = line;
  return take_word(rest) == "0" && take_word(rest) == "!:" ? rest : line;
}

std::optional<std::string_view> part_name(std::string_view line) {
  static constexpr PlainFields plain_fields;
  if (!line.starts_with('1')) return std::nullopt;
  const std::size_t name = line.rfind(' ') + 1;
  const bool is_plain = name > 2 && name < line.size() && line[1] == ' ' && line[name] != '\t' &&
                        plain_fields.accept(line.substr(2, name - 2), 1 + numbers_in_a_placement);
  return is_plain ? line.substr(name) : name_by_grammar(line);
}

std::optional<Pose> part_pose(std::string_view line) {
  const std::optional<Pose> pose = any_pose(line);
  return pose && is_within_reach(pose->placement) ? pose : std::nullopt;
}

bool has_usable_numbers(std::string_view line) { return any_pose(line).has_value(); }

std::string line_fault(std::string_view line) {
  const std::string_view type = take_word(line);
  if (type != "1") return format("this line starts with \"{}\", which is no LDraw line type", abridged(type, 20));
  int fields = 1;
  for (std::string_view rest = line; !take_word(rest).empty();) ++fields;
  if (fields < numbers_in_a_placement + 3) return format("this part line has too few fields: {} of 15", fields);
  if (const std::string_view word = take_word(line); !matches(word, colour())) {
    return format("this part line has \"{}\" where its colour belongs", abridged(word, 20));
  }
  std::string_view word = take_word(line);
  while (matches(word, number())) word = take_word(line);
  return format("this part line has \"{}\" where a number belongs", abridged(word, 20));
}

std::string_view take_word(std::string_view& text) {
  const auto is_gap = [](char byte) { return byte == ' ' || byte == '\t'; };
  const std::string_view word(text.begin(), std::ranges::find_if(text, is_gap));
  text.remove_prefix(word.size());
  while (!text.empty() && is_gap(text.front())) text.remove_prefix(1);
  return word;
}

std::string with_single_spaces(std::string_view text) {
  std::string words;
  for (text = trimmed(text); !text.empty();) words.append(words.empty() ? "" : " ").append(take_word(text));
  return words;
}

std::string name_key(std::string_view name) {
  std::string key = to_lower(name);
  std::ranges::replace(key, '\\', '/');
  if (std::ranges::all_of(key, [](unsigned char byte) { return byte < 0x80; })) return key;
  // Each pair has one capital between its two letters.
  for (const auto& [rare, usual] : {std::pair<std::string_view, std::string_view>{"ς", "σ"}, {"ı", "i"}}) {
    boost::algorithm::replace_all(key, rare, usual);
  }
  return key;
}

}  // namespace llang::ldraw

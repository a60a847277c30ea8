#include "text/parse/hints.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "text/parse/keywords.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

struct Hint {
  std::string_view spellings;  // with spaces between them
  std::string_view help;
};

// The first that fits counts, so longer signs stand before their beginnings.
constexpr std::array sign_hints{
    Hint{"=== !==", "== and != compare"},
    Hint{"+= -= *= %=", "this is a command of its own, as in n += 1, and has no value"},
    Hint{"++", "write n += 1"},
    Hint{"--", "write n -= 1; a comment starts with #"},
    Hint{"** ^", "pow(a, b) is a power, and bitxor(a, b) works on bits"},
    Hint{"// /*", "a comment starts with #, and / already rounds down"},
    Hint{"<< >>", "shift(n, left) works on bits"},
    Hint{"==", "== compares, and = assigns"},
    Hint{"~= <>", "write != for \"is not equal to\""},
    Hint{"!=", "a != b is a value, for a condition or an assignment"},
    Hint{"=> =<", "to compare, write >= or <=; a function is written x => x + 1"},
    Hint{"->", "a function is written x => x + 1"},
    Hint{":=", "= assigns, in a command of its own"},
    Hint{"&", "write and; bitand(a, b) works on bits"},
    Hint{"|", "write or; bitor(a, b) works on bits"},
    Hint{"!", "write not"},
    Hint{"?", "write a if test else b"},
    Hint{"<", "a part is written without spaces, as <3001>"},
    Hint{"...", "+ joins lists, and a function takes a list in place of any number of arguments"},
    Hint{"..", "range(from, to) counts, and values side by side are joined"},
    Hint{"' ` “ ” „ ‘ ’", "a text stands between straight double quotes"},
    Hint{"\\", "a command goes on over several lines only within ( ) or [ ]"},
    Hint{",", "values side by side are joined, and a list stands in [ ]"},
    Hint{":", "put the commands in { }, or write then before a single one"},
};

constexpr std::array word_hints{
    Hint{"function func fn lambda", "a function is written def name(x) { ... }, or x => x + 1"},
    Hint{"let var local const", "a name needs no declaration: write name = value"},
    Hint{"elif elseif elsif", "write else if"},
    Hint{"end endif fi done", "several commands go in { }; a single one needs no end"},
    Hint{"do", "put the commands in { }, with no do before them"},
    Hint{"of", "write for item in list"},
    Hint{"to downto", "write for i in range(from, to), which stops before to"},
    Hint{"is", "== compares"},
    Hint{"not in", "in paints a part; to look for an item, write find(list, item) >= 0, or has(map, key)"},
    Hint{"pass", "{ } does nothing"},
    Hint{"repeat until loop", "write while true { ... }, and leave it with break"},
    Hint{"switch match case", "write if ... else if ..."},
    Hint{"try catch except finally", "an error ends the program, so test for its cause with if"},
    Hint{"raise throw assert", "fail(message) stops the program with a message"},
    Hint{"del delete", "write m = remove(m, key); list[from:to] is a part of a list"},
    Hint{"import from require include", "write import \"file.l\"; the built-ins need no import"},
    Hint{"class new this self", "there are no classes: keep the fields in a map, as in [\"x\": 1]"},
    Hint{"exit quit", "stop ends the program"},
    Hint{"echo puts", "write print"},
};

// Functions and methods alike.
constexpr std::array function_hints{
    Hint{"append push add insert", "to add an item, write list = list + [item], or list += [item]"},
    Hint{"extend concat", "+ joins two lists"},
    Hint{"pop", "list[-1] is the last item, and list = list[:-1] takes it off"},
    Hint{"length getn", "write len(x)"},
    Hint{"str tostring toString String repr format", "write text(x), or put values side by side: \"floor \" n"},
    Hint{"int float tonumber Number parseInt parseFloat",
         "a text that spells a number counts as one; floor(n) gives an integer"},
    Hint{"sorted", "write sort(list)"},
    Hint{"reversed", "write reverse(list)"},
    Hint{"ord byte charCodeAt", "write code(character)"},
    Hint{"chr fromCharCode", "write char(code)"},
    Hint{"atan2", "write atan(y, x)"},
    Hint{"pi PI radians degrees", "angles are in degrees, as in sin(90)"},
    Hint{"index indexOf includes contains", "find(list, item) gives an item's index, or -1"},
    Hint{"sub substr substring", "write x[from:to]"},
    Hint{"upper lower toUpperCase toLowerCase", "a text has no capitals"},
    Hint{"get", "write m[key]; a missing key reads as null"},
    Hint{"enumerate ipairs", "write for i in len(list), and read list[i]"},
    Hint{"pairs entries", "write for key, value in m"},
    Hint{"map filter", "write [f(x) for x in list if test]"},
    Hint{"forEach", "write for item in list { ... }"},
    Hint{"list Array", "a list is written [1, 2], or [x for x in y]; fill(n, value) makes n copies"},
    Hint{"copy deepcopy", "b = a already copies"},
    Hint{"random randint randrange rand choice", "random n is a whole number from 0 to n - 1"},
    Hint{"error", "fail(message) stops the program with a message"},
    Hint{"write println printf", "write print"},
};

template <typename Fits>
std::string_view find_help(std::span<const Hint> hints, const Fits& fits) {
  for (const Hint& hint : hints) {
    for (std::string_view rest = hint.spellings; !rest.empty();) {
      if (fits(ldraw::take_word(rest))) return hint.help;
    }
  }
  return {};
}

std::string_view help_for(std::string_view word, std::span<const Hint> hints) {
  return find_help(hints, [word](std::string_view spelling) { return spelling == word; });
}

}  // namespace

std::string hint_for_sign(std::string_view source, std::size_t offset) {
  // The start of a longer sign may have been read as an operator.
  const std::string_view help = find_help(sign_hints, [&](std::string_view sign) {
    for (std::size_t back = 0; back < sign.size() && back <= offset; ++back) {
      if (source.substr(offset - back).starts_with(sign)) return true;
    }
    return false;
  });
  if (!help.empty() || source[offset] != '.') return std::string(help);
  const std::string_view name = first_word(source.substr(offset + 1));
  if (name.empty() || (name.front() >= '0' && name.front() <= '9')) return std::string(hint_for_real);
  const std::string method = hint_for_method({}, name, true);
  return method.empty() ? "a field follows its map without a space, as in ball.x" : method;
}

std::string hint_for_method(std::string_view owner, std::string_view name, bool is_called) {
  if (owner == "console") return "write print";
  if (const auto id = tree::find_builtin(name); id && is_called) return "write " + signature(tree::builtins[*id]);
  return std::string(help_for(name, function_hints));
}

std::string_view hint_for_word(std::string_view text) { return help_for(first_word(text), word_hints); }

std::string hint_for_function(std::string_view name) {
  const std::string_view help = help_for(name, function_hints);
  return std::string(help.empty() ? help_for(name, word_hints) : help);
}

std::string hint_for_command(std::string_view word) {
  // Any word of one or two letters is near "if".
  if (word.size() < 3 && to_lower(word) != "if") return {};
  std::vector<std::string> commands;
  for (const Keyword& keyword : keywords) {
    if (keyword.starts_command) commands.emplace_back(keyword.word);
  }
  const auto likely = closest_spelling(to_lower(word), commands);
  return likely && *likely != word ? format("did you mean \"{}\"?", *likely) : "";
}

std::string_view first_word(std::string_view text) {
  return text.substr(0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"));
}

}  // namespace llang::text

#include "text/hints.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "ldraw/line.hpp"

namespace llang::text {
namespace {

struct Hint {
  std::string_view spellings;  // with spaces between them
  std::string_view help;
};

// The first that fits counts, so longer signs stand before their beginnings.
constexpr std::array signs{
    Hint{"+= -= *= /= %= ++ --", "write it out, as in n = n + 1"},
    Hint{"** ^", "pow(a, b) is a power, and bitxor(a, b) works on bits"},
    Hint{"// /*", "a comment starts with #, and / already rounds down"},
    Hint{"<< >>", "shift(n, left) works on bits"},
    Hint{"==", "== compares, and = assigns"},
    Hint{"!= <> ~=", "a != b is a value, for a condition or an assignment"},
    Hint{"&", "write and; bitand(a, b) works on bits"},
    Hint{"|", "write or; bitor(a, b) works on bits"},
    Hint{"!", "write not"},
    Hint{"<", "a part is written without spaces, as <3001>"},
    Hint{"..", "range(from, to) counts, and values side by side are joined"},
    Hint{".", "a real has digits on both sides of its point, and a call is written len(x)"},
    Hint{"' ` “ ” „ ‘ ’", "a text stands between straight double quotes"},
    Hint{",", "values side by side are joined, and a list stands in [ ]"},
    Hint{":", "put the commands in { }, or write then before a single one"},
};

constexpr std::array words{
    Hint{"function func fn", "a function starts with def"},
    Hint{"let var local const", "a name needs no declaration: write name = value"},
    Hint{"elif elseif elsif", "write else if"},
    Hint{"end endif fi done", "several commands go in { }; a single one needs no end"},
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

}  // namespace

std::string_view hint_for_sign(std::string_view source, std::size_t offset) {
  // The first half of a double sign may have been read as an operator.
  const std::string_view from_before = source.substr(std::max<std::size_t>(offset, 1) - 1);
  return find_help(signs, [&](std::string_view sign) {
    return source.substr(offset).starts_with(sign) || (sign.size() == 2 && from_before.starts_with(sign));
  });
}

std::string_view hint_for_word(std::string_view text) {
  return find_help(words, [word = first_word(text)](std::string_view spelling) { return spelling == word; });
}

std::string_view first_word(std::string_view text) {
  return text.substr(0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"));
}

}  // namespace llang::text

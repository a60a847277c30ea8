#include "runtime/values/texts.hpp"
#include <algorithm>
#include <boost/algorithm/searching/knuth_morris_pratt.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/values/cursor.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

struct Identity {
  char32_t operator()(Cell cell) const { return identity_of(cell); }
};

// Where `wanted` is first found, from `from` on, or else the end.
std::size_t find_cells(const Cells& cells, const Cells& wanted, std::size_t from) {
  if (wanted.size() == 1 && !wanted[0].is_part()) {
    return static_cast<std::size_t>(std::ranges::find(cells.begin() + from, cells.end(), wanted[0].code, &Cell::code) -
                                    cells.begin());
  }
  const auto identities = [](const Cell* cell) { return boost::make_transform_iterator(cell, Identity()); };
  // The plain search needs no table, but a long text could make it quadratic.
  constexpr std::size_t short_enough = 8;
  const auto is_same = [](Cell left, Cell right) { return identity_of(left) == identity_of(right); };
  const Cell* const first = cells.begin() + from;
  const Cell* const found =
      wanted.size() <= short_enough
          ? std::search(first, cells.end(), wanted.begin(), wanted.end(), is_same)
          : boost::algorithm::knuth_morris_pratt_search(identities(first), identities(cells.end()),
                                                        identities(wanted.begin()), identities(wanted.end()))
                .first.base();
  poll();
  return static_cast<std::size_t>(found - cells.begin());
}

struct Word {
  std::size_t end;
  Fingerprint whole;  // none unless it has several cells, is no number, and fits
};

// Words often become keys, and packing one on the way to its end costs next to nothing.
[[gnu::always_inline]] inline Word word_at(std::span<const Cell> cells, std::size_t from, char32_t separator) {
  WordPacker packer;
  std::size_t to = from;
  for (; to < cells.size() && cells[to].code != separator; ++to) packer.add(cells[to].code);
  return {to, to - from > 1 && cells[from].code > U'9' ? packer.finish(to - from) : Fingerprint()};
}

// The words of a long text repeat, so equal pieces that are cut from it share one Text. That saves most of their
// memory, and a map that counts them finds each one's fingerprint ready. Unset if the text is short, or its cells have
// more to them than their codes.
Value split_into_words(const Cells& cells, char32_t separator) {
  constexpr std::size_t fewest_cells = 4096;
  constexpr std::size_t most_shared = 32'768;
  if (cells.size() < fewest_cells || cells.placed_count() != 0 || cells.is_argument()) return {};
  std::size_t count = 1;
  ldraw::Colour paint = 0;
  for (const Cell cell : cells) {
    count += cell.code == separator ? 1 : 0;
    paint |= cell.colour ^ Cell::unpainted;
  }
  if (paint != 0) return {};
  Value list = new_list();
  List::Items& pieces = list.sole_list().items;
  pieces.reserve(count);
  Map met;
  const std::span<const Cell> all(cells.begin(), cells.end());
  for (std::size_t from = 0; from <= all.size();) {
    const auto [to, whole] = word_at(all, from, separator);
    const Value* const known = whole ? met.find(View(), whole) : nullptr;
    const Value& piece = pieces.push_back(known != nullptr ? *known : cells.slice(from, to));
    if (known == nullptr && whole && met.size() < most_shared) met.place(piece) = piece;
    from = to + 1;
  }
  return list;
}

}  // namespace

Value builtin_find(Arguments arguments) {
  const std::size_t size = need_size(arguments[0], "find's x");
  std::size_t found = 0;
  if (arguments[0].is_list_or_vector()) {
    while (found < size && !are_equal(arguments[0].list().items[found], arguments[1])) ++found;
  } else {
    const Value wanted = need_text(arguments[1], "what find looks for in a text");
    if (Cells(wanted).size() == 0) return View::integer(0);
    found = find_cells(Cells(arguments[0]), Cells(wanted), 0);
  }
  return View::integer(found < size ? static_cast<std::int64_t>(found) : -1);
}

Pieces::Pieces(Arguments arguments)
    : text_(need_text(arguments[0], "split's text")), by_(need_text(arguments[1], "split's by")) {}

bool Pieces::next(Value& piece) {
  const Cells cells(text_);
  const Cells separator(by_);
  const std::size_t from = from_;
  if (from + (separator.size() == 0 ? 1 : 0) > cells.size()) return false;
  if (separator.size() != 1 || separator[0].is_part()) {
    const std::size_t to = separator.size() == 0 ? from + 1 : find_cells(cells, separator, from);
    from_ = to + separator.size();
    piece = cells.slice(from, to);
    return true;
  }
  const Word word = word_at({cells.begin(), cells.end()}, from, separator[0].code);
  from_ = word.end + 1;
  piece = cells.slice(from, word.end);
  if (word.whole) piece.text().fingerprint = word.whole.bits;
  return true;
}

Value Pieces::all() {
  if (const Cells separator(by_); separator.size() == 1 && !separator[0].is_part()) {
    if (Value words = split_into_words(Cells(text_), separator[0].code); words.is(Kind::List)) return words;
  }
  Value list = new_list();
  for (Value piece; next(piece);) list.sole_list().items.push_back(std::move(piece));
  return list;
}

Value builtin_split(Arguments arguments) { return Pieces(arguments).all(); }

Value builtin_join(Arguments arguments) {
  const auto& items = need_list(arguments[0], "what join is given").items;
  const Value by = need_text(arguments[1], "join's by");
  std::uint64_t least_cells = items.empty() ? 0 : (items.size() - 1) * Cells(by).size();
  for (const Value& item : items) least_cells += Cells(item).size();
  memory::require(least_cells, sizeof(Cell));
  Value text = new_text();
  text.own_text().cells.reserve(static_cast<std::size_t>(least_cells));
  for (const Value& item : items) {
    if (&item != items.data()) append_cells(text.own_text(), by);
    append_cells(text.own_text(), item);
  }
  return text;
}

Value builtin_char(Arguments arguments) {
  const auto code = static_cast<char32_t>(need_integer_in(arguments[0], 0, last_code_point, "char's code"));
  if (!is_code_point(code)) fail(format("{} is the code of no character", show(arguments[0])));
  return View::cell({to_lower(code)});
}

Value builtin_code(Arguments arguments) {
  const Value text = need_text(arguments[0], "code's character");
  const Cells cells(text);
  if (cells.size() != 1 || cells[0].is_part()) fail(format("code needs one character, not {}", show(arguments[0])));
  return View::integer(cells[0].code);
}

Value builtin_text(Arguments arguments) {
  Value text = to_text(arguments[0]);
  if (text.is(Kind::Text) && text.text().is_argument) text.own_text().is_argument = false;
  return text;
}

}  // namespace llang::runtime

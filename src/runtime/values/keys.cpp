#include "runtime/values/keys.hpp"

#include <cmath>
#include <map>

#include "base/format.hpp"
#include "runtime/values/big.hpp"
#include "runtime/values/cursor.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/shared_lists.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

constexpr std::uint64_t word_tag = Fingerprint::word_tag;
constexpr std::uint64_t integer_tag = Fingerprint::integer_tag;

// This, and each function after it, gives a Fingerprint's bits.
std::uint64_t hashed_bits(std::uint64_t bits) { return scramble(bits) >> 4 | 1; }

// The hash of a row of things, such as cells.
class RowHash {
 public:
  void add(std::uint64_t next) { state_ = std::rotl((state_ ^ next) * golden_ratio, 29); }
  [[nodiscard]] std::uint64_t finish() const { return hashed_bits(state_); }

 private:
  static constexpr std::uint64_t golden_ratio = 0x9E37'79B9'7F4A'7C15;
  std::uint64_t state_ = golden_ratio;
};

std::uint64_t number_bits(View number) {
  if (number.is(Kind::Integer)) {
    const Fingerprint whole = known_fingerprint(number);
    return whole ? whole.bits : hashed_bits(static_cast<std::uint64_t>(number.integer()));
  }
  if (number.is(Kind::Real)) {
    const bool is_whole = number.real() == std::floor(number.real());
    return is_whole ? number_bits(whole_real_to_integer(number.real()))
                    : hashed_bits(std::bit_cast<std::uint64_t>(number.real()));
  }
  const BigInteger big = to_big(number);
  RowHash hash;
  hash.add(big.sign() < 0 ? 1 : 0);
  for (const mp_limb_t limb : std::span(mpz_limbs_read(big.backend().data()), mpz_size(big.backend().data()))) {
    hash.add(limb);
  }
  return hash.finish();
}

std::uint64_t text_bits(View text) {
  const Cells cells(text);
  if (cells.size() != 0 && cells[0].code <= U'9') {
    if (const std::optional<Value> number = as_number(text)) return number_bits(*number);
  }
  if (cells.size() <= WordPacker::most_letters) {
    WordPacker packer;
    for (const Cell cell : cells) packer.add(cell.code);
    if (const Fingerprint word = packer.finish(cells.size())) return word.bits;
  }
  RowHash hash;
  for (const Cell cell : cells) hash.add(identity_of(cell));
  return hash.finish();
}

// Unset equals both 0 and null, and true equals nearly everything, so neither could be one key.
[[noreturn]] void refuse_key(View key) {
  fail(format("{} cannot be a key of a map, or be in one of its keys", show(key)),
       key.is(Kind::Unset) ? "give the variable a value first"
                           : "a key is a number, a text, a part, or a list or vector of those");
}

std::uint64_t leaf_bits(View key) {
  switch (key.kind()) {
    case Kind::Integer:
    case Kind::Real:
    case Kind::Big: return number_bits(key);
    case Kind::Null:
    case Kind::Cell:
    case Kind::Placed: return text_bits(key);
    case Kind::Text:
      if (key.text().fingerprint == 0) key.text().fingerprint = text_bits(key);
      return key.text().fingerprint;
    case Kind::Packed: return known_fingerprint(key).bits;
    case Kind::List:
    case Kind::Vector:
    case Kind::Unset:
    case Kind::Boolean:
    case Kind::Function:
    case Kind::Map:
    case Kind::Bound: break;
  }
  refuse_key(key);
}

using HashedLists = ByList<std::uint64_t>;

std::uint64_t list_bits(const List& list, HashedLists& hashed) {
  if (list.items.empty()) return word_tag;  // it equals the empty text
  poll();
  RowHash hash;
  std::array<Value, 3> integers;  // that the first items equal, as 1.0 and "01" do
  for (std::size_t at = 0; at < list.items.size(); ++at) {
    const Value& item = list.items[at];
    if (!item.is_list_or_vector()) {
      const std::uint64_t bits = leaf_bits(item);
      hash.add(bits);
      if (at < integers.size() && bits >> 62 == 1)
        integers[at] = View::integer(static_cast<std::int64_t>(bits - integer_tag - integer_tag / 2));
    } else if (item.object().references == 1 || !is_slow_to_visit(item.list())) {
      hash.add(list_bits(item.list(), hashed));
    } else {
      if (!hashed.contains(&item.list())) hashed.emplace(&item.list(), list_bits(item.list(), hashed));
      hash.add(hashed[&item.list()]);
    }
  }
  const bool is_short = list.items.size() <= integers.size();
  const Fingerprint point = known_fingerprint(is_short ? packed_point({integers.data(), list.items.size()}) : View());
  return point ? point.bits : hash.finish();
}

}  // namespace

Fingerprint fingerprint_of(View key) {
  if (const Fingerprint known = known_fingerprint(key)) return known;
  if (!key.is_list_or_vector()) return {leaf_bits(key)};
  if (const Fingerprint point = safe_fingerprint(key)) return point;
  HashedLists hashed;
  return {list_bits(key.list(), hashed)};
}

Fingerprint safe_fingerprint(View key) {
  if (key.is_list_or_vector()) return known_fingerprint(packed_point(std::span<const Value>(key.list().items)));
  constexpr std::size_t digits_of_an_integer = 18;
  const bool is_safe = key.is(Kind::Text)
                           ? key.text().cells.size() <= digits_of_an_integer || key.text().cells[0].code > U'9'
                           : key.is(Kind::Integer) || key.is(Kind::Cell) || key.is(Kind::Packed);
  return {is_safe ? leaf_bits(key) : 0};
}

Value unpacked(View packed) {
  Value list = new_list();
  const Point point(packed);
  for (const std::int64_t coordinate : point.coordinates()) list.sole_list().items.push_back(View::integer(coordinate));
  return list;
}

}  // namespace llang::runtime

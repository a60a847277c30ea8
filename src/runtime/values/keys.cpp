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

constexpr std::uint64_t word_tag = std::uint64_t{1} << 63;
constexpr std::uint64_t integer_tag = std::uint64_t{1} << 62;

// This, and each function after it, gives a Fingerprint's bits.
std::uint64_t hashed_bits(std::uint64_t bits) { return scramble(bits) >> 2; }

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
    const std::uint64_t from_least = static_cast<std::uint64_t>(number.integer()) + integer_tag / 2;
    return from_least < integer_tag ? integer_tag | from_least : hashed_bits(from_least);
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

std::optional<std::uint64_t> short_word(const Cells& cells) {
  if (cells.size() > 9) return std::nullopt;
  std::uint64_t packed = 0;
  for (const Cell cell : cells) {
    if (cell.code == 0 || cell.code > 127) return std::nullopt;
    packed = packed << 7 | cell.code;
  }
  return word_tag | packed;
}

std::uint64_t text_bits(View text) {
  const Cells cells(text);
  if (cells.size() != 0 && cells[0].code <= U'9') {
    if (const std::optional<Value> number = as_number(text)) return number_bits(*number);
  }
  if (const std::optional<std::uint64_t> word = short_word(cells)) return *word;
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
    case Kind::Placed:
    case Kind::Text: return text_bits(key);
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
  for (const Value& item : list.items) {
    if (!item.is_list_or_vector()) {
      hash.add(leaf_bits(item));
    } else if (item.object().references == 1 || !is_slow_to_visit(item.list())) {
      hash.add(list_bits(item.list(), hashed));
    } else {
      if (!hashed.contains(&item.list())) hashed.emplace(&item.list(), list_bits(item.list(), hashed));
      hash.add(hashed[&item.list()]);
    }
  }
  return hash.finish();
}

}  // namespace

Fingerprint fingerprint_of(View key) {
  if (!key.is_list_or_vector()) return {leaf_bits(key)};
  HashedLists hashed;
  return {list_bits(key.list(), hashed)};
}

}  // namespace llang::runtime

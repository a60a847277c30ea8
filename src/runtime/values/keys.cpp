#include "runtime/values/keys.hpp"

#include <cmath>
#include <map>

#include "base/format.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/big.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/scramble.hpp"
#include "runtime/values/shared_lists.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

// The hash of a row of things, such as cells. An empty text equals an empty list, so all rows start alike.
class RowHash {
 public:
  void add(std::uint64_t next) { state_ = std::rotl((state_ ^ next) * golden_ratio, 29); }
  [[nodiscard]] std::uint64_t finish() const { return scramble(state_); }

 private:
  static constexpr std::uint64_t golden_ratio = 0x9E37'79B9'7F4A'7C15;
  std::uint64_t state_ = golden_ratio;
};

std::uint64_t hash_number(View number) {
  if (number.is(Kind::Integer)) return scramble(static_cast<std::uint64_t>(number.integer()));
  if (number.is(Kind::Real)) {
    const bool is_whole = number.real() == std::floor(number.real());
    return is_whole ? hash_number(whole_real_to_integer(number.real()))
                    : scramble(std::bit_cast<std::uint64_t>(number.real()));
  }
  const BigInteger big = to_big(number);
  RowHash hash;
  hash.add(big.sign() < 0 ? 1 : 0);
  for (const mp_limb_t limb : std::span(mpz_limbs_read(big.backend().data()), mpz_size(big.backend().data()))) {
    hash.add(limb);
  }
  return hash.finish();
}

std::uint64_t hash_text(View text) {
  const Cells cells(text);
  if (cells.size() != 0 && cells[0].code <= U'9') {
    if (const std::optional<Value> number = as_number(text)) return hash_number(*number);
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

std::uint64_t hash_leaf(View key) {
  switch (key.kind()) {
    case Kind::Integer:
    case Kind::Real:
    case Kind::Big: return hash_number(key);
    case Kind::Null:
    case Kind::Cell:
    case Kind::Text: return hash_text(key);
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

std::uint64_t hash_list(const List& list, HashedLists& hashed) {
  poll();
  RowHash hash;
  for (const Value& item : list.items) {
    if (!item.is_list_or_vector()) {
      hash.add(hash_leaf(item));
    } else if (item.object().references == 1 || !is_slow_to_visit(item.list())) {
      hash.add(hash_list(item.list(), hashed));
    } else {
      if (!hashed.contains(&item.list())) hashed.emplace(&item.list(), hash_list(item.list(), hashed));
      hash.add(hashed[&item.list()]);
    }
  }
  return hash.finish();
}

}  // namespace

std::uint32_t hash_key(View key) {
  if (!key.is_list_or_vector()) return static_cast<std::uint32_t>(hash_leaf(key));
  HashedLists hashed;
  return static_cast<std::uint32_t>(hash_list(key.list(), hashed));
}

}  // namespace llang::runtime

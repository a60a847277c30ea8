#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "runtime/values/scramble.hpp"
#include "runtime/values/value.hpp"

namespace llang::runtime {

// A key in 64 bits: the same for any two that are ==, such as 1, 1.0 and "01". Most keys fit whole, and so are found
// without a look at the stored key, which would be two more trips to memory.
//
//     1, then 9 times 7 bits         a word of up to nine ASCII characters
//     01, then 62 bits               an integer
//     0010, then 2 times 30 bits     a list of two integers
//     0011, then 3 times 20 bits     a list of three
//     0001, then 12 times 5 bits     a word of ten to twelve letters from a to z
//     0000, then 60 bits             the hash of any other key, which a different key may share; never 0
struct Fingerprint {
  static constexpr std::uint64_t word_tag = std::uint64_t{1} << 63;
  static constexpr std::uint64_t integer_tag = std::uint64_t{1} << 62;
  static constexpr std::uint64_t letters_tag = std::uint64_t{1} << 60;
  static constexpr int point_bits = 60;

  std::uint64_t bits = 0;

  [[nodiscard]] bool is_whole_key() const { return bits >= letters_tag; }
  [[nodiscard]] std::size_t hash() const { return static_cast<std::size_t>(scramble(bits)); }
  explicit operator bool() const { return bits != 0; }
  bool operator==(const Fingerprint&) const = default;
};

// Fails for a value that cannot be a key of a map.
Fingerprint fingerprint_of(View key);

// Packs a text cell by cell, in both ways and with no branch, since its length is hard to predict.
class WordPacker {
 public:
  void add(char32_t code) {
    characters_ = characters_ << 7 | code;
    letters_ = letters_ << 5 | (code - U'a' + 1);
    least_ = std::min(least_, code);
    greatest_ = std::max(greatest_, code);
  }

  // Given that the text spells no number. None unless it fits whole.
  [[nodiscard]] Fingerprint finish(std::size_t cells) const {
    const std::uint64_t as_characters = least_ > 0 && greatest_ < 128 ? Fingerprint::word_tag | characters_ : 0;
    const std::uint64_t as_letters = least_ >= U'a' && greatest_ <= U'z' ? Fingerprint::letters_tag | letters_ : 0;
    return {cells <= most_characters ? as_characters : cells <= most_letters ? as_letters : 0};
  }

  static constexpr std::size_t most_characters = 9;
  static constexpr std::size_t most_letters = 12;

 private:
  std::uint64_t characters_ = 0;
  std::uint64_t letters_ = 0;
  char32_t least_ = U'a';
  char32_t greatest_ = U'a';
};

// The list of these two or three as a value of kind Packed, whose bits are its fingerprint. Unset unless all are
// integers that fit.
template <typename... Views>
[[gnu::always_inline]] inline View packed_point(Views... coordinates) {
  constexpr int width = Fingerprint::point_bits / sizeof...(Views);
  std::uint64_t bits = sizeof...(Views);  // which is also the tag
  std::uint64_t all = 0;
  const auto add = [&](View coordinate) __attribute__((always_inline)) {
    const std::uint64_t from_least = static_cast<std::uint64_t>(coordinate.integer()) + (1U << (width - 1));
    all |= from_least;
    bits = bits << width | from_least;
    return coordinate.is(Kind::Integer);
  };
  return (add(coordinates) && ...) && all >> width == 0 ? View::packed(bits) : View();
}

// The same for the items of a list.
inline View packed_point(std::span<const Value> items) {
  if (items.size() == 2) return packed_point(View(items[0]), View(items[1]));
  return items.size() == 3 ? packed_point(View(items[0]), View(items[1]), View(items[2])) : View();
}

// The coordinates of a Packed value.
class Point {
 public:
  explicit Point(View packed) : size_(static_cast<std::size_t>(packed.integer() >> Fingerprint::point_bits)) {
    const int width = size_ == 2 ? Fingerprint::point_bits / 2 : Fingerprint::point_bits / 3;
    std::int64_t rest = packed.integer();
    for (std::size_t axis = size_; axis-- > 0; rest >>= width)
      coordinates_[axis] = (rest & ((1 << width) - 1)) - (1 << (width - 1));
  }

  [[nodiscard]] std::span<const std::int64_t> coordinates() const { return {coordinates_.data(), size_}; }

 private:
  std::size_t size_;
  std::array<std::int64_t, 3> coordinates_{};
};

// The list that a Packed value stands for.
Value unpacked(View packed);

// The fingerprint if it takes no work, and else none.
[[gnu::always_inline]] inline Fingerprint known_fingerprint(View key) {
  const auto bits = static_cast<std::uint64_t>(key.integer());
  if (key.is(Kind::Text)) return {key.text().fingerprint};
  if (key.is(Kind::Packed)) return {bits};
  if (key.is(Kind::Integer)) {
    const std::uint64_t from_least = bits + Fingerprint::integer_tag / 2;
    return {from_least < Fingerprint::integer_tag ? Fingerprint::integer_tag | from_least : 0};
  }
  const bool is_letter = key.is(Kind::Cell) && key.cell().code > U'9' && key.cell().code < 128;
  return {is_letter ? Fingerprint::word_tag | key.cell().code : 0};
}

// The fingerprint of a key that is sure not to fail, as reading a long number could; else none.
Fingerprint safe_fingerprint(View key);

}  // namespace llang::runtime

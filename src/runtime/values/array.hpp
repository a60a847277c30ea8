#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>

#include "runtime/values/memory.hpp"

namespace llang::runtime {

// The items of a list, or the cells of a text. It is a vector with two additions, which no library has together. The
// first few lie within the array itself, so a point or a word is one allocation. And the front is dropped in constant
// time, so a list can be a queue. After three of eight have been dropped:
//
//     block   - - - d e f g h - -        dropped_ 3, size_ 5, capacity_ 7
//                   ^ first_
//
// Growing moves the items as bytes, which suits a Cell and a Value.
template <typename T, std::size_t Inline>
class Array {
 public:
  Array() {}  // NOLINT(modernize-use-equals-default): that would have the inline room zeroed
  Array(const Array& other) { append(other); }
  Array& operator=(const Array&) = delete;
  Array& operator=(Array&& other) noexcept {
    std::destroy(begin(), end());
    free_block();
    const bool is_inline = other.is_inline();
    first_ = is_inline ? inline_items() : other.first_;
    if (is_inline) relocate(other.first_, other.size_, first_);
    size_ = std::exchange(other.size_, 0);
    capacity_ = is_inline ? Inline : std::exchange(other.capacity_, Inline);
    dropped_ = is_inline ? 0 : std::exchange(other.dropped_, 0);
    if (!is_inline) other.first_ = other.inline_items();
    return *this;
  }
  [[gnu::always_inline]] ~Array() {
    for (T& item : *this) item.~T();
    free_block();
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t capacity() const { return capacity_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] T* data() { return first_; }
  [[nodiscard]] const T* data() const { return first_; }
  [[nodiscard]] T* begin() { return first_; }
  [[nodiscard]] const T* begin() const { return first_; }
  [[nodiscard]] T* end() { return first_ + size_; }
  [[nodiscard]] const T* end() const { return first_ + size_; }
  [[nodiscard]] T& back() { return first_[size_ - 1]; }
  [[nodiscard]] const T& back() const { return first_[size_ - 1]; }
  T& operator[](std::size_t index) { return *not_null(first_ + index); }
  const T& operator[](std::size_t index) const { return *not_null(first_ + index); }

  void reserve(std::size_t count) {
    if (count > capacity_) reallocate(count);
  }

  [[gnu::always_inline]] T& push_back(T item) {
    make_room(1);
    return *new (first_ + size_++) T(std::move(item));
  }

  // `more` is no part of this array.
  [[gnu::always_inline]] void append(std::span<const T> more) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      // The library copies a few bytes with no loop, whose end would be hard to predict.
      make_room(more.size());
      if (!more.empty()) std::memcpy(end(), more.data(), more.size_bytes());
      size_ += more.size();
    } else {
      append(more, [](const T& item) -> const T& { return item; });
    }
  }

  template <typename Others, typename Convert>
  [[gnu::always_inline]] void append(const Others& more, const Convert& convert) {
    make_room(more.size());
    T* next = end();
    for (const auto& item : more) new (next++) T(convert(item));
    size_ += more.size();
  }

  void append_copies(std::size_t count, T item) {
    make_room(count);
    std::uninitialized_fill_n(end(), count, item);
    size_ += count;
  }

  // Drops all but those from `from` up to `to`.
  void keep(std::size_t from, std::size_t to) {
    std::destroy(first_ + to, end());
    std::destroy(first_, first_ + from);
    first_ += from;
    dropped_ += from;
    capacity_ -= from;
    size_ = to - from;
  }

  // An empty array can show items that belong to another. Until it stops, it may only be read, and not destroyed.
  void borrow(std::span<T> items) {
    first_ = items.data();
    size_ = items.size();
  }
  void stop_borrowing() { borrow({inline_items(), 0}); }

 private:
  // Spares whoever takes an item's address a test.
  [[gnu::always_inline]] static T* not_null(T* item) {
    if (item == nullptr) __builtin_unreachable();
    return item;
  }

  T* inline_items() { return reinterpret_cast<T*>(room_.data()); }
  bool is_inline() { return first_ - dropped_ == inline_items(); }

  static void relocate(T* from, std::size_t count, T* to) {
    std::memcpy(static_cast<void*>(to), static_cast<void*>(from), count * sizeof(T));
  }

  [[gnu::always_inline]] void make_room(std::size_t more) {
    if (more > capacity_ - size_) [[unlikely]] {
      reallocate(size_ + std::max(size_, more));
    }
  }

  [[gnu::noinline]] void reallocate(std::size_t count) {
    memory::require(count, sizeof(T));
    T* const block = static_cast<T*>(memory::take(count * sizeof(T)));
    relocate(first_, size_, block);
    free_block();
    first_ = block;
    capacity_ = count;
    dropped_ = 0;
  }

  void free_block() {
    if (!is_inline()) memory::give_back(first_ - dropped_, (dropped_ + capacity_) * sizeof(T));
  }

  T* first_ = inline_items();
  std::size_t size_ = 0;
  std::size_t capacity_ = Inline;
  std::size_t dropped_ = 0;
  alignas(T) std::array<std::byte, Inline * sizeof(T)> room_;
};

}  // namespace llang::runtime

#pragma once

#include <memory>
#include <memory_resource>
#include <span>
#include <type_traits>
#include <utility>

#include "base/huge_pages.hpp"

namespace llang {

// Memory for the nodes of a tree: they lie close together, and are all freed at once, without recursion.
class Arena {
 public:
  template <typename T, typename... Arguments>
  T* make(Arguments&&... arguments) {
    static_assert(std::is_trivially_destructible_v<T>);
    return new (memory_->allocate(sizeof(T), alignof(T))) T(std::forward<Arguments>(arguments)...);
  }

  template <typename T>
  std::span<T> copy(std::span<const T> items) {
    static_assert(std::is_trivially_destructible_v<T>);
    if (items.empty()) return {};
    T* first = std::pmr::polymorphic_allocator<T>(memory_.get()).allocate(items.size());
    std::uninitialized_copy(items.begin(), items.end(), first);
    return {first, items.size()};
  }

  template <typename T>
  std::span<T> make_array(std::size_t size) {
    static_assert(std::is_trivially_destructible_v<T>);
    if (size == 0) return {};
    T* first = std::pmr::polymorphic_allocator<T>(memory_.get()).allocate(size);
    std::uninitialized_value_construct_n(first, size);
    return {first, size};
  }

 private:
  std::unique_ptr<std::pmr::monotonic_buffer_resource> memory_ =
      std::make_unique<std::pmr::monotonic_buffer_resource>(huge_page_memory());
};

}  // namespace llang

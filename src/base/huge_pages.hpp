#pragma once

#include <cstddef>
#include <memory_resource>

#include "platform/memory.hpp"

// Large blocks of memory, in huge pages where the system has them.
namespace llang {

template <typename Container>
void reserve_in_huge_pages(Container& container, std::size_t size) {
  container.reserve(size);
  platform::prefer_huge_pages(container.data(), container.capacity() * sizeof(*container.data()));
}

std::pmr::memory_resource* huge_page_memory();

}  // namespace llang

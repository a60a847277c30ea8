#pragma once

#include <cstddef>
#include <memory_resource>

// Touching fresh memory 4 KiB at a time takes longer than parsing what goes into it, so large blocks ask for huge
// pages.
namespace llang {

// It does nothing for a small block, or where the system has none.
void prefer_huge_pages(void* block, std::size_t bytes);

template <typename Container>
void reserve_in_huge_pages(Container& container, std::size_t size) {
  container.reserve(size);
  prefer_huge_pages(container.data(), container.capacity() * sizeof(*container.data()));
}

std::pmr::memory_resource* huge_page_memory();

}  // namespace llang

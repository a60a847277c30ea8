#pragma once

#include <cstddef>

namespace llang::platform {

inline constexpr std::size_t huge_page_bytes = std::size_t{2} << 20;

// Touching fresh memory 4 KiB at a time takes longer than parsing what goes into it. This does nothing for a small
// block, or where the system has no huge pages.
void prefer_huge_pages(void* block, std::size_t bytes);

}  // namespace llang::platform

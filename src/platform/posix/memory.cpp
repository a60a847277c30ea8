#include "platform/memory.hpp"

#include <sys/mman.h>

#include <memory>

namespace llang::platform {

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(huge_page_bytes, huge_page_bytes, block, bytes) != nullptr) {
    madvise(block, bytes - bytes % huge_page_bytes, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace llang::platform

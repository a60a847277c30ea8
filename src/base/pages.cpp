#include "base/pages.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <memory>

#include "base/limits.hpp"

namespace llang {
namespace {

constexpr std::size_t huge_page = 2 * limits::mebibyte;

class HugePageMemory : public std::pmr::memory_resource {
  static std::size_t alignment_for(std::size_t bytes, std::size_t wanted) {
    return bytes < huge_page ? wanted : std::max(wanted, huge_page);
  }

  void* do_allocate(std::size_t bytes, std::size_t alignment) override {
    void* const block = std::pmr::new_delete_resource()->allocate(bytes, alignment_for(bytes, alignment));
    prefer_huge_pages(block, bytes);
    return block;
  }

  void do_deallocate(void* block, std::size_t bytes, std::size_t alignment) override {
    std::pmr::new_delete_resource()->deallocate(block, bytes, alignment_for(bytes, alignment));
  }

  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }
};

}  // namespace

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(huge_page, huge_page, block, bytes) != nullptr) {
    madvise(block, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

std::pmr::memory_resource* huge_page_memory() {
  static HugePageMemory memory;
  return &memory;
}

}  // namespace llang

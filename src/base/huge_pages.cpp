#include "base/huge_pages.hpp"

#include <algorithm>
#include <memory>

namespace llang {
namespace {

class HugePageMemory : public std::pmr::memory_resource {
  static std::size_t alignment_for(std::size_t bytes, std::size_t wanted) {
    return bytes < platform::huge_page_bytes ? wanted : std::max(wanted, platform::huge_page_bytes);
  }

  void* do_allocate(std::size_t bytes, std::size_t alignment) override {
    void* const block = std::pmr::new_delete_resource()->allocate(bytes, alignment_for(bytes, alignment));
    platform::prefer_huge_pages(block, bytes);
    return block;
  }

  void do_deallocate(void* block, std::size_t bytes, std::size_t alignment) override {
    std::pmr::new_delete_resource()->deallocate(block, bytes, alignment_for(bytes, alignment));
  }

  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }
};

}  // namespace

std::pmr::memory_resource* huge_page_memory() {
  static HugePageMemory memory;
  return &memory;
}

}  // namespace llang

#include "runtime/values/memory.hpp"

#include "base/format.hpp"
#include "platform/memory.hpp"
#include "runtime/values/error.hpp"

namespace llang::runtime::memory {
namespace {

#ifdef __has_feature
#define LLANG_HAS_FEATURE(name) __has_feature(name)
#else
#define LLANG_HAS_FEATURE(name) 0
#endif

// GCC says so in the first way, and Clang in the second.
#if defined(__SANITIZE_ADDRESS__) || LLANG_HAS_FEATURE(address_sanitizer)
constexpr std::size_t most_free_blocks = 0;  // a recycled block would hide a use after free
#else
constexpr std::size_t most_free_blocks = 32'768;  // 8 MiB at worst, which is not on the account
#endif

}  // namespace

void refuse() {
  fail(format("values would need more memory than the limit of {}", byte_size(account.limit)),
       "raise the limit with {}", Setting::MaxMemory);
}

Scope::Scope() : outer_(std::exchange(account, {})) { free_lists.room = most_free_blocks; }

Scope::~Scope() {
  for (FreeLists::Block*& first : free_lists.by_size) {
    while (first != nullptr) ::operator delete(std::exchange(first, first->next));
  }
  free_lists.room = 0;
  account = outer_;
}

void* take_fresh(std::size_t bytes) {
  if (bytes <= FreeLists::largest) return ::operator new(FreeLists::size_class(bytes) * FreeLists::step);
  large_bytes_taken += bytes;
  void* const block = ::operator new(bytes);
  platform::prefer_huge_pages(block, bytes);
  return block;
}

}  // namespace llang::runtime::memory

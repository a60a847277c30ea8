#include "runtime/values/memory.hpp"

#include "base/format.hpp"
#include "platform/memory.hpp"
#include "runtime/values/error.hpp"

namespace llang::runtime::memory {
namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr std::size_t most_spares = 0;  // a recycled block would hide a use after free
#else
constexpr std::size_t most_spares = 32'768;  // 8 MiB at worst, which is not on the account
#endif

}  // namespace

void refuse() {
  fail(format("values would need more memory than the limit of {}", byte_size(account.limit)),
       "raise the limit with {}", Setting::MaxMemory);
}

Recycling::Recycling() : outer_(std::exchange(account, {})) { spares.room = most_spares; }

Recycling::~Recycling() {
  for (Spares::Block*& first : spares.by_grains) {
    while (first != nullptr) ::operator delete(std::exchange(first, first->next));
  }
  spares.room = 0;
  account = outer_;
}

void* take_fresh(std::size_t bytes) {
  if (bytes <= Spares::largest) return ::operator new(Spares::grains(bytes) * Spares::grain);
  void* const block = ::operator new(bytes);
  platform::prefer_huge_pages(block, bytes);
  return block;
}

}  // namespace llang::runtime::memory

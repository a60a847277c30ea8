#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

// The account of memory held by values. It is charged first, so a value that is too large is never made. It is
// thread-local since an allocator with state would add a word to every list and text.
namespace llang::runtime::memory {

struct Account {
  std::uint64_t held = 0;
  std::uint64_t limit = UINT64_MAX;
};
inline thread_local constinit Account account;

// What the allocator itself takes for each block.
inline constexpr std::size_t overhead = 16;

[[noreturn, gnu::cold]] void refuse();

// The arguments are held before the limit is set, so they may be past it.
inline std::uint64_t room() { return account.held < account.limit ? account.limit - account.held : 0; }

// Fails unless that many things of that size would fit.
inline void require(std::uint64_t count, std::size_t size) {
  if (count > room() / size) refuse();
}

inline void charge(std::size_t bytes) {
  require(bytes + overhead, 1);
  account.held += bytes + overhead;
}

inline void refund(std::size_t bytes) { account.held -= bytes + overhead; }

// Small blocks that were given back, by size. Programs make and drop little lists and texts all the time.
struct FreeLists {
  static constexpr std::size_t step = 16;
  static constexpr std::size_t largest = 256;

  struct Block {
    Block* next;
  };

  static constexpr std::size_t size_class(std::size_t bytes) { return (bytes + step - 1) / step; }

  std::array<Block*, largest / step + 1> by_size{};
  std::size_t room = 0;  // for so many more blocks
};
inline thread_local constinit FreeLists free_lists;

// A fresh account is open, and free lists are kept, for as long as one of these lives.
class Scope {
 public:
  Scope();
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope();

 private:
  Account outer_;  // of a run whose host has started this one
};

// The bytes of all the blocks so far that were too large to recycle. Tests tell by it how much is copied.
inline thread_local constinit std::uint64_t large_bytes_taken = 0;

void* take_fresh(std::size_t bytes);

inline void* take(std::size_t bytes) {
  charge(bytes);
  if (bytes > FreeLists::largest || free_lists.by_size[FreeLists::size_class(bytes)] == nullptr)
    return take_fresh(bytes);
  FreeLists::Block*& first = free_lists.by_size[FreeLists::size_class(bytes)];
  ++free_lists.room;
  return std::exchange(first, first->next);
}

inline void give_back(void* block, std::size_t bytes) {
  refund(bytes);
  if (bytes > FreeLists::largest || bytes == 0 || free_lists.room == 0) return ::operator delete(block);
  FreeLists::Block*& first = free_lists.by_size[FreeLists::size_class(bytes)];
  --free_lists.room;
  first = new (block) FreeLists::Block{first};
}

template <typename T>
struct Allocator {
  using value_type = T;

  Allocator() = default;
  template <typename Other>
  explicit Allocator(const Allocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) { return static_cast<T*>(take(count * sizeof(T))); }
  void deallocate(T* block, std::size_t count) { give_back(block, count * sizeof(T)); }

  bool operator==(const Allocator&) const = default;
};

template <typename T>
using Vector = std::vector<T, Allocator<T>>;

}  // namespace llang::runtime::memory

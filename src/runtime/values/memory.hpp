#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

// The account of memory held by values. It is charged first, so a value that is too large is never made.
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
struct Spares {
  static constexpr std::size_t grain = 16;
  static constexpr std::size_t largest = 256;

  struct Block {
    Block* next;
  };

  static constexpr std::size_t grains(std::size_t bytes) { return (bytes + grain - 1) / grain; }

  std::array<Block*, largest / grain + 1> by_grains{};
  std::size_t room = 0;  // for so many more blocks
};
inline thread_local constinit Spares spares;

// A fresh account is open, and spares are kept, for as long as one of these lives.
class Recycling {
 public:
  Recycling();
  Recycling(const Recycling&) = delete;
  Recycling& operator=(const Recycling&) = delete;
  ~Recycling();

 private:
  Account outer_;  // of a run whose host has started this one
};

void* take_fresh(std::size_t bytes);

inline void* take(std::size_t bytes) {
  charge(bytes);
  if (bytes > Spares::largest || spares.by_grains[Spares::grains(bytes)] == nullptr) return take_fresh(bytes);
  Spares::Block*& first = spares.by_grains[Spares::grains(bytes)];
  ++spares.room;
  return std::exchange(first, first->next);
}

inline void give_back(void* block, std::size_t bytes) {
  refund(bytes);
  if (bytes > Spares::largest || bytes == 0 || spares.room == 0) return ::operator delete(block);
  Spares::Block*& first = spares.by_grains[Spares::grains(bytes)];
  --spares.room;
  first = new (block) Spares::Block{first};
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

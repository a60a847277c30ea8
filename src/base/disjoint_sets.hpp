#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace llang {

// Union-find over the numbers below a count. Unions can be undone, so paths are not compressed.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parents_(count), sizes_(count, 1) {
    std::iota(parents_.begin(), parents_.end(), 0U);
  }

  [[nodiscard]] std::uint32_t find(std::uint32_t member) const {
    while (parents_[member] != member) member = parents_[member];
    return member;
  }

  // How many members its set has.
  [[nodiscard]] std::uint32_t size_of(std::uint32_t member) const { return sizes_[find(member)]; }

  void unite(std::uint32_t one, std::uint32_t other) {
    one = find(one);
    other = find(other);
    if (one == other) return;
    if (sizes_[one] < sizes_[other]) std::swap(one, other);
    parents_[other] = one;
    sizes_[one] += sizes_[other];
    absorbed_.push_back(other);
  }

  // How many unions have joined two sets.
  [[nodiscard]] std::size_t unions() const { return absorbed_.size(); }

  // Undoes the latest unions, until so many are left.
  void roll_back(std::size_t count) {
    for (; absorbed_.size() > count; absorbed_.pop_back()) {
      const std::uint32_t root = absorbed_.back();
      sizes_[parents_[root]] -= sizes_[root];
      parents_[root] = root;
    }
  }

 private:
  std::vector<std::uint32_t> parents_;
  std::vector<std::uint32_t> sizes_;
  std::vector<std::uint32_t> absorbed_;
};

}  // namespace llang

#pragma once

#include <cstdint>
#include <map>
#include <vector>

namespace llang::inspect {

// Groups of items, in the order of their first.
template <typename Key, typename Item = std::uint32_t>
class Groups {
 public:
  void add(const Key& key, const Item& item) {
    const auto [entry, is_new] = indices_.try_emplace(key, groups_.size());
    if (is_new) groups_.emplace_back();
    groups_[entry->second].push_back(item);
  }
  [[nodiscard]] const std::vector<std::vector<Item>>& all() const { return groups_; }

 private:
  std::map<Key, std::size_t> indices_;
  std::vector<std::vector<Item>> groups_;
};

}  // namespace llang::inspect

#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace llang {

// Numbers strings from 0, in the order in which they are first seen.
class Interner {
 public:
  Interner() = default;
  Interner(const Interner&) = delete;
  Interner(Interner&&) = default;
  Interner& operator=(const Interner&) = delete;
  Interner& operator=(Interner&&) = default;
  ~Interner() = default;

  std::uint32_t intern(std::string_view text);
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view text) const;

  const std::string& operator[](std::uint32_t id) const { return texts_[id]; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(texts_.size()); }

 private:
  struct Slot {
    const std::string* text = nullptr;
    std::uint32_t hash = 0;
    std::uint32_t id = 0;
  };

  [[nodiscard]] std::size_t slot_for(std::string_view text, std::uint32_t hash) const;
  void grow();

  std::deque<std::string> texts_;  // a deque never moves what the slots point to
  // Every part line is looked up here. A flat table spares it std::unordered_map's division and chain of pointers.
  std::vector<Slot> slots_;
};

}  // namespace llang

#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <unordered_map>

#include "draw/shape.hpp"

namespace llang::draw {

// A stance is one shape in one turn. Parts that share it differ only in where they are, and in colour.
struct Stance {
  explicit Stance(const Part& part) : shape(part.shape), is_solid(draw::is_solid(part.colour)) {
    // Adding zero makes minus zero plain.
    for (std::size_t entry = 0; entry < turn.size(); ++entry)
      turn[entry] = std::bit_cast<std::uint32_t>(static_cast<float>(part.placement.rotation[entry]) + 0.0F);
  }
  bool operator==(const Stance&) const = default;

  const Shape* shape;
  bool is_solid;
  std::array<std::uint32_t, 9> turn{};
};

struct StanceHash {
  std::size_t operator()(const Stance& stance) const {
    std::uint64_t hash = std::hash<const Shape*>()(stance.shape);
    for (const std::uint32_t entry : stance.turn) hash = (std::rotl(hash, 23) + entry) * 0x9E3779B97F4A7C15;
    return static_cast<std::size_t>(hash ^ hash >> 32U);
  }
};

template <typename Value>
using ByStance = std::unordered_map<Stance, Value, StanceHash>;

}  // namespace llang::draw

#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

// Shares out a model's kinds of part among a program's words. A kind can play only one role.
namespace llang::disguise {

struct Role {
  std::size_t copies = 0;
  bool needs_one_kind = false;      // as a variable does
  std::optional<std::size_t> kind;  // the only one that can play it, as with a literal
};

struct Cast {
  std::vector<std::size_t> kinds;
  std::size_t missing = 0;  // the copies that they fall short by
};

// One cast for each role. `stock` holds the copies of each kind.
std::vector<Cast> cast_roles(std::span<const Role> roles, std::span<const std::size_t> stock);
std::size_t count_missing(std::span<const Cast> casts);

}  // namespace llang::disguise

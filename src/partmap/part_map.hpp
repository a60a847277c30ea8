#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "partmap/facts.hpp"
#include "partmap/token.hpp"

namespace llang::partmap {

struct Glyph {
  std::string number;
  int lower = 0;             // in LDraw units
  bool is_stand_in = false;  // the character has no part of its own
};

// What parts mean, and which parts show characters: the built-in maps, with the user's laid over them.
class PartMap {
 public:
  void overlay(std::string_view json, const std::string& path);

  // The one number under which a part is known, whichever way its name is spelt.
  [[nodiscard]] std::string number(std::string_view name) const;
  [[nodiscard]] Meaning meaning(std::string_view name) const;
  // Whether it is a token even without a toolbox.
  [[nodiscard]] bool is_core_token(std::string_view name) const;

  // The number that Studio has for the part, which is mostly its own. Nothing if Studio lacks the part.
  [[nodiscard]] std::optional<std::string> studio_number(std::string_view number) const;
  // The number in files of a token that BrickLink's catalogue numbers otherwise.
  [[nodiscard]] std::optional<std::string> from_bricklink(const std::string& number) const;

  // What the parts mean that this one is easily taken for.
  [[nodiscard]] std::vector<Meaning> near_misses(std::string_view name) const;

  // The numbers that mean a fixed token or a character, the one to build with first.
  [[nodiscard]] std::vector<std::string> parts(Token fixed) const;
  [[nodiscard]] std::vector<std::string> parts(char32_t character) const;
  // The smiley, in its moulds.
  [[nodiscard]] std::vector<std::string> argument_heads() const;
  // Official heads, to give to names.
  [[nodiscard]] std::vector<std::string> spare_heads() const;
  // The characters that parts can spell, in order.
  [[nodiscard]] std::u32string characters() const;

  // "turntable"
  [[nodiscard]] std::string name(Token fixed) const;
  // "the turntable (3680c02)"
  [[nodiscard]] std::string describe(Token fixed) const;

  // Nothing for a space.
  [[nodiscard]] std::optional<Glyph> glyph(char32_t character) const;
  // 0xRRGGBB
  [[nodiscard]] std::optional<std::int32_t> colour_value(std::int32_t code) const;

 private:
  [[nodiscard]] std::optional<std::string_view> fact(std::string_view section, std::string_view key) const;
  [[nodiscard]] std::vector<std::string> spellings(std::string_view key, const Meaning& wanted) const;

  Facts overlaid_;
};

}  // namespace llang::partmap

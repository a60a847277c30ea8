#pragma once

#include <compare>
#include <string>
#include <vector>

#include "partmap/part_map.hpp"
#include "syntax/tree.hpp"

// A program spelt out word by word, before any part is chosen for a word.
namespace llang::build {

struct Symbol {
  // Beside the fixed tokens: Character, Head, Submodel, and Ordinary for a literal.
  partmap::Token token = partmap::Token::Null;
  // The character, or the index of the variable, the sheet or the literal.
  std::uint32_t value = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied comparison with 0 for a pointer's
  friend auto operator<=>(const Symbol&, const Symbol&) = default;
};

// The main model or a submodel.
struct Sheet {
  std::string name;
  std::vector<std::vector<Symbol>> steps;
  bool is_row = false;  // it holds a value, not commands
};

struct Script {
  syntax::Program meaning;    // the tree that the sheets must parse to
  std::vector<Sheet> sheets;  // the main model first
  bool has_toolbox = false;
};

// What the parts at hand allow.
struct Means {
  std::vector<bool> has_literal;  // by Program::parts; what is missing is spelt with part(...)
  std::vector<bool> has_smiley;   // by Program::variables; what is missing is read from args()
  bool can_repeat_submodels = true;
};

// Stays within core L if it can. No submodel in the result contains itself.
Script write_script(const syntax::Program& program, const partmap::PartMap& map, const Means& means);

}  // namespace llang::build

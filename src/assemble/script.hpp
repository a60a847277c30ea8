#pragma once

#include <compare>
#include <map>
#include <string>
#include <vector>

#include "partmap/part_map.hpp"
#include "tree/tree.hpp"

// A script is a program as the sequence of its tokens, before a part is chosen for any of them. `build` then takes the
// usual part for each token, and `disguise` whatever parts a model has.
//
// It is written from the tree of rewrite.hpp, and adds what the grammar needs to read that tree back: brackets, and
// nulls between values that would merge. Core L has no bracket parts, so there a submodel is the brackets:
//
//   x = 1 - (y + 2)        main:     head x, clip, "1", minus, submodel 1
//   print 1 2                        print, "1", null, "2"
//                          value-1:  head y, plus, "2"
namespace llang::assemble {

struct Symbol {
  // Beside the fixed tokens: Character, Head, Submodel, and Ordinary for a literal.
  partmap::Token token = partmap::Token::Null;
  // The character, or the index of the variable, the submodel or the literal.
  std::uint32_t value = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied comparison with 0 for a pointer's
  friend auto operator<=>(const Symbol&, const Symbol&) = default;
};

// The main model or a submodel.
struct SubmodelWords {
  std::string name;
  std::vector<std::vector<Symbol>> steps;
  bool is_row = false;  // it holds a value, not commands
};

struct Script {
  tree::Program tree;                    // the tree that the submodels must parse to
  std::vector<SubmodelWords> submodels;  // the main model first
  bool has_toolbox = false;
  // By the position of a command: the index of its submodel here, and its step there, counted from 1.
  std::map<tree::Position, std::pair<std::uint32_t, std::uint32_t>> steps;
};

// What the parts at hand allow.
struct Constraints {
  std::vector<bool> has_literal;  // by Program::parts; what is missing is spelt with part(...)
  std::vector<bool> has_smiley;   // by Program::variables; what is missing is read from args()
  bool can_repeat_submodels = true;
};

// Stays within core L if it can. No submodel in the result contains itself.
Script write_script(const tree::Program& program, const partmap::PartMap& map, const Constraints& constraints);

}  // namespace llang::assemble

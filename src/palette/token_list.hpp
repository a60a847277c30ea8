#pragma once

#include <span>
#include <string>
#include <vector>

#include "partmap/part_map.hpp"
#include "parts/catalogue.hpp"

// Which part means what.
namespace llang::palette {

struct TokenEntry {
  partmap::Meaning meaning;
  std::string word;  // as in a step shown in words
  std::string name;  // of the part
  std::string does;
  std::vector<std::string> numbers;  // the one to build with first
};

// Every token: those of core L, its characters, then those of the toolbox.
std::vector<TokenEntry> list_tokens(const partmap::PartMap& map);

struct TokenSearch {
  std::string remark;  // what the word means as a part number, if it is one
  std::vector<TokenEntry> entries;
};

// Looks for a meaning, a plain name or a part number. Throws a Failure if the word is none of them.
TokenSearch find_tokens(const std::string& word, const partmap::PartMap& map);

std::string token_table(std::span<const TokenEntry> entries);

// A model with one part for each entry, and a choice of heads. It starts with a stop sign, so it is an empty program.
std::string palette(std::span<const TokenEntry> entries, const partmap::PartMap& map, parts::Catalogue& catalogue);

}  // namespace llang::palette

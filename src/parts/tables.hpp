#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

// The text files in partmaps/ that this stage reads. They are compiled in, and parsed on first use.
namespace llang::parts {

enum class Table : std::uint8_t { Colours, PartColours, RegularParts, ShopNumbers };

// Its lines that are no comments. With a kind, those that start with that word, and without it.
std::vector<std::string_view> rows_of(Table table, std::string_view kind = {});

// In a table whose rows are sorted: the rest of the row that starts with these two words. It parses nothing else.
std::optional<std::string_view> find_row(Table table, std::string_view kind, std::string_view key);

// Takes the first word off a row; 0 if it is no number.
int take_integer(std::string_view& row, int base = 10);

}  // namespace llang::parts

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// The numbers that LDraw and the shops have for parts, from partmaps/shop-numbers.txt. LDraw's are as
// partmap::plain_number gives them.
namespace llang::parts {

enum class Shop : std::uint8_t { BrickLink, Rebrickable };

std::string_view name_of(Shop shop);

// Whether LDraw's official library had such a part when the table was made.
bool is_official(std::string_view number);
// The same, by the name that a part line gives.
bool is_official_file(std::string_view name);
// The number that a former or a second one leads to, which may in turn be a former one.
std::optional<std::string_view> next_number(std::string_view number);
// Whoever follows them stops here, so that a circle in a library ends.
inline constexpr int most_renumberings = 5;

// Nothing unless the shop is known to list the part. It has only small letters, digits and hyphens.
std::optional<std::string> shop_number(Shop shop, std::string_view number);
// The same, for a part that is named by BrickLink's number.
std::optional<std::string> shop_number_by_bricklinks(Shop shop, std::string_view bricklink_number);

}  // namespace llang::parts

#include "base/unicode.hpp"

#include "support/catch.hpp"

TEST_CASE("lower case is Unicode's, on every system") {
  CHECK(llang::to_lower("AZ@[ ÀÞ×ß ĀāĲ İŸǅ ΑΩΣ ЀЯѠ ẞⅧⒶＡ 𐐀𞤡 字") ==
        "az@[ àþ×ß āāĳ iÿǆ αωσ ѐяѡ ßⅷⓐａ 𐐨𞥃 字");
}

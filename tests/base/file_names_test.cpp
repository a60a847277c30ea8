#include "base/file_names.hpp"

#include <string>

#include "support/catch.hpp"

namespace llang::test {

TEST_CASE("a path is cut into its folder, name and extension") {
  const auto pieces = [](std::string_view path) {
    const std::string_view name = file_name_of(path);
    return std::string(folder_of(path))
        .append("|")
        .append(without_extension(name))
        .append("|")
        .append(extension_of(name));
  };
  CHECK(pieces("sets/old/ship.v2.ldr") == "sets/old/|ship.v2|.ldr");
  CHECK(pieces("v1.2/ship") == "v1.2/|ship|");
  CHECK(pieces("/.l") == "/||.l");
  CHECK(pieces("sets/") == "sets/||");
  CHECK(pieces("") == "||");
  CHECK(pieces("s\\3001s01.dat") == "|s\\3001s01|.dat");
  CHECK(std::string(file_name_after_any_slash("parts/s\\3001s01.dat")) == "3001s01.dat");
}

}  // namespace llang::test

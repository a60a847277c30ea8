#include "ldraw/library/library.hpp"

#include "ldraw/zip/zip_writer.hpp"
#include "support/catch.hpp"
#include "support/memory_files.hpp"

namespace llang::test {
namespace {

std::vector<ldraw::ZipEntry> library_files() {
  return {{"ldraw/LDConfig.ldr", "0 !COLOUR Red CODE 4 VALUE #B40000 EDGE #333333\r\n"},
          {"ldraw/PARTS/3001.DAT", "0 Brick  2 x  4\r\n0 !KEYWORDS wall, caf\xE9\r\n0 !KEYWORDS set 1\r\n1 16 ...\r\n"},
          {"ldraw/PARTS/S/3001s01.dat", "0 ~Side\n"},
          {"ldraw/PARTS/textures/dot.png", "\x89PNG"},
          {"ldraw/p/48/4-4cyli.dat", "0 Cylinder\n"},
          {"ldraw/UnOfficial/parts/3001.dat", "0 Older\n"},
          {"ldraw/UnOfficial/parts/bl_1.dat", "0 FILE bl_1.dat\n0 Studio's own\n"},
          {"ldraw/models/car.dat", "0 A model\n"}};
}

}  // namespace

TEST_CASE("a parts library is a folder or a zip") {
  MemoryFiles files{{"complete.zip", ldraw::make_zip(library_files())}};
  for (const ldraw::ZipEntry& entry : library_files()) files.contents["home/" + entry.name] = entry.bytes;
  ldraw::Library library(files, GENERATE("complete.zip", "home/ldraw", "home/ldraw/", "home"));
  CHECK(files.reads.size() <= 1);

  CHECK(library.part_names() == std::vector<std::string>{"3001.dat", "bl_1.dat"});
  CHECK(library.title("3001.dat") == "Brick 2 x 4");
  CHECK(library.title("bl_1.dat") == "Studio's own");
  CHECK(library.text("3001.dat").value().find("café") != std::string::npos);
  CHECK(library.text("s\\3001S01.dat") == "0 ~Side\n");
  CHECK(library.has("48/4-4cyli.dat"));
  CHECK(library.texture("dot.png") == "\x89PNG");
  CHECK(library.colours().starts_with("0 !COLOUR Red"));
  CHECK(!library.is_declared_subset());
  for (const char* const name : {"car.dat", "../models/car.dat", "3002.dat", "s"}) {
    CHECK(!library.has(name));
    CHECK(library.title(name).empty());
  }
}

TEST_CASE("what is no parts library is refused") {
  const std::vector<ldraw::ZipEntry> save{{"model.ldr", "0\n"}};
  MemoryFiles files{{"notes.txt", "text"}, {"save.io", ldraw::make_zip(save)}, {"models/car.ldr", "0\n"}};
  CHECK_THROWS_AS(ldraw::Library(files, GENERATE("notes.txt", "save.io", "models", "nowhere")), Failure);
}

}  // namespace llang::test

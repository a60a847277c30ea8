#include "support/shapes.hpp"

#include "base/format.hpp"

namespace llang::test {

MadeUpLibrary::MadeUpLibrary() {
  add("cube",
      "4 16 -1 -1 -1 1 -1 -1 1 -1 1 -1 -1 1\n4 16 -1 1 1 1 1 1 1 1 -1 -1 1 -1\n"
      "4 16 -1 1 -1 1 1 -1 1 -1 -1 -1 -1 -1\n4 16 -1 -1 1 1 -1 1 1 1 1 -1 1 1\n"
      "4 16 -1 -1 -1 -1 -1 1 -1 1 1 -1 1 -1\n4 16 1 1 -1 1 1 1 1 -1 1 1 -1 -1\n");
  add("stud", block_line({-6, -4, -6}, {6, 0, 6}));
}

void MadeUpLibrary::add(const std::string& number, const std::string& lines, const std::string& title) {
  files.contents["ldraw/parts/" + number + ".dat"] = format("0 {}\n0 BFC CERTIFY CCW\n{}", title, lines);
}

ldraw::Library* MadeUpLibrary::library() {
  if (!library_) library_ = std::make_unique<ldraw::Library>(files, "ldraw");
  return library_.get();
}

std::string block_line(const ldraw::Vector& least, const ldraw::Vector& most) {
  const geometry::Box box{least, most};
  const ldraw::Vector middle = box.middle();
  return format("1 16 {} {} {} {} 0 0 0 {} 0 0 0 {} cube.dat\n", middle[0], middle[1], middle[2], box.extent(0) / 2,
                box.extent(1) / 2, box.extent(2) / 2);
}

std::string upright_line(const std::string& number, const ldraw::Vector& at) {
  return format("1 16 {} {} {} 1 0 0 0 1 0 0 0 1 {}.dat\n", at[0], at[1], at[2], number);
}

}  // namespace llang::test

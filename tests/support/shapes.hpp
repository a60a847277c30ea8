#pragma once

#include <memory>
#include <string>

#include "geometry/meshes.hpp"
#include "ldraw/library/library.hpp"
#include "support/memory_files.hpp"

namespace llang::test {

// A parts library of made-up parts. It starts with cube.dat, which reaches 1 from its middle, and a square stud.dat.
class MadeUpLibrary {
 public:
  MadeUpLibrary();

  // A certified part with these lines, before the library is first used.
  void add(const std::string& number, const std::string& lines, const std::string& title = "Thing");
  ldraw::Library* library();
  const geometry::Mesh& mesh(const std::string& number) { return meshes.mesh({number + ".dat"}); }

  MemoryFiles files;
  geometry::Meshes meshes{[this] { return library(); }};

 private:
  std::unique_ptr<ldraw::Library> library_;
};

// The line that places a solid block between these corners.
std::string block_line(const ldraw::Vector& least, const ldraw::Vector& most);
// The line that places that part upright.
std::string upright_line(const std::string& number, const ldraw::Vector& at = {});

}  // namespace llang::test

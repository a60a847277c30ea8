#pragma once

#include <map>
#include <optional>
#include <vector>

#include "instructions/steps/assemblies.hpp"

namespace llang::instructions {

// A flat picture of small parts, on one level and in several colours. It is built in squares, seen from above.
struct Mosaic {
  static constexpr int square_side = 16;

  // In studs, from the far left corner, which is the top left of the picture.
  struct Studs {
    int column = 0;
    int row = 0;
    int columns = 0;
    int rows = 0;
  };
  struct Square {
    int column = 0;  // counted in squares
    int row = 0;
    Indices units;  // those whose top left stud lies in it
  };

  double left = 0;  // its x and its z in the assembly
  double back = 0;
  int columns = 0;
  int rows = 0;
  Studs whole;                           // the model, whose backing may reach further than the picture
  std::vector<Square> squares;           // row by row; none is empty
  std::map<std::uint32_t, Studs> studs;  // of each of their units
  Indices on_top;                        // such as a frame. All other units are its backing.
  // The number of each lot in the key. Lots of one colour share it, as long as their sizes tell them apart.
  std::map<std::uint32_t, std::uint32_t> key;
};

std::optional<Mosaic> find_mosaic(const Assembly& assembly, const std::vector<inventory::Lot>& lots,
                                  ldraw::Model& model, parts::Catalogue& catalogue);

}  // namespace llang::instructions

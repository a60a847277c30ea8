#include "geometry/mesh.hpp"

namespace llang::geometry {

std::string_view in_words(Flaw flaw) {
  switch (flaw) {
    case Flaw::None: break;
    case Flaw::NoLibrary: return "there is no parts library";
    case Flaw::Missing: return "not in the parts library";
    case Flaw::MissingSubfile: return "a subfile is not in the parts library";
    case Flaw::Damaged: return "a file of the part is empty or damaged";
    case Flaw::Circular: return "a file of the part contains itself";
    case Flaw::TooLarge: return "the shape is too large";
    case Flaw::NoArea: return "the shape has no surface";
  }
  return {};
}

}  // namespace llang::geometry

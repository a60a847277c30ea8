#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "statics/peel.hpp"
#include "statics/seams.hpp"
#include "statics/structure.hpp"

// The equations that keep every body still:  A forces = weights + stress x grips,  with no force below 0.
//
// A body has one row, for the upward forces on it. A seam has two, for the sideways forces along x and z. A body's
// moments need no rows: an upward force of 1 that is d from its centre is met by sideways forces of d / h on its lowest
// and its highest face, which are h apart, and those go into their seams' rows. Each face between them can take any
// sideways force, which those two balance like the ends of a lever. A body with fewer than two faces has rows for its
// moments.
namespace llang::statics {

// What a force of 1 adds to a row. That is linear in the place where it acts.
struct Term {
  std::uint32_t row = 0;
  double at_centre = 0;
  Point slope;
};

// Columns of A that share their terms: one for each corner.
struct Bearing {
  std::uint32_t first_term = 0;
  std::uint32_t term_count = 0;
  std::span<const Point> corners;
};

struct Equilibrium {
  [[nodiscard]] std::span<const Term> terms_of(const Bearing& bearing) const {
    return std::span(terms).subspan(bearing.first_term, bearing.term_count);
  }

  std::vector<Term> terms;        // no bearing has two for one row
  std::vector<Bearing> bearings;  // first the core's joints, in their order, and then the sideways forces
  std::vector<double> weights;    // for each row
  std::vector<double> grips;      // for each row
};

// It refers to the structure's outlines.
Equilibrium equilibrium_of(const Structure& structure, const Seams& seams, const Core& core);

}  // namespace llang::statics

#pragma once

#include "draw/shape.hpp"
#include "parts/regular_parts.hpp"

// Shapes for the parts that no library gives.
namespace llang::draw {

// With its studs, but solid beneath. A slope is a staircase.
Shape stand_in_for(const parts::RegularPart& part);
Shape stand_in_for(const geometry::Box& box);

}  // namespace llang::draw

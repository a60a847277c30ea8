#pragma once

#include <memory>
#include <optional>

#include "ldraw/document.hpp"

// Studio has codes of its own for a few of LDraw's colours: see partmaps/studio-colours.txt. They are exchanged as a
// file is read and as a save is written, so nothing in between meets them. A code that the file defines in a
// "0 !COLOUR" line means what that says, and stays.
namespace llang::ldraw {

// Nothing for a code that is not Studio's own.
std::optional<Colour> ldraw_colour_for(Colour studio_code);

std::unique_ptr<Document> with_ldraw_colours(std::unique_ptr<Document> document);
std::unique_ptr<Document> with_studio_colours(const Document& document);

}  // namespace llang::ldraw

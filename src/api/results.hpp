#pragma once

#include <memory>
#include <set>
#include <string>

#include "ldraw/library/library.hpp"
#include "ldraw/model.hpp"
#include "partmap/part_map.hpp"

// What is made of a command's model, once that is whole.
namespace llang::api {

// The parts that the file names, at any depth, and does not embed.
std::set<std::string> library_parts(const ldraw::Document& document);
// Those of them that this library lacks.
std::set<std::string> missing_parts(ldraw::Model& result, const ldraw::Library& library);

Diagnostic no_parts(Place place = {});

struct StudioSave {
  std::string bytes;
  Diagnostics warnings;
};

// The model as Studio opens it. A part that Studio has under another number gets that number; one that it lacks
// travels in the save as a custom part. `library` may be null.
StudioSave studio_save(std::shared_ptr<ldraw::Model> model, std::string thumbnail, const partmap::PartMap& map,
                       ldraw::Library* library);

}  // namespace llang::api

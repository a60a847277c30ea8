#pragma once

#include <map>
#include <string>

#include "ldraw/model.hpp"

namespace llang::ldraw {

// The bytes of a Studio save of a model that needs no other file, laid out as Studio's own saves are:
//
//   model.ldr                 the main model and its submodels, with a byte-order mark and CRLF
//   CustomParts/NAME.dat      each embedded part; subparts go in s/s/, and primitives in p/
//   thumbnail.png             what Studio shows among its recent files, unless `thumbnail` is empty
//   errorPartList.err, .info  the parts that Studio could not find, which are none; a version and the number of parts
//
// `new_names` are those that Studio has for library parts, by their name_key.
std::string studio_save(Model& model, const std::map<std::string, std::string>& new_names, std::string thumbnail);

}  // namespace llang::ldraw

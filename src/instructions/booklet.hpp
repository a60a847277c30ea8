#pragma once

#include <map>
#include <string>

#include "llang/drawing_options.hpp"
#include "llang/host.hpp"
#include "parts/catalogue.hpp"

namespace llang::instructions {

// What the steps of a program say in the text form, by submodel and by step from 1. The main model's name is empty.
using Statements = std::map<std::pair<std::string, std::uint32_t>, std::string>;

struct Booklet {
  std::string pdf;
  Diagnostics warnings;
};

// `statements` is empty unless the model is a program. Throws a Failure if the model cannot be read to its end, has no
// parts, or is past a limit.
Booklet make_booklet(ldraw::Model& model, const Statements& statements, parts::Catalogue& catalogue, Host& host,
                     const DrawingOptions& options);

}  // namespace llang::instructions

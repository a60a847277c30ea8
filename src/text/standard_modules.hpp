#pragma once

#include "text/source_files.hpp"

// The files of modules/, which the build compiles in.
namespace llang::text {

// Its source. Throws a TextError, at that place, if there is none of this name.
std::string_view standard_module(const std::string& name, const char* at);

// Takes out of the standard modules each def that nothing names, so that a built program has no bricks for it.
void drop_unused_definitions(SourceFiles& files);

}  // namespace llang::text

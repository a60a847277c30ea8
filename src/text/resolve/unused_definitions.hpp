#pragma once

#include "text/parse/source_files.hpp"

namespace llang::text {

// Takes out of the standard modules each def that nothing names, so that a built program has no bricks for it, and the
// program may use its name. That decides which names there are, so it comes before resolve() and goes by spelling.
void drop_unused_definitions(SourceFiles& files);

}  // namespace llang::text

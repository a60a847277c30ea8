#pragma once

#include "base/limits.hpp"
#include "llang/host.hpp"
#include "llang/run_options.hpp"
#include "partmap/part_map.hpp"
#include "parts/catalogue.hpp"
#include "tree/tree.hpp"

namespace llang::runtime {

// Runs a program; it needs a deep stack. An error or an interrupt is thrown as a Failure, once the output is whole.
void run(const tree::Program& program, const partmap::PartMap& map, parts::Catalogue& catalogue,
         const RunOptions& options, Host& host);

}  // namespace llang::runtime

#pragma once

#include "text/resolve/resolution.hpp"

// The steps of resolve(), in their order. Only the first walks the phrases; the others go over its list of uses.
namespace llang::text {

Resolution bind_names(const SourceFiles& files, TextErrors& errors);
void find_builtins(Resolution& names);
void find_captures(Resolution& names);
void find_hoisted(Resolution& names);
// For each name that two files define.
void add_clashes(const Resolution& names, const TextSource& source, TextErrors& errors);

}  // namespace llang::text

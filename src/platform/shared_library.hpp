#pragma once

namespace llang::platform {

// The address of a symbol in a library, which is loaded on first use and then stays; null if either is missing. Only a
// build that uses Linux's shared libzip or Little CMS has this.
void* find_symbol(const char* library, const char* name);

}  // namespace llang::platform

#pragma once

#include <cstdint>
#include <string>

namespace llang::testing {

// A well-formed program in the text form, drawn from the whole language; the same for the same seed. It ends by itself
// within milliseconds, now and then with a run-time error, and prints its variables last. It rolls dice, so give the
// run a seed too.
std::string random_program(std::uint64_t seed);
// The same, but about long lists, records and texts that are shared, passed on, changed and put back. It prints only
// some of them, so that the others have a last use.
std::string random_sharing_program(std::uint64_t seed);

}  // namespace llang::testing

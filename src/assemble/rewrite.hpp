#pragma once

#include "assemble/script.hpp"

namespace llang::assemble {

// Not every tree can be laid out in bricks. An editor cannot open a submodel that contains itself, a disguise cannot
// use one twice without doubling its parts, and a literal or a character may have no part that stands for it. So the
// tree is first rewritten into one that does the same without these: such a submodel becomes a function, and such a
// value a call.
//
//   submodel count {                 def count() {
//     n = n - 1                        n = n - 1
//     if n > 0 then run count          if n > 0 then count()
//   }                                }
//   run count                        count()
//   print <3069bp01>                 print part("3069bp01")        the envelope itself would mean "print"
//
// The result needs only brackets and separators to be spelt. Variables and literals keep their indexes. Of source
// positions, only those of the program's own commands are kept.
tree::Program rewrite_for_bricks(const tree::Program& program, const partmap::PartMap& map,
                                 const Constraints& constraints, bool has_toolbox);

}  // namespace llang::assemble

#pragma once

#include "base/arena.hpp"
#include "runtime/lowering/nodes.hpp"
#include "runtime/specialise/term.hpp"

namespace llang::runtime {

// Picks, for each use of a term, the node that is specialised on its shape. Each passes on to `general`, which must do
// the same job, whenever its fast path misses.
class Specialiser {
 public:
  explicit Specialiser(Arena& arena) : arena_(&arena) {}

  const FastNode* inner(const Term& term);
  const Node* value(const Term& term, const Node* general);
  const Node* branch(const Term& condition, const Node* then, const Node* otherwise, const Node* general);
  const Node* assignment(Value* target, const Term& term, const Node* next, const Node* general);
  // `list[index] = term`, or with a row `list[row][index] = term`.
  const Node* item_assignment(Value* list, const Term* row, const Term& index, const Term& term, const Node* next,
                              const Node* general);

 private:
  Arena* arena_;
};

}  // namespace llang::runtime

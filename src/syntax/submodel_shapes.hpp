#pragma once

#include <unordered_map>

#include "syntax/step_reader.hpp"

namespace llang::syntax {

// Tells, without parsing it, whether a submodel can stand for a value. The same submodel may be either of two things,
// and the step that names it is parsed before the submodel is. In `print 2 * SUB`, a SUB whose one step is `a + 1`
// serves as brackets, and a SUB with a return somewhere in it runs as commands. Any other SUB is an error there.
class SubmodelShapes {
 public:
  explicit SubmodelShapes(StepReader& reader) : reader_(&reader) {}

  // The number of its one step, from 0, if that holds only values and operators.
  std::optional<std::size_t> row_step(const ldraw::Block& block);
  bool has_return(const ldraw::Block& block);

 private:
  std::optional<std::size_t> find_row_step(const ldraw::Block& block);
  bool has_own_return(const ldraw::Block& block, std::vector<const ldraw::Block*>& submodels);

  StepReader* reader_;
  std::unordered_map<const ldraw::Block*, std::optional<std::size_t>> row_steps_;
  std::unordered_map<const ldraw::Block*, bool> has_return_;
  std::size_t depth_ = 0;
};

}  // namespace llang::syntax

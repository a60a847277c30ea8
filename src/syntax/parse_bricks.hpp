#pragma once

#include <functional>
#include <memory>

#include "syntax/step_reader.hpp"

namespace llang::syntax {

enum class StepOutcome : std::uint8_t { Code, Nothing, Error };
// Hears of every step before a stop sign, once it is parsed.
using StepListener =
    std::function<void(const Step& step, StepOutcome outcome, const StepReader& reader, const Program& so_far)>;

// The whole program, or a Failure with one error for each wrong step. The part map must outlive the program.
Program parse_bricks(std::shared_ptr<ldraw::Model> model, const partmap::PartMap& map,
                     const StepListener& listener = {});

}  // namespace llang::syntax

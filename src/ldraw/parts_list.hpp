#pragma once

#include <memory>

#include "ldraw/model.hpp"

// What a model shows is not always what it takes. Tools for instructions and for flexible parts mark the difference
// with commands around some lines. For a parts list, the model is read again with those lines rewritten, each in its
// place, so that messages keep their line numbers:
//
//   0 !LPUB PLI BEGIN SUB 76537.dat 14     1 14 ... 76537.dat               the lines up to END are that one part
//   1 0 ... 4254.dat
//   0 !LPUB PLI END
//   0 !LPUB PLI BEGIN IGN
//   1 4 ... arrow.ldr                      1 4 ... arrow.ldr                with Modifiers::is_ignored
//   0 !LPUB PLI END
//   0 SYNTH BEGIN PNEUMATIC_HOSE 1         1 1 ... lsynth:pneumatic_hose.dat
//   1 1 ... LS21.dat
//   0 SYNTH END
//
// As in LPub, a range holds for whole submodels, and ends with its block at the latest.
namespace llang::ldraw {

// The model must outlive the result.
std::shared_ptr<Model> as_parts_list(Model& model);

}  // namespace llang::ldraw

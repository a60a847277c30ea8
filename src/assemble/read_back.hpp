#pragma once

#include <memory>
#include <string>

#include "assemble/script.hpp"

namespace llang::assemble {

// Reads a model that was made from the script, and throws a Failure unless it parses to the script's tree.
std::shared_ptr<ldraw::Model> read_back(const std::string& model, const Script& script, const partmap::PartMap& map);

// Whether the trees differ only in how things are numbered, in submodels that serve as brackets, and in nulls in rows.
bool is_same_program(const tree::Program& left, const tree::Program& right);

// Throws the Failure for a result that is not what it was meant to be.
[[noreturn]] void refuse_result(const std::string& fault);

}  // namespace llang::assemble

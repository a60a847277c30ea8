#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "tree/tree.hpp"

// What must hold for any input at all. Each of these aborts if it does not.
namespace llang::fuzz {

std::string as_bytes(const std::uint8_t* data, std::size_t size);

// The work ends, or fails with messages that are safe for a terminal.
void ends_or_explains_itself(const std::function<void()>& work);
// The model's parts, written with their definitions, read back as as many parts.
void reads_back_when_flattened(ldraw::Model& model);
// The program's explanation is a program too.
void reads_back_when_explained(const tree::Program& program);
// Of a run, however it ended.
void is_plain_text_and_a_model(const std::string& messages, const std::string& output);

[[noreturn]] void break_promise(const std::string& promise, const std::string& evidence);

}  // namespace llang::fuzz

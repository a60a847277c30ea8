#pragma once

#include <string>
#include <string_view>

// The files of modules/, which the build compiles in.
namespace llang::text {

bool is_standard_module(std::string_view name);

// Its source. Throws a TextError, at that place, if there is none of this name.
std::string_view standard_module(const std::string& name, const char* at);

// Names the module that defines the function, if one does.
std::string hint_for_import(std::string_view function);

}  // namespace llang::text

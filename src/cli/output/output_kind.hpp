#pragma once

#include <cstdint>
#include <string_view>

#include "cli/arguments/options.hpp"

// What the ending of the name after -o asks for.
namespace llang::cli {

enum class OutputKind : std::uint8_t {
  AsWritten,
  // The others are made from the command's model, once that is whole.
  Picture,
  Instructions,
  StudioSave,
  Page,
};

OutputKind output_kind(const Options& options);

// Sets the format and the frame if only the name tells them. Throws a Failure if the call cannot give what the name or
// --view asks for.
void match_format_to_output(Options& options);

// Throws a Failure if that flag is only for kinds of file that the call does not write.
void refuse_if_output_ignores(std::string_view flag, const Options& options);

}  // namespace llang::cli

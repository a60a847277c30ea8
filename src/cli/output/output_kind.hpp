#pragma once

#include <cstdint>

#include "cli/arguments/options.hpp"

// What the ending of the name after -o asks for.
namespace llang::cli {

enum class OutputKind : std::uint8_t {
  AsWritten,
  // The others are made from the command's model, once that is whole.
  Picture,
  StudioSave,
  Page,
};

OutputKind output_kind(const Options& options);

// Sets the format and the frame if only the name tells them. Throws a Failure if the call cannot give what the name or
// --view asks for.
void match_format_to_output(Options& options);

}  // namespace llang::cli

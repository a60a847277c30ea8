#pragma once

#include "cli/context.hpp"

// Each verb is a file, src/cli/verb_NAME.cpp. When it returns, with any status, what it wrote is delivered: the file of
// -o is replaced, rendered or shown. When it throws a Failure, that file stays as it was.
namespace llang::cli {

ExitStatus run_verb(Context& context);

ExitStatus check_verb(Context& context);

ExitStatus explain_verb(Context& context);

ExitStatus build_verb(Context& context);

ExitStatus disguise_verb(Context& context);

ExitStatus parts_verb(Context& context);

// The verb of the call.
ExitStatus dispatch(Context& context);

}  // namespace llang::cli

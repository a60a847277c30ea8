#include "cli/verbs.hpp"
#include "text/explain.hpp"

namespace llang::cli {

ExitStatus explain_verb(Context& context) {
  context.write(text::explain(context.load_program()));
  return ExitStatus::Success;
}

}  // namespace llang::cli

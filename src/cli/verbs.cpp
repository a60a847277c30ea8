#include "cli/verbs.hpp"

namespace llang::cli {

ExitStatus dispatch(Context& context) {
  switch (context.options.verb) {
    case Verb::Run: return run_verb(context);
    case Verb::Check: return check_verb(context);
    case Verb::Parts: return parts_verb(context);
    case Verb::Explain: return explain_verb(context);
    case Verb::Build: return build_verb(context);
    case Verb::Disguise: return disguise_verb(context);
    case Verb::Help:
    case Verb::Version: break;  // main() answers these, since they need no context
  }
  return ExitStatus::WrongCall;
}

}  // namespace llang::cli

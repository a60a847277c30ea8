#pragma once

#include "text/scopes.hpp"
#include "text/text_source.hpp"

// Checks of a whole text program, for what parses but would silently mean something else.
namespace llang::text {

// The tree knows no locals, only further parameters, so a surplus argument would quietly fill one.
void check_argument_counts(const syntax::Program& program, const TextSource& source, const Scopes& scopes,
                           std::vector<Mistake>& mistakes);

void warn_of_slips(syntax::Program& program, TextSource& source, const Scopes& scopes, const Phrase& whole);

}  // namespace llang::text

#pragma once

#include <vector>

#include "text/parse/phrase.hpp"

namespace llang::text {

// The names that a file or a function's body sets or declares. The functions within it have their own.
struct Body {
  explicit Body(const Phrase& phrase) { scan(phrase); }

  std::vector<const Phrase*> set;
  std::vector<const Phrase*> globals;
  std::vector<const Phrase*> nonlocals;

 private:
  void scan(const Phrase& phrase);
  void add_targets(const Phrase& target);
};

}  // namespace llang::text

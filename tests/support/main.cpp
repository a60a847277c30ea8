#define CATCH_CONFIG_RUNNER
#include "base/deep_stack.hpp"
#include "support/catch.hpp"

// The parsers and the walker count on the stack that the command gives them.
int main(int count, char** words) {
  int status = 1;
  llang::run_on_deep_stack([&] { status = Catch::Session().run(count, words); });
  return status;
}

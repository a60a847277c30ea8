#define CATCH_CONFIG_RUNNER
#include "base/limits.hpp"
#include "platform/stack.hpp"
#include "support/catch.hpp"

// The parsers and the walker count on the stack that the door gives them, and some tests call them directly.
int main(int count, char** words) {
  int status = 1;
  llang::platform::run_on_deep_stack(llang::limits::stack_bytes, [&] { status = Catch::Session().run(count, words); });
  return status;
}

#include "runtime/values/value.hpp"

#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"

namespace llang::runtime {

void fail(std::string message, std::string help, std::optional<Setting> setting) {
  throw Fault{std::move(message), std::move(help), setting};
}

void destroy(View object) noexcept {
  if (object.is(Kind::Text)) {
    delete &object.text();
  } else if (object.is(Kind::List)) {
    delete &object.list();
  } else {
    destroy_big(object.object());
  }
}

void Value::unshare() {
  *this = is(Kind::Text) ? Value(Kind::Text, new Text{{}, text().cells, text().placements})
                         : Value(Kind::List, new List{{}, list().items, list().nesting});
}

}  // namespace llang::runtime

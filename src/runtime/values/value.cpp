#include "runtime/values/value.hpp"

#include "runtime/values/error.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"

namespace llang::runtime {

void fail(std::string message, std::string help, std::optional<Setting> setting) {
  throw RuntimeError{std::move(message), std::move(help), setting};
}

void destroy(View object) noexcept {
  switch (object.kind()) {
    case Kind::Big: return destroy_big(object.object());
    case Kind::Text: delete &object.text(); return;
    case Kind::Placed: delete &object.placed(); return;
    case Kind::List:
    case Kind::Vector:
    case Kind::Bound: delete &object.list(); return;
    case Kind::Map: delete &as_map(object); return;
    case Kind::Integer:
    case Kind::Real:
    case Kind::Null:
    case Kind::Boolean:
    case Kind::Cell:
    case Kind::Function:
    case Kind::Packed:
    case Kind::Unset: return;
  }
}

void Value::unshare() {
  if (is(Kind::Text)) {
    *this = Value(Kind::Text, new Text{{}, 0, text().cells, text().placements});
  } else {
    List* const copy = is(Kind::Map) ? new Map(as_map(*this)) : new List(list());
    copy->references = 1;
    *this = Value(kind(), copy);
  }
}

}  // namespace llang::runtime

// What nodes do out of line: the long, the rare, and the wrong.

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "runtime/nodes/fast_paths.hpp"
#include "runtime/slips/slips.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

View calculate_quickly(Operator operation, View left, View right) {
  switch (operation) {
    case Operator::Less: return fast::Less::of(left, right);
    case Operator::Greater: return fast::Greater::of(left, right);
    case Operator::Plus: return fast::Plus::of(left, right);
    case Operator::Minus: return fast::Minus::of(left, right);
    case Operator::Times: return fast::Times::of(left, right);
    case Operator::Divide: return fast::Divide::of(left, right);
    case Operator::Remainder: return fast::Remainder::of(left, right);
    case Operator::Or:
    case Operator::And:
    case Operator::Equals:
    case Operator::Paint:
    case Operator::Item: break;
  }
  return fast::missed();
}

// These two are kept apart, so that the search for a whole key calls nothing and needs no stack frame.
[[gnu::noinline]] View look_up_otherwise(View map, View key) {
  const Fingerprint fingerprint = map.is(Kind::Map) ? fast::plain_fingerprint(key) : Fingerprint();
  if (!fingerprint) return fast::missed();
  const Value* const found = as_map(map).find(key, fingerprint);
  return found != nullptr ? View(*found) : View::null();
}

[[gnu::noinline]] View has_otherwise(View map, View key) {
  const Fingerprint fingerprint = map.is(Kind::Map) ? fast::plain_fingerprint(key) : Fingerprint();
  return fingerprint ? View::boolean(as_map(map).find(key, fingerprint) != nullptr) : fast::missed();
}

}  // namespace

View fast::equals_otherwise(View left, View right) {
  if (is_missed(left) || is_missed(right)) return missed();
  if (left.is(Kind::Text) && right.is(Kind::Text) && !right.text().cells.empty() && right.text().cells[0].code > U'9')
    return View::boolean(std::ranges::equal(left.text().cells, right.text().cells, same_cell));
  if (left.is(Kind::Boolean) && right.is(Kind::Boolean)) return View::boolean(left.integer() == right.integer());
  if (right.is(Kind::Null) || (right.is(Kind::List) && right.list().items.empty())) return IsEmpty::of(left);
  if (left.is(Kind::Null)) return IsEmpty::of(right);
  if (left.is_list_or_vector() && right.is_list_or_vector()) {
    const View first = packed_point(std::span<const Value>(left.list().items));
    const View second = packed_point(std::span<const Value>(right.list().items));
    return is_missed(first) || is_missed(second) ? missed() : View::boolean(first.is_same(second));
  }
  // A text that starts with a letter or a part is no number, so it equals only the same cells.
  const auto is_word = [](View text) { return Cells(text).size() != 0 && Cells(text)[0].code > U'9'; };
  if (left.is_text() && right.is_text() && (is_word(left) || is_word(right))) {
    return View::boolean(std::ranges::equal(Cells(left), Cells(right), same_cell));
  }
  return Comparison<std::equal_to<>>::of(CachedInteger::of(left), CachedInteger::of(right));
}

View fast::Lookup::of(View map, View key) {
  const Fingerprint known = known_fingerprint(key);
  if (!usually(map.is(Kind::Map)) || !usually(known.is_whole_key())) return look_up_otherwise(map, key);
  const Value* const found = as_map(map).find(key, known);
  return found != nullptr ? View(*found) : View::null();
}

View fast::Has::of(View map, View key) {
  const Fingerprint known = known_fingerprint(key);
  if (!usually(map.is(Kind::Map)) || !usually(known.is_whole_key())) return has_otherwise(map, key);
  return View::boolean(as_map(map).find(key, known) != nullptr);
}

View fast::FoundField::look_up(View map, View key) {
  const Map& fields = as_map(map);
  layout = Layout::Sequence;
  if (entry >= fields.items.size() || !fields.kept_keys()[entry].is_same(key)) {
    const Fingerprint fingerprint = plain_fingerprint(key);
    if (!fingerprint) return missed();
    const Value* const found = fields.find(key, fingerprint);
    if (found == nullptr) return View::null();
    entry = static_cast<std::uint16_t>(found - fields.items.data());  // a record has few enough
    if (fields.layout == Layout::OwnKeys) return *found;
  }
  if (fields.layout != Layout::OwnKeys) layout = fields.layout;
  return fields.items[entry];
}

Result apply_at(Operator operation, View left, View right, Position at) {
  cursor.at = at;
  if (left.is(Kind::Vector) || right.is(Kind::Vector)) {
    if (Value vector = calculate_plain_vectors(operation, left, right); vector.is(Kind::Vector))
      return vector.release();
  }
  // Arguments and booleans are often used as the numbers they count as.
  const View result = calculate_quickly(operation, fast::Counted::of(left), fast::Counted::of(right));
  if (fast::is_missed(result)) return apply(operation, left, right).release();
  if (operation == Operator::Plus && left.is_text()) notice_sum_of_text(left, right);
  return Value(result).release();
}

void handle_requests_at(Position at) {
  cursor.at = at;
  cursor.handler->handle_requests();
}

void check_call(Position at, std::uintptr_t stack) {
  handle_requests_at(at);
  const char* const help = "recursion needs a case in which it stops; a loop has no such limit";
  if (cursor.next_frame == cursor.frames_end) {
    fail(format("there are more calls in progress than the limit of {}", grouped(limits::calls)), help);
  }
  if (stack < cursor.stack_floor) {
    fail(format("the calls in progress fill the walker's stack, which has a limit of {}",
                byte_size(limits::stack_bytes)),
         help);
  }
}

}  // namespace llang::runtime

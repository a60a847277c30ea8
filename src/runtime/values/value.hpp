#pragma once

#include <bit>
#include <cstdint>
#include <utility>

#include "base/unicode.hpp"
#include "ldraw/placement.hpp"
#include "runtime/values/memory.hpp"

namespace llang::runtime {

// One character or one part.
struct Cell {
  static constexpr char32_t first_part = last_code_point + 1;
  static constexpr ldraw::Colour unpainted = INT32_MIN;

  char32_t code;  // a code point, or first_part and an index into the PartTable
  ldraw::Colour colour = unpainted;

  [[nodiscard]] bool is_part() const { return code >= first_part; }
};

// Integer and Real are 0 and 1 so that one OR tells what a pair of operands needs. Those from Big on are counted
// objects. A whole word, so that a value is exactly two registers.
enum class Kind : std::uint64_t {
  Integer,
  Real,
  Unset,
  Null,  // the empty text
  Boolean,
  Cell,  // a text of one cell that has not been moved or turned
  Function,
  Big,  // an integer that 64 bits cannot hold
  Text,
  List
};

// What a node gives in place of a value. These lie past the kinds, so one test finds both them and the objects.
enum class Mark : std::uint8_t { Done = 16, Continue, Break, Missed };

struct Object {
  std::size_t references = 1;

  static void* operator new(std::size_t bytes) { return memory::take(bytes); }  // NOLINT(misc-new-delete-overloads)
  static void operator delete(void* object, std::size_t bytes) { memory::give_back(object, bytes); }
};

struct Big;
struct Text;
struct List;
struct Function;

// A value that someone else keeps alive.
class View {
 public:
  View() = default;

  static View integer(std::int64_t number) { return {std::bit_cast<std::uint64_t>(number), Kind::Integer}; }
  static View real(double number) { return {std::bit_cast<std::uint64_t>(number), Kind::Real}; }
  static View boolean(bool truth) { return {truth ? 1U : 0U, Kind::Boolean}; }
  static View null() { return {0, Kind::Null}; }
  static View cell(Cell cell) { return {std::bit_cast<std::uint64_t>(cell), Kind::Cell}; }
  static View function(const Function* function) { return {std::bit_cast<std::uintptr_t>(function), Kind::Function}; }
  // No Value may be made of this.
  static View mark(Mark mark) { return {0, static_cast<Kind>(mark)}; }

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] bool is(Kind kind) const { return kind_ == kind; }
  [[nodiscard]] bool is(Mark mark) const { return kind_ == static_cast<Kind>(mark); }
  [[nodiscard]] bool is_object() const { return kind_ >= Kind::Big; }
  [[nodiscard]] bool is_text() const { return is(Kind::Text) || is(Kind::Cell) || is(Kind::Null) || is(Kind::Unset); }
  [[nodiscard]] bool is_same(View other) const { return kind_ == other.kind_ && bits_ == other.bits_; }

  // Also a boolean's 1 or 0, and the 0 of null and unset.
  [[nodiscard]] std::int64_t integer() const { return std::bit_cast<std::int64_t>(bits_); }
  [[nodiscard]] double real() const { return std::bit_cast<double>(bits_); }
  [[nodiscard]] Cell cell() const { return std::bit_cast<Cell>(bits_); }
  [[nodiscard]] const Function& function() const { return *pointer<const Function>(); }
  [[nodiscard]] Object& object() const { return *pointer<Object>(); }
  [[nodiscard]] inline const Text& text() const;
  [[nodiscard]] inline const List& list() const;

 protected:
  friend class Value;
  View(std::uint64_t bits, Kind kind) : bits_(bits), kind_(kind) {}

 private:
  template <typename T>
  [[nodiscard]] T* pointer() const {
    return std::bit_cast<T*>(static_cast<std::uintptr_t>(bits_));
  }

  std::uint64_t bits_ = 0;
  Kind kind_ = Kind::Unset;
};

// A value on its way from one owner to the next. Unlike a Value it has no destructor, so it is returned in registers.
struct Handover {
  View view;
};

void destroy(View object) noexcept;

// A value, kept alive. Copies share an object until one of them is changed.
class Value : public View {
 public:
  Value() = default;
  // NOLINTBEGIN(google-explicit-constructor): these are the same value
  Value(View view) : View(view.bits_, view.kind_) {
    if (is_object()) ++object().references;
  }
  Value(Handover given) : View(given.view.bits_, given.view.kind_) {}
  // NOLINTEND(google-explicit-constructor)
  Value(Kind kind, Object* fresh) : View(std::bit_cast<std::uintptr_t>(fresh), kind) {}
  Value(const Value& other) : Value(View(other.bits_, other.kind_)) {}
  Value(Value&& other) noexcept : Value(other.hand_over()) {}
  [[gnu::always_inline]] ~Value() { release(View(bits_, kind_)); }

  [[gnu::always_inline]] Value& operator=(Value other) noexcept {
    swap(other);
    return *this;
  }

  void swap(Value& other) noexcept {
    std::swap(bits_, other.bits_);
    std::swap(kind_, other.kind_);
  }

  // Leaves this one unset.
  Handover hand_over() noexcept { return {View(std::exchange(bits_, 0), std::exchange(kind_, Kind::Unset))}; }

  // Where neither the old value nor the new one is an object.
  void overwrite(View plain) {
    bits_ = plain.bits_;
    kind_ = plain.kind_;
  }

  [[nodiscard]] bool is_sole(Kind kind) const { return is(kind) && object().references == 1; }
  // For one of that kind: its object, copied first if it is shared.
  inline Text& own_text();
  inline List& own_list();
  // For a list that nothing else holds.
  inline List& sole_list();

 private:
  [[gnu::always_inline]] static void release(View view) noexcept {
    if (view.is_object() && --view.object().references == 0) [[unlikely]]
      destroy(view);
  }
  void unshare();
};

struct Text : Object {
  static constexpr std::int64_t unknown = INT64_MIN;

  memory::Vector<Cell> cells;
  memory::Vector<ldraw::Placement> placements;  // for the first so many cells; the rest are where they print
  // The integer that it spells, once that was asked. Arguments are texts, and loops count up to them.
  mutable std::int64_t spelt = unknown;
};

struct List : Object {
  memory::Vector<Value> items;
  std::size_t nesting = 1;  // never less than the truth
};

const Text& View::text() const { return static_cast<const Text&>(object()); }
const List& View::list() const { return static_cast<const List&>(object()); }

Text& Value::own_text() {
  if (object().references != 1) unshare();
  text().spelt = Text::unknown;
  return static_cast<Text&>(object());
}

List& Value::own_list() {
  if (object().references != 1) unshare();
  return sole_list();
}

List& Value::sole_list() { return static_cast<List&>(object()); }

inline Value new_text() { return {Kind::Text, new Text}; }
inline Value new_list() { return {Kind::List, new List}; }

}  // namespace llang::runtime

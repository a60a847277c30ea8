#pragma once

#include <bit>
#include <cstdint>
#include <utility>

#include "base/unicode.hpp"
#include "ldraw/placement.hpp"
#include "runtime/values/array.hpp"
#include "runtime/values/memory.hpp"

namespace llang::runtime {

// One character or one part.
struct Cell {
  static constexpr char32_t first_part = last_code_point + 1;
  static constexpr ldraw::Colour unpainted = INT32_MIN;

  char32_t code;  // a code point, or first_part and an index into the PartTable
  ldraw::Colour colour = unpainted;

  [[nodiscard]] bool is_part() const { return code >= first_part; }
  [[nodiscard]] bool is_digit() const { return code >= U'0' && code <= U'9'; }
};

// The order is for speed. Integer and Real are 0 and 1, so that one OR tells what a pair of operands needs. Those from
// Big on are counted objects, and Unset lies beside them, so that one test finds all that a fast path cannot store.
// A kind is a whole word, so that a value is exactly two registers.
enum class Kind : std::int64_t {
  Integer,
  Real,
  Null,  // the empty text
  Boolean,
  Cell,  // a text of one cell that has not been moved or turned
  Function,
  Packed,  // a list of two or three integers, only ever as a map's key; see keys.hpp
  Unset,
  Big,  // an integer that 64 bits cannot hold
  Text,
  Placed,  // a text of one part of the input, which may have millions
  // Containers: the object of each of these is a List.
  List,
  Vector,
  Map,
  Bound  // a Function, and after it the first arguments of any call
};

inline constexpr std::size_t kind_count = static_cast<std::size_t>(Kind::Bound) + 1;

struct Object {
  std::size_t references = 1;

  static void* operator new(std::size_t bytes) { return memory::take(bytes); }  // NOLINT(misc-new-delete-overloads)
  static void operator delete(void* object, std::size_t bytes) { memory::give_back(object, bytes); }
};

struct Big;
struct Text;
struct Placed;
struct List;
struct Function;

// A kind and its 64 bits, to be read. It exists only as a View, which borrows, or as a Value, which owns.
class Tagged {
 public:
  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] bool is(Kind kind) const { return kind_ == kind; }
  [[nodiscard]] bool is_object() const { return kind_ >= Kind::Big; }
  [[nodiscard]] bool is_text() const {
    return is(Kind::Text) || is(Kind::Cell) || is(Kind::Null) || is(Kind::Unset) || is(Kind::Placed);
  }
  [[nodiscard]] bool is_container() const { return kind_ >= Kind::List; }
  [[nodiscard]] bool is_list_or_vector() const { return is(Kind::List) || is(Kind::Vector); }
  [[nodiscard]] bool is_function() const { return is(Kind::Function) || is(Kind::Bound); }
  [[nodiscard]] bool is_same(const Tagged& other) const { return kind_ == other.kind_ && bits_ == other.bits_; }

  // Also a boolean's 1 or 0, and the 0 of null and unset.
  [[nodiscard]] std::int64_t integer() const { return std::bit_cast<std::int64_t>(bits_); }
  [[nodiscard]] double real() const { return std::bit_cast<double>(bits_); }
  [[nodiscard]] Cell cell() const { return std::bit_cast<Cell>(bits_); }
  [[nodiscard]] const Function& function() const { return *pointer<const Function>(); }
  [[nodiscard]] Object& object() const { return *pointer<Object>(); }
  [[nodiscard]] inline const Text& text() const;
  [[nodiscard]] inline const Placed& placed() const;
  [[nodiscard]] inline const List& list() const;

 private:
  friend class View;
  friend class Value;

  Tagged() = default;
  Tagged(std::uint64_t bits, Kind kind) : bits_(bits), kind_(kind) {}
  Tagged(const Tagged&) = default;
  Tagged& operator=(const Tagged&) = default;

  template <typename T>
  [[nodiscard]] T* pointer() const {
    return std::bit_cast<T*>(static_cast<std::uintptr_t>(bits_));
  }

  std::uint64_t bits_ = 0;
  Kind kind_ = Kind::Unset;
};

// With these, Clang warns of a View that outlives its Value, as it does of a string_view.
#ifdef __clang__
#define LLANG_BORROWS [[gsl::Pointer]]
#define LLANG_OWNS [[gsl::Owner]]
#else
#define LLANG_BORROWS
#define LLANG_OWNS
#endif

// A value that someone else keeps alive. It is to a Value what a string_view is to a string.
class LLANG_BORROWS View : public Tagged {
 public:
  View() : Tagged(0, Kind::Unset) {}

  static View integer(std::int64_t number) { return {std::bit_cast<std::uint64_t>(number), Kind::Integer}; }
  static View real(double number) { return {std::bit_cast<std::uint64_t>(number), Kind::Real}; }
  static View boolean(bool truth) { return {truth ? 1U : 0U, Kind::Boolean}; }
  static View null() { return {0, Kind::Null}; }
  static View cell(Cell cell) { return {std::bit_cast<std::uint64_t>(cell), Kind::Cell}; }
  static View function(const Function* function) { return {std::bit_cast<std::uintptr_t>(function), Kind::Function}; }
  static View packed(std::uint64_t bits) { return {bits, Kind::Packed}; }
  using Tagged::cell;
  using Tagged::function;
  using Tagged::integer;
  using Tagged::real;

 private:
  friend class Value;
  View(std::uint64_t bits, Kind kind) : Tagged(bits, kind) {}
};

// How commands ended, if not by a return. These are below the kinds, so none is ever taken for an object.
enum class Flow : std::int8_t { Next = -1, Continue = -2, Break = -3 };

// What running a node gives: a Flow, or a value on its way to its next owner. Unlike a Value it has no destructor, so
// it is returned in registers.
class [[nodiscard]] Result {
 public:
  explicit Result(Flow flow) : kind_(static_cast<Kind>(flow)) {}

  [[nodiscard]] bool is(Flow flow) const { return kind_ == static_cast<Kind>(flow); }

 private:
  friend class Value;
  Result(std::uint64_t bits, Kind kind) : bits_(bits), kind_(kind) {}

  std::uint64_t bits_ = 0;
  Kind kind_;
};

void destroy(View object) noexcept;

// A value, kept alive. Copies share an object until one of them is changed.
class LLANG_OWNS Value : public Tagged {
 public:
  Value() : Tagged(0, Kind::Unset) {}
  // NOLINTBEGIN(google-explicit-constructor): these are the same value
  Value(View view) : Tagged(view.bits_, view.kind_) {
    if (is_object()) ++object().references;
  }
  Value(Result given) : Tagged(given.bits_, given.kind_) {}
  operator View() const { return {bits_, kind_}; }
  // NOLINTEND(google-explicit-constructor)
  Value(Kind kind, Object* fresh) : Tagged(std::bit_cast<std::uintptr_t>(fresh), kind) {}
  Value(const Value& other) : Value(View(other.bits_, other.kind_)) {}
  Value(Value&& other) noexcept : Value(other.release()) {}
  [[gnu::always_inline]] ~Value() {
    if (is_object() && --object().references == 0) [[unlikely]] {
      destroy(View(bits_, kind_));
    }
  }

  [[gnu::always_inline]] Value& operator=(Value other) noexcept {
    swap(other);
    return *this;
  }

  void swap(Value& other) noexcept {
    std::swap(bits_, other.bits_);
    std::swap(kind_, other.kind_);
  }

  // Leaves this one unset.
  Result release() noexcept { return {std::exchange(bits_, 0), std::exchange(kind_, Kind::Unset)}; }

  // Assigns, unless a reference would have to be counted or the new value is unset.
  [[nodiscard, gnu::always_inline]] bool try_overwrite(View plain) {
    if (plain.kind_ >= Kind::Unset || is_object()) [[unlikely]] {
      return false;
    }
    bits_ = plain.bits_;
    kind_ = plain.kind_;
    return true;
  }

  // Counts no reference, so it is only for a Value that is never destroyed or assigned to.
  void borrow(View view) {
    bits_ = view.bits_;
    kind_ = view.kind_;
  }

  [[nodiscard]] bool is_sole(Kind kind) const { return is(kind) && object().references == 1; }
  // For one of that kind: its object, copied first if it is shared.
  inline Text& own_text();
  // The same, for adding to its end.
  inline Text& text_to_extend();
  inline List& own_list();
  // For a list that nothing else holds.
  inline List& sole_list();

 private:
  void unshare();
};

#undef LLANG_BORROWS
#undef LLANG_OWNS

struct Text : Object {
  static constexpr std::int64_t unknown = INT64_MIN;

  mutable std::uint64_t fingerprint = 0;  // once it has been a key; first, to be in the cache with the count
  Array<Cell, 7> cells;
  memory::Vector<ldraw::Placement> placements;  // for the first so many cells; the rest are where they print
  // The integer that it spells, once that was asked. Arguments are texts, and loops count up to them.
  mutable std::int64_t cached_integer = unknown;
  // So many cells at its start are known to spell a zero, such as "-0.0", so that testing it need not start over.
  mutable std::uint32_t zeros = 0;
  mutable bool zeros_have_point = false;
  // It is a command-line argument, or a piece cut from one. Only then does a "for" count up to the number it spells.
  bool is_argument = false;
};

// A fifth of the memory that a Text would take.
struct Placed : Object {
  Cell cell;
  ldraw::Vector position;
  const ldraw::Matrix* rotation;  // a model has few, and the PartTable keeps them
};

// What the items of a container stand for. Each set of keys that records have gets a number from FirstRecord on.
enum class Layout : std::uint16_t { Sequence, Bound, OwnKeys, FirstRecord };

struct List : Object {
  using Items = Array<Value, 3>;
  // Only for the warning of two positions that are joined by "+".
  enum class Origin : std::uint8_t { Other, Position, JoinedPositions };

  Items items;
  std::uint32_t nesting = 1;  // never less than the truth
  Origin origin = Origin::Other;
  Layout layout = Layout::Sequence;
};

const Text& Tagged::text() const { return static_cast<const Text&>(object()); }
const Placed& Tagged::placed() const { return static_cast<const Placed&>(object()); }
const List& Tagged::list() const { return static_cast<const List&>(object()); }

Text& Value::own_text() {
  Text& own = text_to_extend();
  own.zeros = 0;
  own.zeros_have_point = false;
  return own;
}

Text& Value::text_to_extend() {
  if (object().references != 1) unshare();
  auto& own = static_cast<Text&>(object());
  own.cached_integer = Text::unknown;
  own.fingerprint = 0;
  if (std::exchange(own.is_argument, false)) own.zeros = 0;  // its plus is now no sign
  return own;
}

List& Value::own_list() {
  if (object().references != 1) unshare();
  return sole_list();
}

List& Value::sole_list() { return static_cast<List&>(object()); }

inline Value new_text() { return {Kind::Text, new Text}; }
inline Value new_list() { return {Kind::List, new List}; }

}  // namespace llang::runtime

#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "text/parse/source_files.hpp"

// What each name of a text program means. It is decided once, by resolve(), and the translator, the warnings and the
// debugger's table of names only read it. The rules:
//
// 1. A function's locals are its parameters and the names that its body sets, but for those that it declares `global`
//    or `nonlocal`, and for `args`. A default sees only the parameters before it. A comprehension has its loops' names.
// 2. A name means the innermost such binding around it, and otherwise the one global of that name, which all files
//    share. See resolver.cpp.
// 3. A built-in stands in where the program has no such name of its own. See builtin_names.cpp.
// 4. A def reads an outer function's variable when it runs. An arrow function captures a copy when it is made, unless
//    the variable is constant or is the arrow's own name. See captures.cpp.
// 5. A def at the top level counts from the program's start, if it is needed sooner. See hoisting.cpp.
//
//     def make(k) {                      k is a parameter of make, and scale a local
//       def scale(x) { return x * k }    this k is free: it is make's, while that call lasts
//       return x => scale(x) + len(a)    scale and the global a are captured, and len is the built-in
//     }
namespace llang::text {

inline constexpr std::string_view arguments_name = "args";

struct Scope;
struct Use;

// A variable, as the text has it.
struct Binding {
  std::string_view name;
  tree::Variable::Kind kind;
  const Scope* scope;
  std::size_t number;  // among all
  // Both are in the order of the source, with each import in its place. A captured copy has neither.
  std::vector<const Use*> uses;
  std::vector<const Use*> settings;  // those uses that give it a whole new value
  const Binding* hidden = nullptr;   // the outer function's variable of the same name
  bool is_unchecked = false;         // declared `global` at the top level, so that it is left alone until it is used
  bool is_hoisted = false;

  // The Define, if nothing else sets it.
  [[nodiscard]] const Phrase* definition() const;
};

// What is done with a name, or with the value that it stands in.
enum class Role : std::uint8_t {
  // These set it.
  Parameter,
  Defined,
  Looped,
  Assigned,
  Updated,  // n += 1, which reads it too, as do all below
  ItemSet,
  Called,
  Passed,  // as an argument
  Stored,
  Returned,
  Tested,  // or compared, or printed: a program could tell from that whether it is set
  Operand
};

// Where a value goes. In `steps = [double]` the name double is Stored, in a List, and `other` is steps.
struct Destination {
  enum class Within : std::uint8_t { Nothing, List, Call };  // a map and bind(...) are calls that keep what they get

  Role role = Role::Operand;
  const Phrase* other = nullptr;  // the name that is assigned to or called, if there is just one
  Within within = Within::Nothing;
  bool is_of_item = false;             // it is an item of the value that goes there, as in `return a[0]`
  bool is_chosen = false;              // it goes there as the result of a do, or of `a if test else b`
  std::optional<std::uint16_t> place;  // of an argument that has no name
};

struct Use : Destination {
  enum class Class : std::uint8_t { Global, Local, Free, Captured, BuiltIn };

  const Phrase* name = nullptr;
  const Phrase* command = nullptr;  // that sets it: a Simple, a For or a Define
  const Phrase* loop = nullptr;     // the outermost around it, in its function
  const SourceFile* file = nullptr;
  const Scope* scope = nullptr;
  const Scope* found_in = nullptr;  // the one that binds the name, or that declares it `global` or `nonlocal`
  Binding* binding = nullptr;
  const Binding* copy = nullptr;         // of that, in the innermost arrow function that captures it
  std::optional<std::uint32_t> builtin;  // it comes before the binding
  bool is_top_level = false;             // its command stands outside all braces

  [[nodiscard]] bool sets() const { return role <= Role::Updated; }
  [[nodiscard]] bool reads() const { return role >= Role::Updated; }
  // Whether it is the name in `name(...)`.
  [[nodiscard]] bool is_callee() const { return role == Role::Called && other == name; }
  [[nodiscard]] bool is_before(const Use& next) const { return name->resolved < next.name->resolved; }
  [[nodiscard]] Class classify() const;
};

struct Scope {
  enum class Kind : std::uint8_t { Program, Submodel, Def, Arrow, Comprehension };

  struct Capture {
    const Binding* copy;
    const Binding* from;  // the variable, or an outer arrow function's copy of it
    const Use* first;
  };

  Kind kind;
  const Phrase* phrase = nullptr;
  const Scope* outer = nullptr;
  const Scope* function = nullptr;  // itself, or for a comprehension the scope that it runs in
  std::size_t number = 0;           // among all
  std::map<std::string_view, Binding*> names;
  std::vector<const Binding*> declared;  // the globals and then the locals that its body names
  bool returns_value = false;

  // These are for an arrow function.
  Destination destination;
  std::vector<Capture> captures;
  const Binding* self = nullptr;  // what it calls itself by

  [[nodiscard]] bool is_function() const { return kind == Kind::Def || kind == Kind::Arrow; }
};

struct Resolution {
  std::deque<Binding> bindings;
  std::deque<Use> uses;
  std::deque<Scope> scopes;              // the program's comes first
  std::set<std::string_view> names_set;  // anywhere, locals too
  // Each `run name`, with the number of uses before it.
  struct Run {
    const Scope* scope;
    std::string_view name;
    std::size_t uses_before;
  };
  std::vector<Run> runs;
  std::vector<const Phrase*> calls_after_brackets;  // the Arguments in `a[0](3)`
  // No call of a function that is a value has more, bound ones included.
  std::size_t most_arguments = 1;
  bool has_function_as_value = false;  // so that a list, a map or a result could hold one

  // Of a Name that means a variable or a built-in.
  [[nodiscard]] const Use& use(const Phrase& name) const { return uses[name.resolved]; }
  // Of a Define, an Arrow or a comprehension.
  [[nodiscard]] const Scope& scope(const Phrase& phrase) const { return scopes[phrase.resolved]; }
  // Of a use that is Passed; nothing if that is to a function of the program's.
  [[nodiscard]] std::optional<std::uint32_t> builtin_given(const Use& argument) const {
    return argument.other == nullptr ? std::nullopt : use(*argument.other).builtin;
  }
  // The variable that a value goes into, whole or as an item; null unless it is Stored in just one.
  [[nodiscard]] const Binding* stored_in(const Destination& goes) const {
    return goes.role == Role::Stored && goes.other != nullptr ? use(*goes.other).binding : nullptr;
  }
  [[nodiscard]] const Binding* global(std::string_view name) const;

  Binding& add_binding(std::string_view name, tree::Variable::Kind kind, const Scope& scope);
};

// It notes an error and goes on, so every name gets its meaning.
Resolution resolve(const SourceFiles& files, const TextSource& source, TextErrors& errors);

}  // namespace llang::text

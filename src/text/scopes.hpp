#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "syntax/tree.hpp"
#include "text/declarations.hpp"

namespace llang::text {

// Gives names their variables.
//
// In the tree every variable is global, and a call saves and restores its function's parameters. So each function's
// names get variables of their own, and its locals and temporaries become further parameters, for which no argument is
// given. `def f(a) { b = a }` is a Define with the parameters a and b, neither of which is the program's a or b.
//
// An arrow function keeps values. Each outer variable that it reads becomes a leading parameter, which bind(...) fills:
// `x => x + n` is `bind(g, n)`, after `def g(n, x) { return x + n }`.
class Scopes {
 public:
  enum class Kind : std::uint8_t {
    Program,
    Submodel,
    Function,
    Arrow,
    Value  // a comprehension or a do: it may have names, but its variables belong to the scope around it
  };

  // What a name means.
  struct Binding {
    std::uint32_t variable = 0;
    const Phrase* definition = nullptr;  // the Define, if nothing else sets it
    bool hides_builtin = true;
    bool is_constant = false;     // an arrow function need not keep it
    bool is_fresh_local = false;  // nothing has read or set it so far
  };

  // A value that an arrow function keeps.
  struct Kept {
    const Phrase* read;
    std::uint32_t variable;  // outside
    std::uint32_t copy;      // inside
  };

  struct Variables {
    std::vector<Kept> kept;
    std::vector<std::uint32_t> parameters;
    std::vector<std::uint32_t> locals;
  };

  // Keeps a scope open for as long as it lives.
  class Open {
   public:
    Open(Scopes& scopes, Kind kind) : scopes_(&scopes) { scopes.scopes_.push_back({kind}); }
    Open(const Open&) = delete;
    Open& operator=(const Open&) = delete;
    ~Open() { scopes_->scopes_.pop_back(); }

   private:
    Scopes* scopes_;
  };

  Scopes(syntax::Program& program, const Declarations& declarations)
      : program_(&program), declarations_(&declarations) {}

  // Each of these four is about the innermost scope.
  std::uint32_t add_parameter(const Phrase& parameter);
  void add_locals(const Phrase& body);
  void add_loop_names(const Phrase& pattern);
  [[nodiscard]] const Variables& variables() const { return scopes_.back().variables; }

  // A variable that no name means. It is not given out again before the end of the command.
  std::uint32_t temporary(const std::string& name, const std::string& spelling = {});
  void end_command();
  // Whether recursion could overwrite a temporary here, as it is in a submodel and in no function.
  [[nodiscard]] bool are_temporaries_shared() const;

  std::uint32_t read(const Phrase& name) { return resolve(name, true); }
  std::uint32_t write(const Phrase& name) { return resolve(name, false); }
  // Nothing if no scope sets the name. A global hides a built-in only from the files that reach its declaration.
  std::optional<Binding> find(std::string_view name, const SourceFile& user);

  // Reads of a local that was not set yet, though the program has a variable of that name.
  [[nodiscard]] std::vector<const Phrase*> likely_globals() const;

 private:
  struct Temporaries {
    std::vector<std::uint32_t> all;
    std::size_t used = 0;
  };

  struct Scope {
    Kind kind;
    std::map<std::string_view, Binding> names;
    Variables variables;
    std::map<std::pair<std::string, std::string>, Temporaries> temporaries;
    std::vector<Temporaries*> in_use;
  };

  [[nodiscard]] std::size_t depth_of(std::string_view name) const;
  std::uint32_t resolve(const Phrase& name, bool is_read);
  Binding& global(std::string_view name);
  [[nodiscard]] std::size_t owner_of_temporaries() const;

  syntax::Program* program_;
  const Declarations* declarations_;
  std::map<std::string_view, Binding> globals_;
  std::map<std::pair<std::string_view, std::size_t>, bool> hides_builtin_;  // by global and file
  std::deque<Scope> scopes_;
  std::vector<const Phrase*> early_reads_;
};

}  // namespace llang::text

#pragma once

#include <map>
#include <set>
#include <string_view>
#include <vector>

#include "text/source_files.hpp"

namespace llang::text {

inline constexpr std::string_view arguments_name = "args";

// A place where a name is given a whole new value.
struct Declaration {
  const Phrase* name = nullptr;
  const Phrase* command = nullptr;  // a Simple, a For or a Define; null for a parameter
  const SourceFile* file = nullptr;
  bool is_top_level = false;

  [[nodiscard]] bool is_definition() const { return command != nullptr && command->kind == Phrase::Kind::Define; }
  // All do but `keys = keys(m)`, in which the variable has nothing yet that could be called.
  [[nodiscard]] bool hides_builtin() const;
};

// What a file or a function's body holds; the functions within it have their own.
struct Body {
  explicit Body(const Phrase& phrase);

  std::vector<Declaration> declarations;
  std::vector<std::string_view> globals;
  std::vector<const Phrase*> functions;
};

// What the whole program declares, which is known before any of it is translated.
class Declarations {
 public:
  explicit Declarations(const SourceFiles& files);

  // Those of the program's own variable of that name.
  [[nodiscard]] std::span<const Declaration> of_global(std::string_view name) const;
  // These two count locals too. A file knows only its own defs, and those that it imports.
  [[nodiscard]] bool is_defined(std::string_view name, const SourceFile& user) const;
  [[nodiscard]] bool is_ever_set(std::string_view name) const { return ever_set_.contains(name); }
  [[nodiscard]] std::vector<std::string> defined_names() const;
  // Declared `global` at the top level, which leaves it to be checked when it is used.
  [[nodiscard]] bool is_unchecked(std::string_view name) const { return unchecked_.contains(name); }

  // For each name that two files define.
  void add_clashes(TextSource& source, TextErrors& errors) const;

 private:
  void survey(const Phrase& function, const SourceFile& file);
  void note(Declaration declaration, const SourceFile& file, bool is_global);

  std::map<std::string_view, std::vector<Declaration>> globals_;
  std::map<std::string_view, std::set<const SourceFile*>> defined_;
  std::set<std::string_view> ever_set_;
  std::set<std::string_view> unchecked_;
};

}  // namespace llang::text

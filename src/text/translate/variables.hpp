#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/override.hpp"
#include "text/resolve/resolution.hpp"

namespace llang::text {

// Gives each binding, and each value that a short form must keep, a variable of the tree.
//
// In the tree every variable is global, and a call saves and restores its function's parameters. So each function's
// names get variables of their own, and its locals and temporaries become further parameters, for which no argument is
// given. `def f(a) { b = a }` is a Define with the parameters a and b, neither of which is the program's a or b.
class Variables {
 public:
  // The variables of the program, a submodel or a function. It is the current one for as long as it lives.
  class Frame {
   public:
    Frame(Variables& variables, bool is_of_submodel) : is_submodel(is_of_submodel), current_(variables.frame_, this) {}

    std::vector<std::uint32_t> parameters;
    std::vector<std::uint32_t> locals;
    bool is_submodel;          // so that recursion could overwrite its temporaries
    bool is_in_value = false;  // as in a do, whose commands are part of one that goes on

   private:
    friend Variables;

    struct Temporaries {
      std::vector<std::uint32_t> all;
      std::size_t used = 0;
    };

    std::map<std::pair<std::string, std::string>, Temporaries> temporaries_;  // by name and spelling
    std::vector<Temporaries*> in_use_;
    Override<Frame*> current_;
  };

  Variables(tree::Program& program, const TextSource& source, const Resolution& names)
      : program_(&program), source_(&source), names_(&names), by_binding_(names.bindings.size()) {}

  [[nodiscard]] Frame& frame() const { return *frame_; }

  // It is made when it is first asked for, so that the program's variables are in the order of the source.
  std::uint32_t of(const Binding& binding);
  std::uint32_t of(const Phrase& name);
  [[nodiscard]] std::optional<std::uint32_t> find(const Binding& binding) const { return by_binding_[binding.number]; }

  // A variable that no name means. It is not given out again before the end of the command.
  std::uint32_t temporary(const std::string& name, const std::string& spelling = {},
                          tree::Variable::Kind kind = tree::Variable::Kind::Temporary);
  void end_command();

 private:
  tree::Program* program_;
  const TextSource* source_;
  const Resolution* names_;
  std::vector<std::optional<std::uint32_t>> by_binding_;
  Frame* frame_ = nullptr;
};

}  // namespace llang::text

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "partmap/part_map.hpp"
#include "tree/tree.hpp"

namespace llang::assemble {

// Makes pieces of a tree in the forms that bricks can spell.
class TreeWriter {
 public:
  using Expression = tree::Expression;
  using Command = tree::Command;

  // The position of a command that stands for none of the program's own.
  static constexpr tree::Position nowhere = UINT32_MAX;

  TreeWriter(tree::Program& program, const partmap::PartMap& map) : program_(&program), characters_(map.characters()) {}

  [[nodiscard]] tree::Program& program() const { return *program_; }

  Expression number(double value);
  // The runs and calls of char(...) that spell a text when they stand side by side.
  std::vector<Expression> text_pieces(std::string_view text);
  Expression text(std::string_view text);
  Expression compound(Expression::Kind kind, const std::vector<Expression>& operands, std::uint32_t id = 0);
  Expression built_in(std::uint32_t id, const std::vector<Expression>& arguments) {
    return compound(Expression::Kind::BuiltIn, arguments, id);
  }
  Expression linked(const Expression& left, tree::Operator link, Expression right);

  Command command(Command::Kind kind, std::uint32_t id, const std::vector<Expression>& values = {},
                  const std::vector<Command>& actions = {});
  // The commands, in a submodel of their own.
  Command block(std::vector<Command> commands);

 private:
  Expression run(Expression::Kind kind, std::string_view characters);

  tree::Program* program_;
  std::u32string characters_;
};

inline tree::Expression variable(std::uint32_t id) { return {.kind = tree::Expression::Kind::Variable, .id = id}; }

}  // namespace llang::assemble

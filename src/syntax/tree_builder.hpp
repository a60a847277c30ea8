#pragma once

#include <map>
#include <optional>
#include <vector>

#include "syntax/submodel_shapes.hpp"

namespace llang::syntax {

// What the steps of one brick program share while they are parsed: its variables, literals and submodels.
class TreeBuilder {
 public:
  struct Waiting {
    std::uint32_t id;
    const ldraw::Block* block;
    std::optional<std::size_t> row_step;  // if it is read as brackets, not as commands
  };

  TreeBuilder(Program& program, StepReader& reader) : program_(&program), reader_(&reader), shapes_(reader) {}

  std::uint32_t variable(const Word& head);
  std::uint32_t literal(const ldraw::Document& document, std::uint32_t part);
  // Submodels are parsed after the step that names them, so that nesting them costs no stack.
  std::uint32_t submodel(const ldraw::Block& block, std::optional<std::size_t> row_step = std::nullopt);
  std::optional<Waiting> next_submodel();

  [[nodiscard]] Program& program() const { return *program_; }
  [[nodiscard]] StepReader& reader() const { return *reader_; }
  SubmodelShapes& shapes() { return shapes_; }

 private:
  Program* program_;
  StepReader* reader_;
  SubmodelShapes shapes_;
  std::vector<std::optional<std::uint32_t>> variables_;  // by head
  std::map<std::pair<const ldraw::Document*, std::uint32_t>, std::uint32_t> literals_;
  std::map<std::pair<const ldraw::Block*, bool>, std::uint32_t> submodels_;
  std::deque<Waiting> waiting_;
};

}  // namespace llang::syntax

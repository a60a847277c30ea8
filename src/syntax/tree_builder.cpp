#include "syntax/tree_builder.hpp"

namespace llang::syntax {

std::uint32_t TreeBuilder::variable(const Word& head) {
  if (head.value >= variables_.size()) variables_.resize(head.value + 1);
  std::optional<std::uint32_t>& id = variables_[head.value];
  if (!id) id = program_->add_variable(reader_->heads()[head.value]);
  return *id;
}

std::uint32_t TreeBuilder::literal(const ldraw::Document& document, std::uint32_t part) {
  const std::uint32_t name = document.parts[part].name;
  const auto [entry, is_new] = literals_.try_emplace({&document, name}, program_->parts.size());
  if (is_new) {
    const Word word = reader_->word(document, part);
    program_->parts.push_back({document.names[name], word.block, word.is_submodel});
  }
  return entry->second;
}

std::uint32_t TreeBuilder::submodel(const ldraw::Block& block, std::optional<std::size_t> row_step) {
  const auto [entry, is_new] = submodels_.try_emplace({&block, row_step.has_value()}, program_->submodels.size());
  if (is_new) waiting_.push_back({program_->add_submodel({block.name}), &block, row_step});
  return entry->second;
}

std::optional<TreeBuilder::Waiting> TreeBuilder::next_submodel() {
  if (waiting_.empty()) return std::nullopt;
  const Waiting next = waiting_.front();
  waiting_.pop_front();
  return next;
}

}  // namespace llang::syntax

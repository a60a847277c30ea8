#include "text/translate/variables.hpp"

namespace llang::text {

std::uint32_t Variables::of(const Binding& binding) {
  using enum tree::Variable::Kind;
  std::optional<std::uint32_t>& variable = by_binding_[binding.number];
  if (variable) return *variable;
  const std::string name(binding.name);
  // Comprehensions take turns with their variables, since a call must save each.
  variable = binding.kind == LoopName
                 ? temporary(name, {}, LoopName)
                 : program_->add_variable({"", name, binding.kind == Global && name == arguments_name, binding.kind});
  if (binding.kind != Global) {
    // The first byte is the place of the def itself, which runs outside it.
    const std::string_view text = binding.scope->phrase->text;
    const tree::Position start = source_->position(text.data());
    program_->name_extents.push_back({*variable, start + 1, start + static_cast<tree::Position>(text.size())});
  }
  return *variable;
}

std::uint32_t Variables::of(const Phrase& name) {
  const Use& use = names_->use(name);
  return of(use.copy != nullptr ? *use.copy : *use.binding);
}

std::uint32_t Variables::temporary(const std::string& name, const std::string& spelling, tree::Variable::Kind kind) {
  // A loop's name may be "temp" too.
  Frame::Temporaries& alike =
      frame_->temporaries_[{kind == tree::Variable::Kind::LoopName ? " " + name : name, spelling}];
  if (alike.used == alike.all.size()) {
    alike.all.push_back(program_->add_variable({.name = name, .kind = kind, .spelling = spelling}));
    frame_->locals.push_back(alike.all.back());
  }
  frame_->in_use_.push_back(&alike);
  return alike.all[alike.used++];
}

void Variables::end_command() {
  if (frame_->is_in_value) return;
  for (Frame::Temporaries* const alike : frame_->in_use_) alike->used = 0;
  frame_->in_use_.clear();
}

}  // namespace llang::text

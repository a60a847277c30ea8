#include "tree/outline.hpp"

namespace llang::tree {
namespace {

struct Reference {
  std::uint32_t from;
  std::uint32_t to;
  Position at;
  bool is_command;
  bool is_in_loop;
};

class Outliner {
 public:
  explicit Outliner(const Program& program) : outward_(program.submodels.size()), inward_(program.submodels.size()) {
    outline_.submodels.resize(program.submodels.size());
    for (current_ = 0; current_ < program.submodels.size(); ++current_) {
      for (const Command& command : program.submodels[current_].commands) scan(command, false);
    }
  }

  Outline finish() {
    outline_.submodels[Program::main].references = 1;
    outline_.submodels[Program::main].is_body = true;
    follow_references();
    spread_exits();
    return std::move(outline_);
  }

 private:
  void scan(const Command& command, bool is_in_loop) {
    SubmodelUse& use = outline_.submodels[current_];
    const bool leaves_loop = command.kind == Command::Kind::Break || command.kind == Command::Kind::Continue;
    if (leaves_loop && !is_in_loop && use.loose_break == nullptr) use.loose_break = &command;
    if (command.kind == Command::Kind::Return) use.may_return = true;
    for (const Expression& value : command.values) {
      visit_expressions(value, [this](const Expression& inner) {
        if (inner.kind == Expression::Kind::Submodel) add({current_, inner.id, inner.at, false, false});
      });
    }
    if (command.kind == Command::Kind::Run) add({current_, command.id, command.at, true, is_in_loop});
    if (command.kind == Command::Kind::Define)
      return add({current_, command.actions[0].id, command.actions[0].at, false, false});
    for (const Command& action : command.actions) scan(action, is_in_loop || command.kind != Command::Kind::If);
  }

  void add(const Reference& reference) {
    outward_[reference.from].push_back(reference);
    if (reference.is_command) inward_[reference.to].push_back(reference);
  }

  // Depth first, with a stack of its own.
  void follow_references() {
    std::vector<bool> is_open(outward_.size());
    is_open[Program::main] = true;
    std::vector<std::pair<std::uint32_t, std::size_t>> path{{Program::main, 0}};
    while (!path.empty()) {
      auto& [id, next] = path.back();
      if (next == outward_[id].size()) {
        is_open[id] = false;
        outline_.inner_first.push_back(id);
        path.pop_back();
        continue;
      }
      const Reference& reference = outward_[id][next++];
      SubmodelUse& use = outline_.submodels[reference.to];
      (reference.is_command ? use.is_command : use.is_body) = true;
      if (!use.first_reference) use.first_reference = reference.at;
      if (is_open[reference.to] && !use.recursion) use.recursion = reference.at;
      if (use.references++ == 0) {
        is_open[reference.to] = true;
        path.emplace_back(reference.to, 0);
      }
    }
  }

  void spread_exits() {
    for (std::vector<std::uint32_t> changed = outline_.inner_first; !changed.empty();) {
      const std::uint32_t id = changed.back();
      changed.pop_back();
      const SubmodelUse& inner = outline_.submodels[id];
      for (const Reference& reference : inward_[id]) {
        SubmodelUse& outer = outline_.submodels[reference.from];
        const bool gains_break = inner.loose_break != nullptr && !reference.is_in_loop && outer.loose_break == nullptr;
        const bool gains_return = inner.may_return && !outer.may_return;
        if (gains_break) outer.loose_break = inner.loose_break;
        if (gains_return) outer.may_return = true;
        if (gains_break || gains_return) changed.push_back(reference.from);
      }
    }
  }

  Outline outline_;
  std::vector<std::vector<Reference>> outward_;
  std::vector<std::vector<Reference>> inward_;
  std::uint32_t current_ = 0;
};

}  // namespace

Outline outline(const Program& program) { return Outliner(program).finish(); }

}  // namespace llang::tree

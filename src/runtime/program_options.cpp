#include "runtime/program_options.hpp"

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "llang/option.hpp"
#include "runtime/values/memory.hpp"
#include "tree/builtins.hpp"

namespace llang::runtime {

ProgramOptions::ProgramOptions(const tree::Program& program, const std::map<std::string, std::string>& values) {
  if (values.empty()) return;
  for (const auto& [name, value] : values) values_[to_lower(name)] = value;
  bool works_names_out = false;
  const auto note = [&](const tree::Expression& call) {
    if (call.kind != tree::Expression::Kind::BuiltIn || call.id != tree::builtin_id("option")) return;
    const tree::Expression& name = call.operands[0];
    if (name.kind == tree::Expression::Kind::Text) {
      spelt_out_.insert(to_lower(program.texts[name.id]));
    } else {
      works_names_out = true;
    }
  };
  for (const tree::Submodel& submodel : program.submodels)
    visit_all(
        submodel, [](const tree::Command&) {}, note);
  if (!works_names_out) refuse_unknown_names();
}

const std::string* ProgramOptions::typed_for(const std::string& name) const {
  const auto found = values_.find(name);
  return found != values_.end() ? &found->second : nullptr;
}

bool ProgramOptions::note_asked(const std::string& name) {
  if (asked_.contains(name)) return false;
  // A program can make names without end, and they live as long as the run.
  memory::charge(sizeof(Option) + name.size());
  return asked_.insert(name).second;
}

void ProgramOptions::refuse_unknown_names() const {
  for (const auto& [name, value] : values_) {
    if (spelt_out_.contains(name) || asked_.contains(name)) continue;
    std::set<std::string> known = spelt_out_;
    known.insert(asked_.begin(), asked_.end());
    std::string help = known.empty() ? "it has none; option(...) would give it one" : "its options are";
    for (const std::string& other : known) help += (other == *known.begin() ? " " : ", ") + other;
    if (const auto likely = closest_spelling(name, {known.begin(), known.end()}))
      help = format("did you mean {}?", *likely);
    throw Failure(ExitStatus::WrongCall,
                  error(format("the program has no option \"{}\"", abridged(name)), abridged(help, 400)));
  }
}

}  // namespace llang::runtime

#include "disguise/plan.hpp"

#include <algorithm>

#include "assemble/literals.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"

namespace llang::disguise {
namespace {

using partmap::Token;

// A part that stands for itself takes its whole kind away from the tokens. Spelling it takes about this many parts.
constexpr std::size_t parts_to_spell_a_literal = 12;

struct Attempt {
  DisguisePlan plan;
  std::map<assemble::Symbol, std::size_t> mentions;
  std::size_t missing = 0;
};

std::map<assemble::Symbol, std::size_t> count_words(const assemble::Script& script) {
  std::map<assemble::Symbol, std::size_t> mentions;
  for (const assemble::SubmodelWords& submodel : script.submodels) {
    for (const std::vector<assemble::Symbol>& step : submodel.steps) {
      for (const assemble::Symbol word : step) {
        if (word.token != Token::Submodel) ++mentions[word];
      }
    }
  }
  return mentions;
}

std::size_t count_parts(const std::map<assemble::Symbol, std::size_t>& mentions) {
  std::size_t parts = 0;
  for (const auto& [word, copies] : mentions) parts += copies;
  return parts;
}

class Planner {
 public:
  Planner(const tree::Program& program, const AvailableParts& available, const partmap::PartMap& map)
      : program_(program), available_(available), literal_mentions_(assemble::count_literals(program)), map_(map) {
    for (const tree::Part& part : program.parts) literal_kinds_.push_back(kind_of(part));
    choose_smileys();
  }

  // A literal stands for itself if that wastes no more of its kind than `most_waste`.
  [[nodiscard]] Attempt attempt(std::optional<std::size_t> most_waste, bool uses_embedded_parts) const {
    Attempt result{{assemble::write_script(program_, map_, constraints(most_waste))}};
    result.mentions = count_words(result.plan.script);
    allocate(result, uses_embedded_parts);
    // Only a program that uses up the whole model can do without a stop sign behind it.
    if (available_.parts.size() + result.missing != count_parts(result.mentions)) {
      ++result.mentions[{Token::Stop}];
      allocate(result, uses_embedded_parts);
    }
    return result;
  }

 private:
  void allocate(Attempt& result, bool uses_embedded_parts) const {
    std::vector<Demand> demands;
    for (const auto& [word, copies] : result.mentions) {
      demands.push_back({copies, word.token == Token::Head, only_kind_for(word, result.plan.script)});
    }
    std::vector<std::size_t> copies;
    for (const AvailableParts::Kind& kind : available_.kinds) {
      copies.push_back(kind.is_embedded && !uses_embedded_parts ? 0 : kind.parts.size());
    }
    const std::vector<Allocation> allocations = allocate_kinds(demands, copies);
    auto allocation = allocations.begin();
    for (const auto& [word, count] : result.mentions) result.plan.allocations[word] = *allocation++;
    result.missing = count_missing(allocations);
  }

  // The kind whose parts all print as the literal does.
  [[nodiscard]] std::optional<std::size_t> kind_of(const tree::Part& literal) const {
    const auto found = available_.kinds_by_number.find(map_.number(literal.name));
    if (literal.block != nullptr || found == available_.kinds_by_number.end()) return std::nullopt;
    const AvailableParts::Kind& kind = available_.kinds[found->second];
    const auto is_alike = [&](std::size_t part) {
      return equals_ignoring_ascii_case(available_.parts[part].name, literal.name);
    };
    return !kind.is_embedded && std::ranges::all_of(kind.parts, is_alike) ? std::optional(found->second) : std::nullopt;
  }

  void choose_smileys() {
    std::vector<std::size_t> mentions(program_.variables.size());
    for (const tree::Submodel& submodel : program_.submodels) {
      visit_all(
          submodel,
          [&](const tree::Command& next) {
            if (sets_variable(next)) ++mentions[next.id];
          },
          [&](const tree::Expression& next) {
            if (reads_variable(next)) ++mentions[next.id];
          });
    }
    smiley_kinds_.resize(mentions.size());
    for (const std::string& smiley : map_.argument_heads()) {
      const auto found = available_.kinds_by_number.find(smiley);
      if (found == available_.kinds_by_number.end() || available_.kinds[found->second].is_embedded) continue;
      for (std::size_t id = 0; id < mentions.size(); ++id) {
        const bool needs_smiley = program_.variables[id].holds_arguments && !smiley_kinds_[id];
        if (!needs_smiley || mentions[id] > available_.kinds[found->second].parts.size()) continue;
        smiley_kinds_[id] = found->second;
        break;
      }
    }
  }

  [[nodiscard]] assemble::Constraints constraints(std::optional<std::size_t> most_waste) const {
    assemble::Constraints result{.can_repeat_submodels = false};
    for (std::size_t id = 0; id < program_.parts.size(); ++id) {
      const std::optional<std::size_t> kind = literal_kinds_[id];
      const std::size_t copies = kind ? available_.kinds[*kind].parts.size() : 0;
      const std::size_t needed = literal_mentions_[id];
      result.has_literal.push_back(kind && most_waste && copies >= needed && copies - needed <= *most_waste);
    }
    for (const std::optional<std::size_t>& kind : smiley_kinds_) result.has_smiley.push_back(kind.has_value());
    return result;
  }

  [[nodiscard]] std::optional<std::size_t> only_kind_for(assemble::Symbol word, const assemble::Script& script) const {
    if (word.token == Token::Ordinary) return literal_kinds_[word.value];
    const bool is_smiley = word.token == Token::Head && script.tree.variables[word.value].holds_arguments;
    return is_smiley ? smiley_kinds_[word.value] : std::nullopt;
  }

  const tree::Program& program_;
  const AvailableParts& available_;
  std::vector<std::size_t> literal_mentions_;
  const partmap::PartMap& map_;
  std::vector<std::optional<std::size_t>> literal_kinds_;
  std::vector<std::optional<std::size_t>> smiley_kinds_;
};

[[noreturn]] void refuse_small_model(const Attempt& closest, const AvailableParts& available,
                                     const std::string& model) {
  const std::size_t parts = count_parts(closest.mentions);
  Diagnostic reason =
      error(format("this model is too small for the program: it needs {}", counted(closest.missing, "more part")),
            "choose a model with more parts, or more kinds of part; or shorten the program", {model});
  reason.notes.push_back(format("note: the program takes {} of at least {}; the model has {} of {}",
                                counted(parts, "part"), counted(closest.mentions.size(), "kind"),
                                counted(available.parts.size(), "part"), counted(available.kinds.size(), "kind")));
  const auto lack_of_variable = [](const auto& entry) {
    return entry.first.token == Token::Head && !entry.second.kinds.empty() ? entry.second.missing : 0;
  };
  const auto& neediest = *std::ranges::max_element(closest.plan.allocations, {}, lack_of_variable);
  // Beside a far greater lack, this one is not worth a word.
  if (lack_of_variable(neediest) * 10 > closest.missing) {
    reason.notes.push_back(format("note: a variable is a single kind of part, and \"{}\" stands in {}",
                                  closest.plan.script.tree.variables[neediest.first.value].label(),
                                  counted(closest.mentions.at(neediest.first), "place")));
  }
  throw Failure(ExitStatus::WrongProgram, reason);
}

}  // namespace

DisguisePlan plan_disguise(const tree::Program& program, const AvailableParts& available, const partmap::PartMap& map,
                           const std::string& model) {
  using Waste = std::optional<std::size_t>;
  const Planner planner(program, available, map);
  std::optional<Attempt> closest;
  // Embedded parts come last: once they are code, part(...) could ask for them, and the output would carry them.
  for (const bool uses_embedded_parts : {false, true}) {
    for (const Waste most_waste : {Waste(SIZE_MAX), Waste(parts_to_spell_a_literal), Waste()}) {
      Attempt next = planner.attempt(most_waste, uses_embedded_parts);
      if (next.missing == 0) return std::move(next.plan);
      if (!closest || next.missing < closest->missing) closest = std::move(next);
    }
  }
  refuse_small_model(*closest, available, model);
}

}  // namespace llang::disguise

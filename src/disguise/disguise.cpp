#include "disguise/disguise.hpp"

#include <algorithm>
#include <set>

#include "assemble/model_file.hpp"
#include "assemble/read_back.hpp"
#include "base/format.hpp"
#include "base/lines.hpp"
#include "disguise/plan.hpp"
#include "ldraw/same_shape.hpp"
#include "tree/own_colours.hpp"

namespace llang::disguise {
namespace {

using partmap::Token;

// The lines that say who made the model, and on what terms.
std::string credits_of(const ldraw::Block& main) {
  std::string credits;
  for (const std::string_view line : lines_of(main.text)) {
    std::string_view words = line;
    const std::string_view type = ldraw::take_word(words);
    const std::string_view command = ldraw::take_word(words);
    if (type == "0" && (command == "Author:" || command == "!LICENSE")) {
      ldraw::append_copied_line(credits, std::string(line));
    }
  }
  return credits;
}

// The TOKEN lines that give the kinds their meanings, and the comments that name the variables.
class TokenLines {
 public:
  TokenLines(const DisguisePlan& plan, const AvailableParts& available, const partmap::PartMap& map)
      : available_(available), map_(map) {
    for (const auto& [word, allocation] : plan.allocations) {
      const std::vector<tree::Variable>& variables = plan.script.tree.variables;
      if (word.token == Token::Ordinary || (word.token == Token::Head && variables[word.value].holds_arguments))
        continue;
      add(word, allocation);
      if (word.token == Token::Head)
        names_ += assemble::name_comment(variables[word.value], available.kinds[allocation.kinds[0]].number);
    }
  }

  [[nodiscard]] std::string text() const {
    std::string first;
    std::string lines;
    for (const auto& [original, numbers] : mapped_to_) {
      // A token that means something else here hands its own meaning on before it loses it.
      const std::string source = remapped_.contains(original) ? "was-" + original : original;
      if (source != original) first += format("0 !LLANG TOKEN {}={}\n", original, source);
      lines += format("0 !LLANG TOKEN {}={}\n", source, numbers);
    }
    return first + lines + names_;
  }

 private:
  void add(assemble::Symbol word, const Allocation& allocation) {
    const std::vector<std::string> originals = word.token == Token::Head        ? map_.spare_heads()
                                               : word.token == Token::Character ? map_.parts(word.value)
                                                                                : map_.parts(word.token);
    if (originals.empty()) assemble::refuse_result("the part map leaves one of its tokens without a part");
    for (const std::size_t kind : allocation.kinds) {
      const std::string& number = available_.kinds[kind].number;
      if (map_.meaning(number) == map_.meaning(originals.front())) continue;
      std::string& list = mapped_to_[map_.number(originals.front())];
      list += (list.empty() ? "" : ",") + number;
      remapped_.insert(number);
    }
  }

  const AvailableParts& available_;
  const partmap::PartMap& map_;
  std::map<std::string, std::string> mapped_to_;
  std::set<std::string> remapped_;
  std::string names_;
};

// Hands out the model's parts, each once.
class PartPool {
 public:
  PartPool(const DisguisePlan& plan, const AvailableParts& available, std::vector<std::string> lines)
      : lines_(std::move(lines)) {
    for (const auto& [word, allocation] : plan.allocations) {
      std::vector<std::size_t>& parts = by_word_[word];
      for (const std::size_t kind : allocation.kinds) {
        parts.insert(parts.end(), available.kinds[kind].parts.begin(), available.kinds[kind].parts.end());
      }
      std::ranges::sort(parts, std::greater());
    }
  }

  std::string take(assemble::Symbol word) {
    std::vector<std::size_t>& parts = by_word_.at(word);
    const std::size_t part = parts.back();
    parts.pop_back();
    return std::exchange(lines_[part], {});
  }

  // In building order.
  [[nodiscard]] std::string unused() const {
    std::string text;
    for (const std::string& line : lines_) text += line;
    return text;
  }

 private:
  std::vector<std::string> lines_;
  std::map<assemble::Symbol, std::vector<std::size_t>> by_word_;
};

std::string line_of(const ldraw::PlacedPart& part, std::string_view name) {
  std::string line;
  ldraw::append_part_line(line, part.pose.colour, part.pose.placement, name, part.modifiers);
  return line;
}

// `lines` place the model's parts in the result, under their names there.
void require_same_parts(ldraw::Model& model, const AvailableParts& available, const std::vector<std::string>& lines,
                        ldraw::Model& result) {
  std::multimap<std::string, const ldraw::Block*> found;
  ldraw::Flattener(result, UINT64_MAX).flatten(result.main().blocks.front(), [&](const ldraw::PlacedPart& part) {
    found.emplace(line_of(part, part.definition == nullptr ? part.name : part.definition->name), part.definition);
  });
  std::set<const ldraw::Block*> compared;
  const auto take_same = [&](const std::string& line, const ldraw::PlacedPart& part) {
    const auto copy = found.extract(line);
    if (copy.empty() || (copy.mapped() == nullptr) != (part.definition == nullptr)) return false;
    return part.definition == nullptr || !compared.insert(part.definition).second ||
           ldraw::same_shape(model, *part.definition, result, *copy.mapped());
  };
  if (!std::ranges::equal(lines, available.parts, take_same) || !found.empty()) {
    assemble::refuse_result(
        "the model's parts would change; does the program embed a part under the name of one of them?");
  }
}

}  // namespace

Disguised disguise(const tree::Program& program, ldraw::Model& model, const partmap::PartMap& map,
                   const std::string& name, std::uint64_t most_parts) {
  const AvailableParts available = available_parts(model, map, most_parts);
  const DisguisePlan plan = plan_disguise(program, available, map, display_name(model.main().path));

  assemble::ModelFile file(plan.script);
  for (const ldraw::PlacedPart& part : available.parts) file.reserve(part.name, model, part.definition);
  std::vector<std::string> lines;
  lines.reserve(available.parts.size());
  for (const ldraw::PlacedPart& part : available.parts) {
    lines.push_back(line_of(part, file.include(part.name, model, part.definition)));
  }
  file.name_submodels(name);

  // Every submodel stands at the origin, so the parts in it keep their places.
  PartPool pool(plan, available, lines);
  std::vector<std::string> bodies;
  for (const assemble::SubmodelWords& submodel : plan.script.submodels) {
    std::string& text = bodies.emplace_back();
    for (const std::vector<assemble::Symbol>& step : submodel.steps) {
      for (const assemble::Symbol word : step) {
        text += word.token == Token::Submodel ? line_of({}, file.submodel_name(word.value)) : pool.take(word);
      }
      text += "0 STEP\n";
    }
  }
  std::string& main = bodies.front();
  tree::OwnColours own = tree::own_colours(program, available.colours);
  const std::string colours = available.colours + own.lines;
  main.insert(0, credits_of(model.main().blocks.front()) + colours + TokenLines(plan, available, map).text());
  if (!pool.unused().empty()) {
    main += pool.take({Token::Stop});
    main += format("0 STEP\n0 // The code has ended: the part above is a stop sign.\n{}0 STEP\n", pool.unused());
  }

  std::string result = file.text("An L program in disguise", bodies);
  require_same_parts(model, available, lines, *assemble::read_back(result, plan.script, map));
  return {std::move(result), std::move(own.warnings)};
}

}  // namespace llang::disguise

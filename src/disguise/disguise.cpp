#include "disguise/disguise.hpp"

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "build/model_file.hpp"
#include "build/read_back.hpp"
#include "disguise/plan.hpp"
#include "ldraw/same_shape.hpp"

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

// The TOKEN lines that give the kinds their roles, and the comments that name the variables.
class Mappings {
 public:
  Mappings(const DisguisePlan& plan, const Stock& stock, const partmap::PartMap& map) : stock_(stock), map_(map) {
    for (const auto& [word, cast] : plan.casts) {
      const std::vector<syntax::Variable>& variables = plan.script.meaning.variables;
      if (word.token == Token::Ordinary || (word.token == Token::Head && variables[word.value].holds_arguments))
        continue;
      add(word, cast);
      if (word.token == Token::Head)
        names_ += build::name_comment(variables[word.value], stock.kinds[cast.kinds[0]].number);
    }
  }

  [[nodiscard]] std::string text() const {
    std::string first;
    std::string lines;
    for (const auto& [original, stand_ins] : stand_ins_) {
      // A token that plays another role here hands its own meaning on before it loses it.
      const std::string source = recast_.contains(original) ? "was-" + original : original;
      if (source != original) first += format("0 !LLANG TOKEN {}={}\n", original, source);
      lines += format("0 !LLANG TOKEN {}={}\n", source, stand_ins);
    }
    return first + lines + names_;
  }

 private:
  void add(build::Symbol word, const Cast& cast) {
    const std::vector<std::string> originals = word.token == Token::Head        ? map_.spare_heads()
                                               : word.token == Token::Character ? map_.parts(word.value)
                                                                                : map_.parts(word.token);
    if (originals.empty()) build::refuse_result("the part map leaves one of its tokens without a part");
    for (const std::size_t kind : cast.kinds) {
      const std::string& number = stock_.kinds[kind].number;
      if (map_.meaning(number) == map_.meaning(originals.front())) continue;
      std::string& list = stand_ins_[map_.number(originals.front())];
      list += (list.empty() ? "" : ",") + number;
      recast_.insert(number);
    }
  }

  const Stock& stock_;
  const partmap::PartMap& map_;
  std::map<std::string, std::string> stand_ins_;
  std::set<std::string> recast_;
  std::string names_;
};

// Hands out the model's parts, each once.
class Dealer {
 public:
  Dealer(const DisguisePlan& plan, const Stock& stock, std::vector<std::string> lines) : lines_(std::move(lines)) {
    for (const auto& [word, cast] : plan.casts) {
      std::vector<std::size_t>& pile = piles_[word];
      for (const std::size_t kind : cast.kinds) {
        pile.insert(pile.end(), stock.kinds[kind].parts.begin(), stock.kinds[kind].parts.end());
      }
      std::ranges::sort(pile, std::greater());
    }
  }

  std::string deal(build::Symbol word) {
    std::vector<std::size_t>& pile = piles_.at(word);
    const std::size_t part = pile.back();
    pile.pop_back();
    return std::exchange(lines_[part], {});
  }

  // In building order.
  [[nodiscard]] std::string rest() const {
    std::string text;
    for (const std::string& line : lines_) text += line;
    return text;
  }

 private:
  std::vector<std::string> lines_;
  std::map<build::Symbol, std::vector<std::size_t>> piles_;
};

std::string line_of(const ldraw::PlacedPart& part, std::string_view name) {
  std::string line;
  ldraw::append_part_line(line, part.pose.colour, part.pose.placement, name, part.modifiers);
  return line;
}

// `lines` place the model's parts in the result, under their names there.
void require_same_parts(ldraw::Model& model, const Stock& stock, const std::vector<std::string>& lines,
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
  if (!std::ranges::equal(lines, stock.parts, take_same) || !found.empty()) {
    build::refuse_result(
        "the model's parts would change; does the program embed a part under the name of one of them?");
  }
}

}  // namespace

std::string disguise(const syntax::Program& program, ldraw::Model& model, const partmap::PartMap& map,
                     const std::string& name, std::uint64_t most_parts) {
  const Stock stock = take_stock(model, map, most_parts);
  const DisguisePlan plan = plan_disguise(program, stock, map, display_name(model.main().path));

  build::Binder binder(plan.script);
  for (const ldraw::PlacedPart& part : stock.parts) binder.reserve(part.name, model, part.definition);
  std::vector<std::string> lines;
  lines.reserve(stock.parts.size());
  for (const ldraw::PlacedPart& part : stock.parts) {
    lines.push_back(line_of(part, binder.include(part.name, model, part.definition)));
  }
  binder.name_sheets(name);

  // Every submodel stands at the origin, so the parts in it keep their places.
  Dealer dealer(plan, stock, lines);
  std::vector<std::string> sheets;
  for (const build::Sheet& sheet : plan.script.sheets) {
    std::string& text = sheets.emplace_back();
    for (const std::vector<build::Symbol>& step : sheet.steps) {
      for (const build::Symbol word : step) {
        text += word.token == Token::Submodel ? line_of({}, binder.sheet_name(word.value)) : dealer.deal(word);
      }
      text += "0 STEP\n";
    }
  }
  std::string& main = sheets.front();
  main.insert(0, credits_of(model.main().blocks.front()) + stock.colours + Mappings(plan, stock, map).text());
  if (!dealer.rest().empty()) {
    main += dealer.deal({Token::Stop});
    main += format("0 STEP\n0 // The code has ended: the part above is a stop sign.\n{}0 STEP\n", dealer.rest());
  }

  std::string result = binder.bind("An L program in disguise", sheets);
  require_same_parts(model, stock, lines, *build::read_back(result, plan.script, map));
  return result;
}

}  // namespace llang::disguise

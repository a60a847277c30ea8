#include "assemble/assemble.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "assemble/layout.hpp"
#include "assemble/model_file.hpp"
#include "assemble/read_back.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "text/explain/explain.hpp"
#include "tree/own_colours.hpp"

namespace llang::assemble {
namespace {

using partmap::Token;

// Gives each variable a head of its own.
class HeadAllocator {
 public:
  HeadAllocator(const std::vector<tree::Variable>& variables, const partmap::PartMap& map)
      : map_(map), spare_(map.spare_heads()), numbers_(variables.size()) {
    const std::vector<std::string> smileys = map.argument_heads();
    // A head that the program already has, or that a name asks for, stays if it is an official one.
    for (std::size_t id = 0; id < variables.size(); ++id) {
      const tree::Variable& variable = variables[id];
      const bool is_named_after_head = variable.name.starts_with(text::head_prefix);
      const std::string wanted = is_named_after_head ? variable.name.substr(text::head_prefix.size()) : variable.head;
      const std::vector<std::string>& choices = variable.holds_arguments ? smileys : spare_;
      if (std::ranges::find(choices, wanted) != choices.end() && take(wanted)) numbers_[id] = wanted;
    }
    for (std::size_t id = 0; id < variables.size(); ++id) {
      if (!variables[id].holds_arguments || !numbers_[id].empty()) continue;
      const auto smiley = std::ranges::find_if(smileys, [this](const std::string& number) { return take(number); });
      if (smiley == smileys.end()) refuse_result("the part map has too few heads that hold the arguments");
      numbers_[id] = *smiley;
    }
  }

  const std::string& of(std::uint32_t variable) {
    while (numbers_[variable].empty()) {
      const std::string number = next_head();
      if (!take(number)) continue;
      numbers_[variable] = number;
      if (!map_.studio_number(number)) not_in_studio_.push_back(number);
    }
    return numbers_[variable];
  }

  [[nodiscard]] const std::vector<std::string>& numbers() const { return numbers_; }

  [[nodiscard]] Diagnostics warnings() const {
    const std::string help = "it runs all the same; keep some of the values in a list to need fewer names";
    Diagnostics found;
    if (!not_in_studio_.empty()) {
      found.push_back(warning("not-in-studio",
                              format("this program needs {} that Studio is not known to have, such as {}",
                                     counted(not_in_studio_.size(), "head"), not_in_studio_.front()),
                              help));
    }
    if (next_ > spare_.size()) {
      found.push_back(
          warning("made-up-heads",
                  format("this program has more names than the {} official heads, so editors cannot show {}",
                         grouped(spare_.size()), counted(next_ - spare_.size(), "head")),
                  help));
    }
    return found;
  }

 private:
  bool take(const std::string& number) { return taken_.insert(map_.number(number)).second; }

  // Any print on a head's mould is a variable, known or not.
  std::string next_head() {
    if (spare_.empty()) refuse_result("the part map has no spare heads");
    const std::size_t index = next_++;
    return index < spare_.size() ? spare_[index] : format("{}x{}", spare_.front(), index - spare_.size() + 1);
  }

  const partmap::PartMap& map_;
  std::vector<std::string> spare_;
  std::vector<std::string> numbers_;
  std::set<std::string> taken_;
  std::vector<std::string> not_in_studio_;  // of those that were handed out
  std::size_t next_ = 0;
};

// Chooses a part for each word of a script, and a place for each part.
class ModelBuilder {
 public:
  ModelBuilder(const Script& script, const partmap::PartMap& map, parts::Catalogue& catalogue)
      : script_(script),
        map_(map),
        catalogue_(catalogue),
        file_(script),
        heads_(script.tree.variables, map),
        literals_(*script.tree.model, catalogue),
        layouts_(script.submodels.size()) {}

  Assembled build(const std::string& name, const std::string& colours) {
    for (const SubmodelWords& submodel : script_.submodels) {
      for (const std::vector<Symbol>& step : submodel.steps) {
        for (const Symbol word : step) choose_part(word);
      }
    }
    file_.name_submodels(name);
    std::vector<std::string> bodies;
    for (std::uint32_t submodel = 0; submodel < script_.submodels.size(); ++submodel)
      bodies.push_back(layout_of(submodel).text());
    bodies.front().insert(0, colours + comments_);
    Assembled built{file_.text("An L program", bodies), heads_.warnings(), heads_.numbers()};
    for (const auto& [position, place] : script_.steps) {
      built.steps[position] = {place.first == 0 ? "" : file_.submodel_name(place.first), place.second};
    }
    return built;
  }

 private:
  void choose_part(Symbol word) {
    if (word.token == Token::Submodel || items_.contains(word)) return;
    if (word.token == Token::Ordinary) {
      const tree::Part& part = script_.tree.parts[word.value];
      items_[word] = literals_.item(file_.include(part.name, *script_.tree.model, part.block), part);
    } else if (word.token == Token::Head) {
      const std::string& number = heads_.of(word.value);
      comments_ += name_comment(script_.tree.variables[word.value], number);
      items_[word] = token_item(number, map_, catalogue_);
    } else {
      const bool is_character = word.token == Token::Character;
      const std::vector<std::string> numbers = is_character ? map_.parts(word.value) : map_.parts(word.token);
      if (numbers.empty()) {
        const std::string spelling = is_character ? to_utf8(word.value) : std::string(partmap::info(word.token).word);
        refuse_result(format("the part map leaves no part for \"{}\"", spelling));
      }
      items_[word] = token_item(numbers.front(), map_, catalogue_);
    }
  }

  const RowLayout& layout_of(std::uint32_t submodel) {
    if (layouts_[submodel]) return *layouts_[submodel];
    RowLayout layout;
    for (const std::vector<Symbol>& step : script_.submodels[submodel].steps) {
      Token before = Token::End;
      for (const Symbol word : step) {
        if (is_spaced(std::exchange(before, word.token), word.token)) layout.add_space();
        if (word.token != Token::Submodel) {
          layout.add(items_.at(word));
          continue;
        }
        const RowLayout& inner = layout_of(word.value);
        const LayoutItem item{file_.submodel_name(word.value), ldraw::inherited_colour, inner.box()};
        if (script_.submodels[word.value].is_row && inner.rows() == 1) {
          layout.add(item);
        } else {
          layout.add_block(item);
        }
      }
      layout.end_step();
    }
    return layouts_[submodel].emplace(std::move(layout));
  }

  static bool is_spaced(Token before, Token next) {
    const bool is_in_word = before == Token::Character && next == Token::Character;
    return !is_in_word && before != Token::Call && before != Token::Open && next != Token::Close &&
           next != Token::Comma;
  }

  const Script& script_;
  const partmap::PartMap& map_;
  parts::Catalogue& catalogue_;
  ModelFile file_;
  HeadAllocator heads_;
  LiteralItems literals_;
  std::map<Symbol, LayoutItem> items_;
  std::vector<std::optional<RowLayout>> layouts_;
  std::string comments_;
};

}  // namespace

Assembled assemble(const tree::Program& program, const partmap::PartMap& map, parts::Catalogue& catalogue,
                   const std::string& name) {
  const Constraints every_part{std::vector(program.parts.size(), true), std::vector(program.variables.size(), true)};
  const Script script = write_script(program, map, every_part);
  const tree::OwnColours colours = tree::own_colours(program);
  Assembled built = ModelBuilder(script, map, catalogue).build(name, colours.lines);
  built.warnings.insert(built.warnings.end(), colours.warnings.begin(), colours.warnings.end());
  read_back(built.model, script, map);
  return built;
}

}  // namespace llang::assemble

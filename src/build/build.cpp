#include "build/build.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "build/layout.hpp"
#include "build/model_file.hpp"
#include "build/read_back.hpp"
#include "text/explain.hpp"

namespace llang::build {
namespace {

using partmap::Token;

// Gives each variable a head of its own.
class Heads {
 public:
  Heads(const std::vector<syntax::Variable>& variables, const partmap::PartMap& map)
      : map_(map), spare_(map.spare_heads()), numbers_(variables.size()) {
    const std::vector<std::string> smileys = map.argument_heads();
    // A head that the program already has, or that a name asks for, stays if it is an official one.
    for (std::size_t id = 0; id < variables.size(); ++id) {
      const syntax::Variable& variable = variables[id];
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
      if (const std::string number = next_head(); take(number)) numbers_[variable] = number;
    }
    return numbers_[variable];
  }

  [[nodiscard]] Diagnostics warnings() const {
    if (next_ <= spare_.size()) return {};
    return {warning("made-up-heads",
                    format("this program has more names than the {} official heads, so editors cannot show {}",
                           grouped(spare_.size()), counted(next_ - spare_.size(), "head")),
                    "it runs all the same; keep some of the values in a list to need fewer names")};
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
  std::size_t next_ = 0;
};

class Typesetter {
 public:
  Typesetter(const Script& script, const partmap::PartMap& map)
      : script_(script),
        map_(map),
        binder_(script),
        heads_(script.meaning.variables, map),
        sizes_(*script.meaning.model),
        pages_(script.sheets.size()) {}

  Built set(const std::string& name) {
    for (const Sheet& sheet : script_.sheets) {
      for (const std::vector<Symbol>& step : sheet.steps) {
        for (const Symbol word : step) choose_piece(word);
      }
    }
    binder_.name_sheets(name);
    std::vector<std::string> sheets;
    for (std::uint32_t sheet = 0; sheet < script_.sheets.size(); ++sheet) sheets.push_back(page(sheet).text());
    sheets.front().insert(0, comments_);
    return {binder_.bind("An L program", sheets), heads_.warnings()};
  }

 private:
  void choose_piece(Symbol word) {
    if (word.token == Token::Submodel || pieces_.contains(word)) return;
    if (word.token == Token::Ordinary) {
      const syntax::Part& part = script_.meaning.parts[word.value];
      pieces_[word] = {binder_.include(part.name, *script_.meaning.model, part.block), literal_colour(),
                       part.block == nullptr ? part_stance(part.name) : sizes_.stance(*part.block)};
    } else if (word.token == Token::Head) {
      const std::string& number = heads_.of(word.value);
      comments_ += name_comment(script_.meaning.variables[word.value], number);
      pieces_[word] = token_piece(number, map_);
    } else {
      const bool is_character = word.token == Token::Character;
      const std::vector<std::string> numbers = is_character ? map_.parts(word.value) : map_.parts(word.token);
      if (numbers.empty()) {
        const std::string spelling = is_character ? to_utf8(word.value) : std::string(partmap::info(word.token).word);
        refuse_result(format("the part map leaves no part for \"{}\"", spelling));
      }
      pieces_[word] = token_piece(numbers.front(), map_);
    }
  }

  const Page& page(std::uint32_t sheet) {
    if (pages_[sheet]) return *pages_[sheet];
    Page set;
    for (const std::vector<Symbol>& step : script_.sheets[sheet].steps) {
      Token before = Token::End;
      for (const Symbol word : step) {
        if (is_spaced(std::exchange(before, word.token), word.token)) set.add_space();
        if (word.token != Token::Submodel) {
          set.add(pieces_.at(word));
          continue;
        }
        const Page& inner = page(word.value);
        const Piece piece{binder_.sheet_name(word.value), ldraw::inherited_colour, {.box = inner.box()}};
        script_.sheets[word.value].is_row&& inner.rows() == 1 ? set.add(piece) : set.add_block(piece);
      }
      set.end_step();
    }
    return pages_[sheet].emplace(std::move(set));
  }

  static bool is_spaced(Token before, Token next) {
    const bool is_in_word = before == Token::Character && next == Token::Character;
    return !is_in_word && before != Token::Call && before != Token::Open && next != Token::Close &&
           next != Token::Comma;
  }

  const Script& script_;
  const partmap::PartMap& map_;
  Binder binder_;
  Heads heads_;
  BlockSizes sizes_;
  std::map<Symbol, Piece> pieces_;
  std::vector<std::optional<Page>> pages_;
  std::string comments_;
};

}  // namespace

Built build(const syntax::Program& program, const partmap::PartMap& map, const std::string& name) {
  const Means every_part{std::vector(program.parts.size(), true), std::vector(program.variables.size(), true)};
  const Script script = write_script(program, map, every_part);
  Built built = Typesetter(script, map).set(name);
  read_back(built.model, script, map);
  return built;
}

}  // namespace llang::build

#include "text/parse_text.hpp"

#include <algorithm>
#include <charconv>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "ldraw/decode.hpp"
#include "syntax/builtins.hpp"
#include "syntax/parts_on_call.hpp"
#include "syntax/tree_errors.hpp"
#include "text/hints.hpp"
#include "text/models.hpp"
#include "text/warnings.hpp"

namespace llang::text {
namespace {

using Kind = Phrase::Kind;
using syntax::Command;
using syntax::Expression;
using syntax::Operator;

constexpr std::size_t most_errors = 100;

// The operator, and whether the text means its opposite.
std::pair<Operator, bool> operator_named(std::string_view text) {
  if (text == "!=") return {Operator::Equals, true};
  if (text == "<=") return {Operator::Greater, true};
  if (text == ">=") return {Operator::Less, true};
  const auto token = std::ranges::find(partmap::fixed_tokens, text == "in" ? "paint" : text, &partmap::TokenInfo::word);
  return {token->as_operator.value(), false};
}

std::string decimal_digits(std::string_view number) {
  if (!number.starts_with("0x")) return std::string(number);
  std::uint64_t value = 0;
  if (std::from_chars(number.data() + 2, number.data() + number.size(), value, 16).ec != std::errc{}) {
    throw Mistake{number.data(), "this hexadecimal number has more than 16 digits", "write it in decimal"};
  }
  return std::to_string(value);
}

// Turns phrases into the syntax tree.
class Translator {
 public:
  Translator(syntax::Program& program, const TextSource& source, Scopes& scopes, std::vector<Mistake>& mistakes)
      : program_(program), source_(source), scopes_(scopes), mistakes_(mistakes) {}

  void translate(const Phrase& whole) {
    program_.add_submodel({});
    for (const Phrase& phrase : whole.children) {
      if (phrase.kind != Kind::Submodel) continue;
      const std::string_view name = phrase.children[0].text;
      if (submodels_.emplace(name, program_.add_submodel({std::string(name)})).second) continue;
      mistakes_.push_back({name.data(), "there is already a submodel of this name", "rename one of the two"});
    }
    fill(syntax::Program::main, whole, true);
  }

 private:
  [[nodiscard]] syntax::Position at(const Phrase& phrase) const { return source_.position(phrase.text.data()); }

  void fill(std::uint32_t submodel, const Phrase& block, bool is_top_level = false) {
    std::vector<Command> commands;
    for (const Phrase& phrase : block.children) {
      if (mistakes_.size() >= most_errors) break;
      try {
        if (phrase.kind == Kind::Global || (is_top_level && phrase.kind == Kind::Model)) continue;
        if (is_top_level && phrase.kind == Kind::Submodel) {
          fill(submodels_.at(phrase.children[0].text), phrase.children[1]);
        } else {
          commands.push_back(command(phrase));
        }
      } catch (const Mistake& mistake) {
        mistakes_.push_back(mistake);
      }
    }
    program_.submodels[submodel].commands = std::move(commands);
  }

  std::uint32_t braces(const Phrase& block) {
    const std::uint32_t id = program_.add_submodel({});
    fill(id, block);
    return id;
  }

  Command command(const Phrase& phrase) {
    using enum Command::Kind;
    const std::span<const Phrase> children = phrase.children;
    switch (phrase.kind) {
      case Kind::Block: return {Run, at(phrase), braces(phrase)};
      case Kind::Simple: return children.size() == 1 ? call_command(children[0]) : assignment(children[0], children[1]);
      case Kind::Print: return {Print, at(phrase), 0, values(children)};
      case Kind::PrintAt: return {PrintAt, at(phrase), 0, values(children)};
      case Kind::Return: return {Return, at(phrase), 0, values(children)};
      case Kind::If: return {If, at(phrase), 0, values(children.first(1)), actions(children.subspan(1))};
      case Kind::While: return {While, at(phrase), 0, values(children.first(1)), actions(children.subspan(1))};
      case Kind::For: {
        const std::span<Expression> source = values(children.subspan(1, 1));
        return {For, at(phrase), scopes_.write(children[0]), source, actions(children.subspan(2))};
      }
      case Kind::Define: return definition(phrase);
      case Kind::Keyword:
        return {phrase.text == "break" ? Break : phrase.text == "continue" ? Continue : Stop, at(phrase)};
      case Kind::Run:
        if (const auto found = submodels_.find(children[0].text); found != submodels_.end())
          return {Run, at(phrase), found->second};
        throw Mistake{children[0].text.data(), format("there is no submodel \"{}\"", abridged(children[0].text)),
                      "declare it with submodel, or call a function with name(...)"};
      default:
        throw Mistake{phrase.text.data(), "this declaration cannot stand here",
                      "give it a line of its own; a model or a submodel goes outside all braces"};
    }
  }

  std::span<Command> actions(std::span<const Phrase> phrases) {
    const std::span<Command> list = program_.arena.make_array<Command>(phrases.size());
    std::ranges::transform(phrases, list.begin(), [this](const Phrase& phrase) { return command(phrase); });
    return list;
  }

  Command call_command(const Phrase& phrase) {
    if (phrase.kind != Kind::Call) {
      const std::string_view hint = hint_for_word(phrase.text);
      throw Mistake{phrase.text.data(), "this is a value, not a command",
                    std::string(hint.empty() ? "assign to it with =, call it with (), or print it" : hint)};
    }
    return {Command::Kind::Call, at(phrase), 0, program_.keep({call(phrase)})};
  }

  Command assignment(const Phrase& target, const Phrase& row) {
    const bool has_indexes = target.kind == Kind::Items;
    const Phrase& name = has_indexes ? target.children[0] : target;
    if (name.kind != Kind::Name)
      throw Mistake{target.text.data(), "only a name, or an item of one, can be assigned to", "to compare, use =="};
    std::vector<Expression> operands;
    for (const Phrase& index : std::span(target.children).subspan(has_indexes ? 1 : 0))
      operands.push_back(value(index));
    operands.push_back(value(row));
    return {Command::Kind::Assign, at(target), has_indexes ? scopes_.read(name) : scopes_.write(name),
            program_.arena.copy<Expression>(operands)};
  }

  Command definition(const Phrase& phrase) {
    Command result{Command::Kind::Define, at(phrase), scopes_.write(phrase.children[0])};
    std::vector<Expression> parameters;
    for (const std::uint32_t id : scopes_.enter_function(result.id, phrase))
      parameters.push_back({Expression::Kind::Variable, result.at, id});
    result.values = program_.arena.copy<Expression>(parameters);
    result.actions = program_.keep({command(phrase.children.back())});
    scopes_.leave_function();
    return result;
  }

  // Commas are passed over.
  std::span<Expression> values(std::span<const Phrase> phrases) {
    std::vector<Expression> list;
    for (const Phrase& phrase : phrases) {
      if (phrase.kind != Kind::Operator) list.push_back(value(phrase));
    }
    return program_.arena.copy<Expression>(list);
  }

  Expression value(const Phrase& phrase) {
    using enum Expression::Kind;
    const std::span<const Phrase> children = phrase.children;
    switch (phrase.kind) {
      case Kind::Name: return {Variable, at(phrase), scopes_.read(phrase)};
      case Kind::Number: return {Number, at(phrase), program_.texts.intern(decimal_digits(phrase.text))};
      case Kind::String: {
        const std::string text = to_lower(unquote(phrase.text));
        return text.empty() ? Expression{Null, at(phrase)} : Expression{Text, at(phrase), program_.texts.intern(text)};
      }
      case Kind::Part: return {Part, at(phrase), part(phrase)};
      case Kind::Keyword:
        return {phrase.text == "true"    ? True
                : phrase.text == "false" ? False
                : phrase.text == "null"  ? Null
                                         : Input,
                at(phrase)};
      case Kind::Row: return {Join, at(phrase), 0, values(children)};
      case Kind::Prefix:
        return {children[0].text == "-"     ? Negate
                : children[0].text == "not" ? Not
                                            : Random,
                at(phrase), 0, values(children)};
      case Kind::Call: return call(phrase);
      case Kind::Do: return {Submodel, at(phrase), braces(children[0])};
      case Kind::Items:
      case Kind::Chain: return chain(phrase);
      default: break;
    }
    return phrase.kind == Kind::Brackets && children.size() == 1 ? value(children[0])
                                                                 : Expression{List, at(phrase), 0, values(children)};
  }

  Expression chain(const Phrase& phrase) {
    const Expression result{Expression::Kind::Chain, at(phrase), 0, values(phrase.children)};
    bool is_opposite = false;
    for (std::size_t index = 1; index < result.operands.size(); ++index) {
      Expression& operand = result.operands[index];
      operand.link = Operator::Item;
      operand.link_at = operand.at;
      if (phrase.kind == Kind::Items) continue;
      const Phrase& link = phrase.children[2 * index - 1];
      std::tie(operand.link, is_opposite) = operator_named(link.text);
      operand.link_at = at(link);
    }
    return is_opposite ? Expression{Expression::Kind::Not, result.at, 0, program_.keep({result})} : result;
  }

  Expression call(const Phrase& phrase) {
    const Phrase& name = phrase.children[0];
    const std::span<Expression> arguments = values(phrase.children[1].children);
    if (const auto id = syntax::find_builtin(name.text);
        id && !scopes_.is_defined(name.text) &&
        !(syntax::yields_to_variables(*id) && (scopes_.is_ever_set(name.text) || scopes_.is_unchecked(name.text)))) {
      if (const auto fault = count_fault(syntax::builtins[*id], arguments.size()))
        throw Mistake{name.text.data(), *fault};
      return {Expression::Kind::BuiltIn, at(name), *id, arguments};
    }
    if (!scopes_.is_ever_set(name.text) && name.text != arguments_name && !scopes_.is_unchecked(name.text)) {
      throw Mistake{name.text.data(), format("there is no function \"{}\"", abridged(name.text)),
                    syntax::suggest_function(name.text, scopes_.defined_names())};
    }
    return {Expression::Kind::Call, at(name), scopes_.read(name), arguments};
  }

  std::uint32_t part(const Phrase& phrase) {
    syntax::Part found = find_part(phrase, program_.model->main());
    const auto [entry, is_new] = parts_.try_emplace(found.name, program_.parts.size());
    if (is_new) program_.parts.push_back(std::move(found));
    return entry->second;
  }

  syntax::Program& program_;
  const TextSource& source_;
  Scopes& scopes_;
  std::vector<Mistake>& mistakes_;
  std::map<std::string_view, std::uint32_t> submodels_;
  std::map<std::string, std::uint32_t> parts_;
};

}  // namespace

syntax::Program parse_text(std::string bytes, const std::string& path, FileSystem& files,
                           const std::vector<std::string>& include_folders) {
  syntax::Program program;
  auto owned_source = std::make_unique<TextSource>(ldraw::decode_verbatim(std::move(bytes), path), path);
  TextSource& source = *owned_source;
  program.source = std::move(owned_source);
  std::vector<Mistake> mistakes;
  const Phrase whole = parse_phrases(source.text(), mistakes);
  try {
    // With a command left out, names would seem to be missing that are not.
    if (mistakes.empty()) {
      program.model = std::make_shared<ldraw::Model>(gather_models(whole, source, path), files, include_folders);
      Scopes scopes(program, whole);
      Translator(program, source, scopes, mistakes).translate(whole);
      check_argument_counts(program, source, scopes, mistakes);
      warn_of_slips(program, source, scopes, whole);
    }
  } catch (const Mistake& mistake) {
    mistakes.push_back(mistake);
  }
  std::ranges::stable_sort(mistakes, {}, &Mistake::at);
  const auto same_place = [](const Mistake& left, const Mistake& right) { return left.at == right.at; };
  mistakes.erase(std::unique(mistakes.begin(), mistakes.end(), same_place), mistakes.end());
  Diagnostics errors = mistakes.empty() ? whole_tree_errors(program) : Diagnostics();
  for (const Mistake& mistake : std::span(mistakes).first(std::min(mistakes.size(), most_errors))) {
    errors.push_back(program.error_at(source.position(mistake.at), mistake.message, mistake.help));
  }
  if (!errors.empty()) throw Failure(ExitStatus::WrongProgram, errors);
  find_parts_on_call(program, program.model->main(), [](std::uint32_t /*name*/) { return true; });
  return program;
}

}  // namespace llang::text

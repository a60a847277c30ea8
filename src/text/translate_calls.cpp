#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "syntax/builtins.hpp"
#include "text/hints.hpp"
#include "text/translator.hpp"

namespace llang::text {
namespace {

using Kind = Phrase::Kind;

bool has_named(const Phrase& arguments) {
  return std::ranges::count(arguments.children, Kind::Named, &Phrase::kind) != 0;
}

// As the manual writes them: "from, to[, by]".
std::vector<std::string> parameter_names(const syntax::BuiltIn& builtin) {
  std::vector<std::string> names;
  for (std::string_view rest = builtin.parameters; !rest.empty();) {
    const std::string_view word = first_word(rest);
    if (!word.empty()) names.emplace_back(word);
    rest.remove_prefix(std::max<std::size_t>(word.size(), 1));
  }
  return names;
}

std::size_t place_of_named(std::string_view name, const std::vector<std::string>& parameters) {
  const auto found = std::ranges::find(parameters, name);
  if (found != parameters.end()) return static_cast<std::size_t>(found - parameters.begin());
  std::string help = parameters.empty() ? "it has none" : "its parameters are:";
  for (const std::string& parameter : parameters) help += " " + parameter;
  if (const auto likely = nearest(name, parameters); likely && name.size() > 2)
    help = format("did you mean \"{}\"?", *likely);
  throw TextError{name.data(), format("this function has no parameter \"{}\"", abridged(name)), abridged(help, 200)};
}

// Each argument as it was written, with the place of its parameter.
std::vector<std::pair<const Phrase*, std::size_t>> place_arguments(const Phrase& arguments,
                                                                   const std::vector<std::string>& parameters) {
  std::vector<std::pair<const Phrase*, std::size_t>> placed;
  std::set<std::size_t> named;
  for (const Phrase& next : arguments.children) {
    if (next.kind == Kind::Operator) continue;
    if (next.kind != Kind::Named) {
      if (!named.empty())
        throw TextError{next.text.data(), "this argument follows a named one", "name it too, or put it first"};
      placed.emplace_back(&next, placed.size());
      continue;
    }
    const std::size_t place = place_of_named(next.children[0].text, parameters);
    if (place < placed.size() - named.size() || !named.insert(place).second) {
      throw TextError{next.text.data(), format("\"{}\" is given twice", abridged(next.children[0].text)),
                      "take one out"};
    }
    placed.emplace_back(&next.children[1], place);
  }
  return placed;
}

[[noreturn]] void refuse_named(const Phrase& arguments) {
  throw TextError{std::ranges::find(arguments.children, Kind::Named, &Phrase::kind)->text.data(),
                  "only a built-in, or a name with one def, can take a named argument",
                  "give the arguments in their order"};
}

}  // namespace

syntax::Expression Translator::call(const Phrase& phrase) {
  const Phrase& name = phrase.children[0];
  const Phrase& arguments = phrase.children[1];
  if (const auto id = builtin_named(name)) return builtin_call(name, *id, arguments);
  const std::optional<Scopes::Binding> binding = scopes_.find(name.text, *file_);
  if (!binding && !declarations_.is_ever_set(name.text) && name.text != arguments_name &&
      !declarations_.is_unchecked(name.text)) {
    std::string help = hint_for_function(name.text);
    if (help.empty() && hint_for_command(name.text) == "did you mean \"print\"?") help = hint_for_command(name.text);
    throw TextError{name.text.data(), format("there is no function \"{}\"", abridged(name.text)),
                    help.empty() ? syntax::suggest_function(name.text, declarations_.defined_names()) : help};
  }
  std::vector<std::string> parameters;
  if (has_named(arguments)) {
    if (!binding || binding->definition == nullptr) refuse_named(arguments);
    for (const Phrase& parameter : parameters_of(*binding->definition))
      parameters.emplace_back(name_of(parameter).text);
  }
  return with_arguments({Expression::Kind::Call, at(name), scopes_.read(name)}, arguments, parameters);
}

// Nothing if a name of the program's own hides it.
std::optional<std::uint32_t> Translator::builtin_named(const Phrase& name) {
  const std::optional<std::uint32_t> id = syntax::find_builtin(name.text);
  if (!id) return std::nullopt;
  const std::optional<Scopes::Binding> own = scopes_.find(name.text, *file_);
  const bool has_own = own && own->hides_builtin;
  if (syntax::yields_to_variables(*id)) return has_own || declarations_.is_unchecked(name.text) ? std::nullopt : id;
  if (declarations_.is_defined(name.text, *file_)) return std::nullopt;
  if (has_own) notes_.hidden_by_builtins.push_back({at(name), own->variable});
  return id;
}

syntax::Expression Translator::builtin_call(const Phrase& name, std::uint32_t id, const Phrase& arguments) {
  const syntax::BuiltIn& builtin = syntax::builtins[id];
  const std::vector<std::string> parameters =
      has_named(arguments) ? parameter_names(builtin) : std::vector<std::string>();
  const auto placed = place_arguments(arguments, parameters);
  if (const auto fault = count_fault(builtin, placed.size())) throw TextError{name.text.data(), *fault};
  for (const auto& [given, place] : placed) {
    if (place < placed.size()) continue;
    throw TextError{given->text.data(), format("{} needs the arguments before this one too", signature(builtin))};
  }
  return with_arguments({Expression::Kind::BuiltIn, at(name), id}, arguments, parameters);
}

// `fs[0](3)` is `do { callee = fs[0]; return callee(3) }`.
syntax::Expression Translator::value_call(const Expression& callee, std::string_view spelling,
                                          const Phrase& arguments) {
  if (has_named(arguments)) refuse_named(arguments);
  const std::uint32_t holder = scopes_.temporary("callee", in_short(spelling));
  const Expression result = with_arguments({Expression::Kind::Call, at(arguments), holder}, arguments, {});
  Commands commands{assign(holder, callee.at, {callee}),
                    {Command::Kind::Return, result.at, 0, program_.keep({result}), {}, true}};
  return {Expression::Kind::Submodel, callee.at, program_.add_submodel({"", std::move(commands)})};
}

// Named arguments are put in their parameters' order, with unset() in any gap. They are still worked out in the order
// in which they stand, so `f(b = g(), a = h())` keeps the two in temporaries first.
syntax::Expression Translator::with_arguments(Expression call, const Phrase& arguments,
                                              const std::vector<std::string>& parameters) {
  const auto placed = place_arguments(arguments, parameters);
  const auto complete = [&](Commands* holding) {
    std::vector<Expression> operands;
    for (const auto& [given, place] : placed) {
      if (place >= operands.size()) operands.resize(place + 1, built_in(syntax::builtin_id("unset"), call.at, {}));
      const Expression next = argument(*given, call, place);
      operands[place] = holding == nullptr ? next : hold(next, *holding);
    }
    call.operands = program_.arena.copy<Expression>(operands);
    return call;
  };
  const auto place_of = [](const auto& entry) { return entry.second; };
  if (std::ranges::is_sorted(placed, {}, place_of) || std::ranges::none_of(arguments.children, may_have_effect))
    return complete(nullptr);
  return implied_block(call.at, [&](Commands& commands) {
    const Expression result = complete(&commands);
    commands.push_back({Command::Kind::Return, call.at, 0, program_.keep({result}), {}, true});
  });
}

syntax::Expression Translator::argument(const Phrase& phrase, const Expression& call, std::size_t place) {
  const bool is_key = call.kind == Expression::Kind::BuiltIn && call.id == syntax::builtin_id("sort") && place == 1;
  if (!is_key || phrase.kind != Kind::Name || scopes_.find(phrase.text, *file_)) return value(phrase);
  const std::optional<std::uint32_t> id = syntax::find_builtin(phrase.text);
  return id && !count_fault(syntax::builtins[*id], 1) ? builtin_as_function(phrase, *id) : value(phrase);
}

}  // namespace llang::text

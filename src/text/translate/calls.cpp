#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "text/parse/hints.hpp"
#include "text/parse/standard_modules.hpp"
#include "text/translate/translator.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

using Kind = Phrase::Kind;

bool has_named(const Phrase& arguments) {
  return std::ranges::count(arguments.children, Kind::Named, &Phrase::kind) != 0;
}

std::vector<std::string> parameter_names(const tree::BuiltIn& builtin) {
  std::vector<std::string> names;
  for (const tree::Parameter& parameter : builtin.parameters.all()) {
    if (!parameter.name.empty()) names.emplace_back(parameter.name);
  }
  return names;
}

std::size_t place_of_named(std::string_view name, const std::vector<std::string>& parameters) {
  const auto found = std::ranges::find(parameters, name);
  if (found != parameters.end()) return static_cast<std::size_t>(found - parameters.begin());
  std::string help = parameters.empty() ? "it has none" : "its parameters are:";
  for (const std::string& parameter : parameters) help += " " + parameter;
  if (const auto likely = closest_spelling(name, parameters); likely && name.size() > 2)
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

tree::Expression Translator::call(const Phrase& phrase) {
  const Phrase& name = phrase.children[0];
  const Phrase& arguments = phrase.children[1];
  const Use& use = names_.use(name);
  if (use.builtin) return builtin_call(name, *use.builtin, arguments);
  const Binding& callee = *use.binding;
  if (callee.settings.empty() && !callee.is_unchecked && name.text != arguments_name &&
      !names_.names_set.contains(name.text))
    refuse_unknown_function(name);
  const Phrase* const definition = callee.definition();
  std::vector<std::string> parameters;
  if (has_named(arguments)) {
    if (definition == nullptr) refuse_named(arguments);
    for (const Phrase& parameter : parameters_of(*definition)) parameters.emplace_back(name_of(parameter).text);
  }
  // The tree knows no locals, only further parameters, so a surplus argument would fill one.
  if (definition != nullptr && use.copy == nullptr && !callee.is_unchecked) {
    const std::size_t wanted = parameters_of(*definition).size();
    if (const std::size_t given = place_arguments(arguments, parameters).size(); given > wanted)
      throw TextError{name.text.data(), format("{} takes {}, not {}", name.text, counted(wanted, "argument"), given)};
  }
  return with_arguments({Expression::Kind::Call, at(name), variables_.of(name)}, arguments, parameters);
}

void Translator::refuse_unknown_function(const Phrase& name) const {
  std::string help = hint_for_import(name.text);
  if (help.empty()) help = hint_for_function(name.text);
  if (help.empty() && hint_for_command(name.text) == "did you mean \"print\"?") help = hint_for_command(name.text);
  if (help.empty()) {
    std::vector<std::string> defined;
    for (const Use& use : names_.uses) {
      if (use.role == Role::Defined) defined.emplace_back(use.name->text);
    }
    help = tree::suggest_function(name.text, std::move(defined));
  }
  throw TextError{name.text.data(), format("there is no function \"{}\"", abridged(name.text)), help};
}

tree::Expression Translator::builtin_call(const Phrase& name, std::uint32_t id, const Phrase& arguments) {
  const tree::BuiltIn& builtin = tree::builtins[id];
  const std::vector<std::string> parameters =
      has_named(arguments) ? parameter_names(builtin) : std::vector<std::string>();
  const auto placed = place_arguments(arguments, parameters);
  const bool may_start_at_zero = builtin.parameters.count(tree::Parameter::Kind::ZeroUnlessGiven) != 0;
  const auto has_place = [&](std::size_t place) {
    return std::ranges::any_of(placed, [place](const auto& entry) { return entry.second == place; });
  };
  const std::size_t count = placed.size() + (may_start_at_zero && !has_place(0) && has_place(1) ? 1 : 0);
  if (const auto fault = count_fault(builtin, count)) throw TextError{name.text.data(), *fault};
  for (const auto& [given, place] : placed) {
    if (place < count) continue;
    throw TextError{given->text.data(), format("{} needs the arguments before this one too", signature(builtin)),
                    "give those too, or name each that is given"};
  }
  if (may_start_at_zero && count == 1 && has_named(arguments)) notes_.lone_starts.push_back(arguments.children.data());
  return with_arguments({Expression::Kind::BuiltIn, at(name), id}, arguments, parameters);
}

// `fs[0](3)` is `do { callee = fs[0]; return callee(3) }`.
tree::Expression Translator::value_call(const Expression& callee, std::string_view spelling, const Phrase& arguments) {
  if (has_named(arguments)) refuse_named(arguments);
  const std::uint32_t holder = variables_.temporary("callee", in_short(spelling));
  const Expression result = with_arguments({Expression::Kind::Call, at(arguments), holder}, arguments, {});
  Commands commands{assign(holder, callee.at, {callee}),
                    {Command::Kind::Return, result.at, 0, program_.keep({result}), {}, true}};
  return {Expression::Kind::Submodel, callee.at, program_.add_submodel({"", std::move(commands)})};
}

// Named arguments are put in their parameters' order, with unset() in any gap, or 0 for the start of a range. They are
// still worked out in the order in which they stand, so `f(b = g(), a = h())` keeps the two in temporaries first.
tree::Expression Translator::with_arguments(Expression call, const Phrase& arguments,
                                            const std::vector<std::string>& parameters) {
  const auto placed = place_arguments(arguments, parameters);
  const Expression gap = call.kind == Expression::Kind::BuiltIn && has_named(arguments)
                             ? number(0, call.at)
                             : built_in(tree::builtin_id("unset"), call.at, {});
  const auto complete = [&](Commands* holding) {
    std::vector<Expression> operands;
    for (const auto& [given, place] : placed) {
      if (place >= operands.size()) operands.resize(place + 1, gap);
      const Expression next = value(*given);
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

}  // namespace llang::text

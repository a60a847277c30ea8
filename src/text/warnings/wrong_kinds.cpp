// Values that are sure to be of a kind that was not meant there.

#include "base/format.hpp"
#include "parts/colours.hpp"
#include "text/warnings/kind_inference.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

void warn_of_addition(Linter& linter, const InferredKinds::Operation& sum) {
  // "sizes: " + list may well be meant to give a text.
  const bool is_list_first = sum.left.own == Kinds::list;
  if (is_list_first ? !sum.right.is_only(Kinds::number | Kinds::text) : !sum.left.is_only(Kinds::number)) return;
  linter.warn("list-plus-item", sum.value->link_at, [&] {
    return Linter::Wording{"a list plus something that is no list gives a text",
                           is_list_first ? "to add an item, put it in brackets: list + [item]"
                                         : "to add an item, put it in brackets: [item] + list"};
  });
}

void warn_of_painting(Linter& linter, const InferredKinds::Operation& painting) {
  const tree::Expression& right = *painting.value;
  const bool is_literal_text = right.kind == tree::Expression::Kind::Text;
  const std::string word = is_literal_text ? linter.program.texts[right.id] : "";
  const bool is_web_colour = parts::is_web_colour_without_sign(word);
  const bool is_no_colour =
      painting.right.is_only(Kinds::list | Kinds::map) || (is_literal_text && word.front() >= 'a' && !is_web_colour &&
                                                           !parts::colour_called(word) && !parts::suggest_colour(word));
  if (!painting.is_condition && !is_no_colour) return;
  linter.warn("mistaken-operator", painting.value->link_at, [&] {
    return Linter::Wording{"\"in\" paints a part, and does not look for an item",
                           painting.right.own == Kinds::map ? "write has(map, key)" : "write find(list, item) >= 0"};
  });
}

void warn_of_surplus_argument(Linter& linter, const tree::Expression& call, const Kinds& callee) {
  if (!callee.is_only(Kinds::function) || callee.definition == nullptr) return;
  const tree::Command& function = *callee.definition;
  const std::size_t wanted = function.parameters().size();
  // With more arguments than locals, the call fails by itself.
  if (call.operands.size() <= wanted || call.operands.size() > function.values.size()) return;
  linter.warn("surplus-argument", call.at, [&] {
    const tree::Variable& local = linter.program.variables[function.values[wanted].id];
    return Linter::Wording{
        format("{} takes {}, not {}{}", linter.name(function.id), counted(wanted, "argument"), call.operands.size(),
               !local.is_listed()
                   ? ""
                   : format(", so one lands in its local \"{}\"", linter.name(function.values[wanted].id))),
        "take the others out, or give the function more parameters"};
  });
}

void warn_of_hidden_builtin(Linter& linter, const tree::Expression& call, const Kinds& callee) {
  const tree::Variable& variable = linter.program.variables[call.id];
  if (!callee.is_only(Kinds::data) || !tree::find_builtin(variable.label())) return;
  linter.warn("hidden-builtin", call.at, [&] {
    return Linter::Wording{format("the variable \"{0}\" hides the built-in {0}, and holds no function", variable.name),
                           "give the variable another name"};
  });
}

void warn_of_hidden_callee(Linter& linter, const Use& call, std::uint32_t variable, const Kinds& kinds) {
  // A `colour` or a `text` beside the built-in of that name is common, and harmless unless it was meant to be called.
  const bool has_no_other_use = linter.uses.variables[variable].first_read == nullptr && !kinds.is_only(Kinds::data);
  if ((kinds.own & Kinds::function) == 0 && !has_no_other_use) return;
  linter.warn_in_check("hidden-by-builtin", linter.at(*call.name), [&] {
    return Linter::Wording{format("this calls the built-in {0}, not the variable \"{0}\"", linter.name(variable)),
                           "to call the variable, give it another name"};
  });
}

}  // namespace

void warn_of_wrong_kinds(Linter& linter) {
  const InferredKinds kinds = infer_kinds(linter);
  for (const InferredKinds::Operation& sum : kinds.additions) warn_of_addition(linter, sum);
  for (const InferredKinds::Operation& painting : kinds.paintings) warn_of_painting(linter, painting);
  for (const tree::Expression* const roll : kinds.rolls_of_lists) {
    linter.warn("mistaken-operator", roll->at, [] {
      return Linter::Wording{"random takes one number: random n is a whole number from 0 to n - 1",
                             "for 1 to 6, write 1 + random 6; for an item, list[random len(list)]"};
    });
  }
  for (const tree::Expression* const call : linter.uses.calls) {
    warn_of_surplus_argument(linter, *call, kinds.variables[call->id]);
    warn_of_hidden_builtin(linter, *call, kinds.variables[call->id]);
  }
  for (const Use& use : linter.names.uses) {
    if (!use.builtin || tree::yields_to_variables(*use.builtin) || use.binding->settings.empty()) continue;
    const std::uint32_t variable = linter.variables.find(*use.binding).value();
    // A module does not know the program's names.
    if (use.file->reaches(*use.binding->settings.front()->file))
      warn_of_hidden_callee(linter, use, variable, kinds.variables[variable]);
  }
}

}  // namespace llang::text

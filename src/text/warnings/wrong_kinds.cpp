// Values that are sure to be of a kind that was not meant there.

#include "base/format.hpp"
#include "bricks/colours.hpp"
#include "syntax/builtins.hpp"
#include "text/warnings/kind_inference.hpp"

namespace llang::text {
namespace {

void warn_of_addition(Inspection& inspection, const InferredKinds::Operation& sum) {
  // "sizes: " + list may well be meant to give a text.
  const bool is_list_first = sum.left.own == Kinds::list;
  if (is_list_first ? !sum.right.is_only(Kinds::number | Kinds::text) : !sum.left.is_only(Kinds::number)) return;
  inspection.warn("list-plus-item", sum.value->link_at, [&] {
    return Inspection::Wording{"a list plus something that is no list gives a text",
                               is_list_first ? "to add an item, put it in brackets: list + [item]"
                                             : "to add an item, put it in brackets: [item] + list"};
  });
}

void warn_of_painting(Inspection& inspection, const InferredKinds::Operation& painting) {
  const syntax::Expression& right = *painting.value;
  const bool is_literal_text = right.kind == syntax::Expression::Kind::Text;
  const std::string word = is_literal_text ? inspection.program.texts[right.id] : "";
  const bool is_no_colour =
      painting.right.is_only(Kinds::list | Kinds::map) ||
      (is_literal_text && word.front() >= 'a' && bricks::find_colour(word) == nullptr && !bricks::suggest_colour(word));
  if (!painting.is_condition && !is_no_colour) return;
  inspection.warn("mistaken-operator", painting.value->link_at, [&] {
    return Inspection::Wording{
        "\"in\" paints a part, and does not look for an item",
        painting.right.own == Kinds::map ? "write has(map, key)" : "write find(list, item) >= 0"};
  });
}

void warn_of_surplus_argument(Inspection& inspection, const syntax::Expression& call, const Kinds& callee) {
  if (!callee.is_only(Kinds::function) || callee.definition == nullptr) return;
  const syntax::Command& function = *callee.definition;
  const std::size_t wanted = inspection.parameter_count(function);
  // With more arguments than locals, the call fails by itself.
  if (call.operands.size() <= wanted || call.operands.size() > function.values.size()) return;
  inspection.warn("surplus-argument", call.at, [&] {
    const syntax::Variable& local = inspection.program.variables[function.values[wanted].id];
    return Inspection::Wording{
        format("{} takes {}, not {}{}", inspection.name(function.id), counted(wanted, "argument"), call.operands.size(),
               local.is_implied
                   ? ""
                   : format(", so one lands in its local \"{}\"", inspection.name(function.values[wanted].id))),
        "take the others out, or give the function more parameters"};
  });
}

void warn_of_hidden_builtin(Inspection& inspection, const syntax::Expression& call, const Kinds& callee) {
  const syntax::Variable& variable = inspection.program.variables[call.id];
  if (!callee.is_only(Kinds::data) || !syntax::find_builtin(variable.label())) return;
  inspection.warn("hidden-builtin", call.at, [&] {
    return Inspection::Wording{
        format("the variable \"{0}\" hides the built-in {0}, and holds no function", variable.name),
        "give the variable another name"};
  });
}

void warn_of_hidden_variable(Inspection& inspection, const TranslationNotes::HiddenVariable& hidden,
                             const Kinds& kinds) {
  // A `colour` or a `text` beside the built-in of that name is common, and harmless unless it was meant to be called.
  const bool has_no_other_use =
      inspection.variables[hidden.variable].first_read == nullptr && !kinds.is_only(Kinds::data);
  if ((kinds.own & Kinds::function) == 0 && !has_no_other_use) return;
  inspection.warn_in_check("hidden-by-builtin", hidden.call, [&] {
    return Inspection::Wording{
        format("this calls the built-in {0}, not the variable \"{0}\"", inspection.name(hidden.variable)),
        "to call the variable, give it another name"};
  });
}

}  // namespace

void warn_of_wrong_kinds(Inspection& inspection) {
  const InferredKinds kinds = infer_kinds(inspection);
  for (const InferredKinds::Operation& sum : kinds.additions) warn_of_addition(inspection, sum);
  for (const InferredKinds::Operation& painting : kinds.paintings) warn_of_painting(inspection, painting);
  for (const syntax::Expression* const roll : kinds.rolls_of_lists) {
    inspection.warn("mistaken-operator", roll->at, [] {
      return Inspection::Wording{"random takes one number: random n is a whole number from 0 to n - 1",
                                 "for 1 to 6, write 1 + random 6; for an item, list[random len(list)]"};
    });
  }
  for (const syntax::Expression* const call : inspection.calls) {
    warn_of_surplus_argument(inspection, *call, kinds.variables[call->id]);
    warn_of_hidden_builtin(inspection, *call, kinds.variables[call->id]);
  }
  for (const auto& hidden : inspection.notes.hidden_by_builtins)
    warn_of_hidden_variable(inspection, hidden, kinds.variables[hidden.variable]);
}

}  // namespace llang::text

// option(name, default), with a range or with choices. The default decides what kind of value a user may give.

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/real_from_chars.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

Option::Kind option_kind(View value) {
  if (value.is(Kind::Integer) || value.is(Kind::Big)) return Option::Kind::Integer;
  if (value.is(Kind::Real)) return Option::Kind::Real;
  if (value.is(Kind::Boolean)) return Option::Kind::Boolean;
  if (value.is_text() && !value.is(Kind::Unset)) {
    const Cells cells(value);
    if (std::ranges::none_of(cells, &Cell::is_part)) return Option::Kind::Text;
    if (cells.size() == 1) return Option::Kind::Part;
  }
  fail(format("an option cannot be {}", show(value)), "it is a number, a text, a part, true or false");
}

std::string as_typed(View value) {
  const bool is_part = option_kind(value) == Option::Kind::Part;
  return is_part ? (*cursor.parts)[Cells(value)[0].code].number : need_characters(value, "an option");
}

std::optional<Value> read_typed(Option::Kind kind, std::string_view typed) {
  const bool is_number = kind == Option::Kind::Integer || kind == Option::Kind::Real;
  if (is_number && typed.starts_with('+') && !typed.starts_with("+-")) typed.remove_prefix(1);
  switch (kind) {
    case Option::Kind::Integer: {
      const std::size_t sign = typed.starts_with('-') ? 1 : 0;
      const bool is_whole = typed.size() > sign && typed.find_first_not_of("0123456789", sign) == std::string::npos;
      return is_whole ? std::optional(parse_number(typed)) : std::nullopt;
    }
    case Option::Kind::Real: {
      double real = 0;
      const auto [end, failure] = real_from_chars(typed.data(), typed.data() + typed.size(), real);
      const bool is_real = failure == std::errc{} && end == typed.data() + typed.size() && std::isfinite(real);
      return is_real ? std::optional<Value>(View::real(real)) : std::nullopt;
    }
    case Option::Kind::Boolean:
      return typed == "true" || typed == "false" ? std::optional<Value>(View::boolean(typed == "true")) : std::nullopt;
    case Option::Kind::Part: {
      const std::optional<char32_t> code = cursor.parts->with_number(typed);
      return code ? std::optional<Value>(View::cell({*code})) : std::nullopt;
    }
    case Option::Kind::Text: break;
  }
  return make_text(typed);
}

std::string_view kind_in_words(Option::Kind kind) {
  switch (kind) {
    case Option::Kind::Integer: return "a whole number";
    case Option::Kind::Real: return "a number";
    case Option::Kind::Boolean: return "true or false";
    case Option::Kind::Part: return "a part's number, such as 3001";
    case Option::Kind::Text: break;
  }
  return "a text";
}

// One call's arguments, once they are known to make sense.
class OptionCall {
 public:
  explicit OptionCall(Arguments arguments)
      : name(need_characters(arguments[0], "an option's name")), fallback(arguments[1]), kind_(option_kind(fallback)) {
    if (name.empty() || name.find('=') != std::string::npos) {
      fail(format("{} cannot be the name of an option", show(arguments[0])), "use a word, such as \"height\"");
    }
    if (arguments.size() == 3) take_choices(arguments[2]);
    if (arguments.size() == 4) take_range(arguments[2], arguments[3]);
  }

  // Nothing if that is not allowed.
  [[nodiscard]] std::optional<Value> read(const std::string& typed) const {
    for (const Value& choice : choices_) {
      const std::optional<Value> value = read_typed(option_kind(choice), typed);
      if (value && are_equal(*value, choice)) return choice;
    }
    if (!choices_.empty()) return std::nullopt;
    std::optional<Value> value = read_typed(kind_, typed);
    return value && is_in_range(*value) ? value : std::nullopt;
  }

  [[nodiscard]] Option describe(View value) const {
    Option option{.name = name, .kind = kind_, .default_value = as_typed(fallback), .value = as_typed(value)};
    if (has_range()) option.least = as_typed(least_);
    if (has_range()) option.most = as_typed(most_);
    for (const Value& choice : choices_) option.choices.push_back(as_typed(choice));
    return option;
  }

  // "a whole number from 1 to 40"
  [[nodiscard]] std::string allowed() const {
    if (has_range()) return format("{} from {} to {}", kind_in_words(kind_), show(least_), show(most_));
    std::string all;
    for (const Value& choice : choices_) all += (all.empty() ? "one of " : ", ") + as_typed(choice);
    return choices_.empty() ? std::string(kind_in_words(kind_)) : all;
  }

  std::string name;
  Value fallback;

 private:
  void take_choices(View list) {
    choices_ = need_list(list, "an option's choices").items;
    for (const Value& choice : choices_) option_kind(choice);
    if (std::ranges::none_of(choices_, [this](View choice) { return are_equal(choice, fallback); })) {
      fail(format("the default of {}, {}, is not among its choices, {}", name, show(fallback), show(list)));
    }
  }

  void take_range(View least, View most) {
    fallback = need_number(fallback, "the default of an option with a range");
    least_ = need_number(least, "an option's least");
    most_ = need_number(most, "an option's most");
    if (!is_in_range(fallback)) {
      fail(format("the default of {}, {}, is not from {} to {}", name, show(fallback), show(least_), show(most_)));
    }
    if (least_.is(Kind::Real) || most_.is(Kind::Real)) fallback = View::real(to_real(fallback));
    kind_ = option_kind(fallback);
  }

  [[nodiscard]] bool has_range() const { return !least_.is(Kind::Unset); }
  [[nodiscard]] bool is_in_range(View value) const {
    return !has_range() ||
           (std::is_lteq(compare_numbers(least_, value)) && std::is_lteq(compare_numbers(value, most_)));
  }

  Option::Kind kind_;
  Value least_;
  Value most_;
  Arguments choices_;
};

}  // namespace

Value builtin_option(Machine& machine, Arguments arguments) {
  const OptionCall call(arguments);
  const std::string* const typed = machine.program_options.typed_for(call.name);
  const std::optional<Value> value = typed != nullptr ? call.read(to_lower(*typed)) : call.fallback;
  const bool is_first_call = machine.program_options.note_asked(call.name);
  if (is_first_call) machine.host.option(call.describe(value.value_or(call.fallback)));
  if (value) return *value;
  throw WrongOption{format("the option {} cannot be \"{}\"", call.name, abridged(*typed)),
                    "it is " + abridged(call.allowed(), 400)};
}

}  // namespace llang::runtime

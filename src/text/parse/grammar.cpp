#include <algorithm>

#include "base/limits.hpp"
#include "text/parse/directives.hpp"
#include "text/parse/keywords.hpp"

namespace llang::text {
namespace grammar {

using Kind = Phrase::Kind;
using x3::char_;
using x3::lit;

// NOLINTBEGIN(cert-err58-cpp): building a grammar allocates nothing
const x3::rule<class Commands> commands;
const x3::rule<class Command> command;
const x3::rule<class Block> block;
const x3::rule<class Action> action;
const x3::rule<class Row> row;
const x3::rule<class Value> value;
const x3::rule<class Conditional> conditional;
const x3::rule<class Arrow> arrow;
const x3::rule<class Disjunction> disjunction;
const x3::rule<class Conjunction> conjunction;
const x3::rule<class Negation> negation;
const x3::rule<class Painted> painted;
const x3::rule<class Sum> sum;
const x3::rule<class Product> product;
const x3::rule<class Prefixed> prefixed;
const x3::rule<class Postfixed> postfixed;
const x3::rule<class Index> index;
const x3::rule<class SliceEnds> slice_ends;
const x3::rule<class Rows> rows;
const x3::rule<class Entries> entries;
const x3::rule<class Clauses> clauses;
const x3::rule<class Arguments> arguments;
const x3::rule<class Pattern> pattern;
const x3::rule<class LoopNames> loop_names;
const x3::rule<class Assignment> assignment;
const x3::rule<class Name> name;
const x3::rule<class NameCharacter> name_character;
const x3::rule<class Reserved> reserved;
const x3::rule<class Quoted> quoted;

const auto digit = char_('0', '9');
// As UTF-8. The signs for times and divide stand among them.
const auto accented_letter = (char_('\xC3', '\xC9') >> char_) - "\xC3\x97" - "\xC3\xB7";
const auto name_character_def = char_('a', 'z') | char_('A', 'Z') | digit | '_' | accented_letter;

auto word(const char* text) { return lit(text) >> !name_character; }
auto keyword(const char* text) { return token(word(text)); }
auto operator_word(const char* text) { return phrase(Kind::Operator, word(text)); }
template <typename Symbols>
auto operator_symbol(const Symbols& symbols) {
  return phrase(Kind::Operator, symbols);
}
template <typename Subject>
auto deeper(const Subject& subject) {
  return nested(&ParseState::value_depth, limits::nesting, "brackets and operators", subject);
}

const auto reserved_def =
    directive(x3::eps,
              [](const char*& next, const char* end, ParseState& /*state*/, const auto& /*parse*/) {
                const char* const start =
                    std::exchange(next, std::find_if(next, end, [](char byte) { return byte < 'a' || byte > 'z'; }));
                const Keyword* const found = find_keyword({start, next});
                return found != nullptr && found->is_reserved;
              }) >>
    !name_character;
const auto name_def = phrase(Kind::Name, !digit >> !reserved >> +name_character);

const auto quoted_def = '"' >> *(('\\' >> (char_ - '\n')) | (char_ - '"' - '\n')) >>
                        need('"', "the quote that ends this text");
const auto digits = +digit % '_';
const auto hexadecimal = "0x" >> (+(digit | char_('a', 'f') | char_('A', 'F')) % '_');
const auto exponent = (lit('e') | 'E') >> -(lit('+') | '-') >> +digit;
const auto number = (hexadecimal | (digits >> -('.' >> digits) >> -exponent)) >>
                    need(!name_character, "a space after this number",
                         "a part is written as <3062b>, and a text as \"3062b\"");
const auto part = '<' >> (quoted | +(name_character | '-' | '.')) >> '>';

const auto equals_sign = '=' >> !(lit('=') | '>');
const auto assigns = token(equals_sign);
const auto comma = token(',');
const auto no_braces = never(token('{'), "braces hold commands, not values",
                             R"(a list is [1, 2], and a map ["a": 1] or [:]; commands give a value in do { ... })");
const auto needed_row = -no_braces >> need(row, "a value");

const auto patterns = deeper(pattern >> +(comma >> pattern));
const auto pattern_def = name | phrase(Kind::Tuple, ('(' >> patterns >> token(')')) | ('[' >> patterns >> token(']')));
const auto loop_names_def = (phrase_of_several(Kind::Tuple, pattern % comma) |
                             never(token('('), "a for has no brackets around it",
                                   "write for i in range(0, 10) { ... }, or for item in list { ... }") |
                             need(name, "a name")) >>
                            -never(assigns, "a for counts with \"in\"",
                                   "write for i in range(1, 11) { ... }, which stops before 11") >>
                            need(keyword("in"), "\"in\"");

const auto for_clause =
    phrase(Kind::ForClause, word("for") >> loop_names >> need(disjunction, "a list, a text or a number"));
const auto if_clause = phrase(Kind::IfClause, word("if") >> need(disjunction, "a condition"));
const auto clauses_def = (for_clause | if_clause) >> deeper(-clauses);
const auto entries_def =
    deeper(*(phrase_of_several(Kind::Pair, row >> -(token(':') >> needed_row)) >> -operator_symbol(',')) >>
           -(&keyword("for") >> clauses));
const auto rows_def = deeper(*(row >> -operator_symbol(',')));
const auto named = phrase(Kind::Named, name >> assigns >> needed_row);
const auto arguments_def = &lit('(') >> phrase(Kind::Arguments,
                                               enclosed('(', deeper(*((named | row) >> -operator_symbol(','))), ')'));
const auto operand = phrase(Kind::Number, number) | phrase(Kind::String, quoted) | phrase(Kind::Part, part) |
                     phrase(Kind::Keyword, word("true") | word("false") | word("null") | word("input")) |
                     phrase(Kind::Brackets, enclosed('(', rows, ')')) |
                     phrase(Kind::EmptyMap, '[' >> token(':') >> token(']')) |
                     phrase(Kind::List, enclosed('[', entries, ']')) | phrase(Kind::Do, word("do") >> block) |
                     phrase_of_several(Kind::Call, name >> -arguments);

const auto index_def = phrase_of_several(Kind::Tuple, need(row, "an index") % comma);
const auto slice_end = operator_symbol(':') >> -row;
const auto slice_ends_def = slice_end >> -slice_end;
const auto index_or_slice =
    enclosed('[', deeper(phrase(Kind::Slice, slice_ends) | phrase_of_several(Kind::Slice, index >> -slice_ends)), ']');
const auto field = '.' >> &(name_character - digit) >> phrase(Kind::Field, +name_character) >> -arguments;
const auto may_be_called = where([](const ParseState& state, const char* next) {
  const char last = *std::prev(next);
  return state.bracket == BracketAfterBracket::Calls && (last == ')' || last == ']');
});
const auto postfixed_def =
    phrase_of_several(Kind::Postfixed, operand >> *(index_or_slice | field | (may_be_called >> arguments)));
const auto prefixed_def =
    phrase(Kind::Prefix, (operator_symbol('-') | operator_word("random")) >> deeper(need(prefixed, "a value"))) |
    postfixed;
const auto product_def =
    phrase_of_several(Kind::Chain, prefixed >> *(operator_symbol(lit('*') | '/' | '%') >> need(prefixed, "a value")));
const auto sum_def =
    phrase_of_several(Kind::Chain, product >> *(operator_symbol(lit('+') | '-') >> need(product, "a value")));
const auto painted_def = phrase_of_several(Kind::Chain, sum >> *(operator_word("in") >> need(sum, "a colour")));
const auto comparator = operator_symbol(!part >> (lit("==") | "!=" | "<=" | ">=" | '<' | '>'));
const auto second_comparator = never(comparator, "one comparison cannot follow another", "join the two with and");
const auto comparison =
    phrase_of_several(Kind::Chain, painted >> -(comparator >> need(painted, "a value") >> -second_comparator));
const auto negation_def = phrase(Kind::Prefix, operator_word("not") >> deeper(need(negation, "a value"))) | comparison;
const auto conjunction_def =
    phrase_of_several(Kind::Chain, negation >> *(operator_word("and") >> need(negation, "a value")));
const auto disjunction_def =
    phrase_of_several(Kind::Chain, conjunction >> *(operator_word("or") >> need(conjunction, "a value")));
const auto conditional_def = phrase_of_several(
    Kind::Conditional, disjunction >> *(keyword("if") >> need(disjunction, "a condition") >>
                                        need(keyword("else"), "\"else\"", "a value is chosen by a if test else b") >>
                                        need(arrow | disjunction, "a value")));
const auto arrow_def = where(starts_arrow) >>
                       phrase(Kind::Arrow, (name | enclosed('(', -((name % comma) >> -comma), ')')) >> token("=>") >>
                                               deeper(needed_row));
// Each row ends by finding no further value, which the first byte mostly tells.
const auto value_def = !token(lit('\n') | ',' | ')' | ']' | '}' | '{' | ';') >> (arrow | conditional);
const auto row_def = phrase_of_several(Kind::Row, +value);

const auto line_ends = *token('\n');
const auto action_def =
    (line_ends >> block) | nested(&ParseState::command_depth, limits::nesting, "commands",
                                  need(command, "a command or \"{\"", "commands on lines of their own go in { }"));
const auto no_bare_line_end = &token('\n') >> need(&(line_ends >> token('{')), "\"then\" or \"{\"",
                                                   "put the commands in { }: an indent is only for the eye");
const auto then_action = -no_bare_line_end >> need(keyword("then") | &(line_ends >> token('{')), "\"then\" or \"{\"",
                                                   "a condition is one value, and == compares") >>
                         action;
const auto coordinate = need(value, "a coordinate") >> need(token(','), "a comma", "write print at X, Y, Z, WHAT");
const auto parameter = phrase(Kind::Global, word("global") >> name) | named | name;
const auto parameters = need(token(enclosed('(', -((parameter % token(',')) >> -token(',')), ')')), "\"(\"",
                             "a function is written def name(a, b) { ... }");
const auto body = need(line_ends >> block, "\"{\"");
const auto rows_as_one = phrase_of_several(Kind::Tuple, row >> *(comma >> needed_row));
// A bracket starts a command only as a pattern, or as a function that is called at once.
const auto target =
    (&(lit('(') | '[') >> pattern) | (&name_character >> !digit >> !reserved >> postfixed) | (&lit('(') >> postfixed);
const auto is_no_lone_name = where([](const ParseState& state, const char* next) {
  refuse_lone_name(state, next);
  return true;
});
const auto assignment_def = (operator_symbol(equals_sign | ((lit('+') | '-' | '*' | '/' | '%') >> '=')) >> -no_braces >>
                             need(rows_as_one, "a value")) |
                            is_no_lone_name;
const auto model_lines = line_ends >> *(phrase(Kind::ModelLine, '|' >> *(char_ - '\n')) >> line_ends);

const auto command_def =
    never(token(reserved) >> assigns, "this is a word of the language, so it cannot be a name", "choose another name") |
    never(keyword("else"), R"(this "else" has no "if")",
          "it follows the action of its if; several commands go in { }") |
    phrase(Kind::PrintAt,
           word("print") >> keyword("at") >> x3::repeat(3)[coordinate] >> need(+value, "what to print")) |
    phrase(Kind::Print, word("print") >> *value) |
    phrase(Kind::If,
           word("if") >> need(conditional, "a condition") >> then_action >> -(line_ends >> keyword("else") >> action)) |
    phrase(Kind::While, word("while") >> need(conditional, "a condition") >> then_action) |
    phrase(Kind::For, word("for") >> loop_names >> need(value, "a list, a text or a number") >> then_action) |
    phrase(Kind::Define, word("def") >> need(name, "a name") >> parameters >> body) |
    phrase(Kind::Return, word("return") >> -rows_as_one) |
    phrase(Kind::Keyword, word("break") | word("continue") | word("stop")) |
    phrase(Kind::Global, word("global") >> (name % token(','))) |
    phrase(Kind::Nonlocal, word("nonlocal") >> (name % token(','))) |
    phrase(Kind::Submodel, word("submodel") >> name >> body) | phrase(Kind::Run, word("run") >> name) |
    phrase(Kind::Model, word("model") >> phrase(Kind::String, quoted) >> need(token('{'), "\"{\"") >> model_lines >>
                            need(token('}'), "\"}\" or a line of LDraw behind \"|\"")) |
    phrase(Kind::Import, word("import") >> phrase(Kind::String, quoted)) | block |
    phrase(Kind::Simple, phrase_of_several(Kind::Tuple, token(target) % comma) >> assignment);

const auto separator = token(lit('\n') | ';');
const auto end_of_commands = token(lit('}') | x3::eoi);
const auto stray_bracket = never(token(lit(')') | ']'), "this bracket was never opened", "");
const auto commands_def =
    *separator >>
    *(!end_of_commands >>
      recovering(need(command, "a command") >> -stray_bracket >>
                 need(separator | &end_of_commands, "the end of this command",
                      "a command has a line of its own, and a value needs print, return or name = before it")) >>
      *separator);
const auto block_def =
    phrase(Kind::Block, enclosed('{', nested(&ParseState::block_depth, limits::nesting, "braces", commands), '}'));
const auto whole =
    phrase(Kind::Block,
           commands % (&token('}') >> recovering(need(x3::eps(false), "a command", "this brace closes nothing"))));
// NOLINTEND(cert-err58-cpp)

BOOST_SPIRIT_DEFINE(commands, command, block, action, row, value, conditional, arrow, disjunction, conjunction,
                    negation, painted, sum, product, prefixed, postfixed, index, slice_ends, rows, entries, clauses,
                    arguments, pattern, loop_names, assignment, name, name_character, reserved, quoted)

}  // namespace grammar

Phrase parse_phrases(std::string_view source, BracketAfterBracket bracket, TextErrors& errors) {
  ParseState state{source, {}, &errors, bracket};
  const char* next = source.data();
  x3::parse(next, source.data() + source.size(), x3::with<ParseState>(state)[grammar::whole]);
  return std::move(state.stack.front());
}

bool is_free_name(std::string_view name) {
  // Even one that is a keyword only in some places, since a name must be safe in all.
  if (find_keyword(name) != nullptr) return false;
  ParseState state{};
  const char* next = name.data();
  const bool is_name = x3::parse(next, name.data() + name.size(), x3::with<ParseState>(state)[grammar::name]);
  return is_name && state.stack.front().text == name;
}

}  // namespace llang::text

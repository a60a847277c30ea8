#include "assemble/tree_writer.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "base/unicode.hpp"
#include "tree/builtins.hpp"

namespace llang::assemble {

using tree::Command;
using tree::Expression;
using enum Expression::Kind;

Expression TreeWriter::run(Expression::Kind kind, std::string_view characters) {
  return {.kind = kind, .id = program_->texts.intern(characters)};
}

Expression TreeWriter::number(double value) {
  std::array<char, 400> digits{};  // the longest double without an exponent has 326
  const char* const end =
      std::to_chars(digits.data(), digits.data() + digits.size(), std::abs(value), std::chars_format::fixed).ptr;
  const Expression size = run(Number, {digits.data(), end});
  return value < 0 ? compound(Negate, {size}) : size;
}

std::vector<Expression> TreeWriter::text_pieces(std::string_view text) {
  const auto has_part = [this](char32_t code) { return std::ranges::binary_search(characters_, code); };
  const std::u32string codes = to_code_points(text);
  std::vector<Expression> pieces;
  for (auto next = codes.begin(); next != codes.end();) {
    if (!has_part(*next)) {
      pieces.push_back(built_in(tree::builtin_id("char"), {number(*next++)}));
      continue;
    }
    // Leading digits would be read back as a number, and lose their zeros.
    const bool is_number = partmap::is_digit(*next);
    const auto end = !is_number      ? std::find_if_not(next, codes.end(), has_part)
                     : *next == U'0' ? next + 1
                                     : std::find_if_not(next, codes.end(), partmap::is_digit);
    std::string characters;
    for (; next != end; ++next) append_utf8(characters, *next);
    pieces.push_back(run(is_number ? Number : Text, characters));
  }
  return pieces;
}

Expression TreeWriter::text(std::string_view text) {
  std::vector<Expression> pieces = text_pieces(text);
  if (pieces.empty()) return {Null};
  if (pieces.size() == 1 && pieces[0].kind != Number) return pieces[0];
  if (pieces.size() == 1) pieces.push_back({Null});
  return compound(Join, pieces);
}

Expression TreeWriter::compound(Expression::Kind kind, const std::vector<Expression>& operands, std::uint32_t id) {
  return {.kind = kind, .id = id, .operands = program_->arena.copy<Expression>(operands)};
}

Expression TreeWriter::linked(const Expression& left, tree::Operator link, Expression right) {
  right.link = link;
  return compound(Chain, {left, right});
}

Command TreeWriter::command(Command::Kind kind, std::uint32_t id, const std::vector<Expression>& values,
                            const std::vector<Command>& actions) {
  return {kind, nowhere, id, program_->arena.copy<Expression>(values), program_->arena.copy<Command>(actions)};
}

Command TreeWriter::block(std::vector<Command> commands) {
  return command(Command::Kind::Run, program_->add_submodel({"", std::move(commands)}));
}

}  // namespace llang::assemble

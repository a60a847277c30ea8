#include "partmap/dialect.hpp"

#include <boost/spirit/home/x3.hpp>
#include <vector>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::partmap {
namespace {

// A, B and C of "A=B,C"; none if it is not of that form.
std::vector<std::string> parse_mapping(std::string_view text) {
  namespace x3 = boost::spirit::x3;
  std::vector<std::string> names;
  const auto keep = [&names](const auto& context) {
    names.emplace_back(x3::_attr(context).begin(), x3::_attr(context).end());
  };
  const auto blank = x3::lit(' ') | '\t';
  const auto name = x3::lexeme[x3::raw[+(x3::char_ - (blank | '=' | ','))]][keep];
  const auto end = x3::eoi | "//";
  if (!x3::phrase_parse(text.begin(), text.end(), name >> '=' >> name % ',' >> end, blank)) names.clear();
  return names;
}

}  // namespace

void Dialect::learn(const ldraw::Document& document, Diagnostics& diagnostics) {
  mapped_.reserve(document.remarks.size());
  std::size_t errors = 0;
  std::size_t warnings = 0;
  for (const ldraw::Line line : document.remarks) {
    std::string_view rest = document.line_text(line);
    ldraw::take_word(rest);
    if (!equals_ignoring_ascii_case(ldraw::take_word(rest), "!LLANG")) continue;
    std::optional<Diagnostic> fault = learn_line(rest);
    if (!fault || ++(fault->severity == Severity::Error ? errors : warnings) > limits::messages) continue;
    fault->place = {
        .file = display_name(document.path), .line = line.number, .excerpt = abridged(document.line_text(line), 80)};
    diagnostics.push_back(std::move(*fault));
  }
}

std::optional<Diagnostic> Dialect::learn_line(std::string_view command) {
  const char* const form = "write 0 !LLANG TOKEN 2412=3001,3003 to make 3001 and 3003 mean what 2412 means";
  if (const std::string_view word = ldraw::take_word(command); !equals_ignoring_ascii_case(word, "TOKEN")) {
    return warning("unknown-command", format("L has no command \"{}\"; the line is ignored", abridged(word)), form);
  }
  const std::vector<std::string> names = parse_mapping(command);
  if (names.empty()) return error("cannot read this mapping", form);
  Meaning given = meaning(names.front());
  if (given.token == Token::Ordinary) {
    return error(format("the part {} means nothing, so nothing can be mapped to it", abridged(names.front())),
                 "put the token before the \"=\" and the ordinary parts after it");
  }
  given.holds_arguments = false;
  for (const std::string& name : std::span(names).subspan(1)) mapped_[map_->number(name)] = given;
  return std::nullopt;
}

Meaning Dialect::meaning(std::string_view name) const {
  const auto found = mapped_.empty() ? mapped_.end() : mapped_.find(map_->number(name));
  if (found != mapped_.end()) return found->second;
  return outer_ == nullptr ? map_->meaning(name) : outer_->meaning(name);
}

}  // namespace llang::partmap

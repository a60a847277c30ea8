#include "ldraw/colour_scopes.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/lines.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

// Neither LDraw nor Studio has a colour in the thousand from here.
constexpr Colour first_new_code = 9'000;

std::string with_code(std::string_view line, Colour code) {
  const std::string_view old = defined_code(line);
  return std::string(line).replace(static_cast<std::size_t>(old.data() - line.data()), old.size(),
                                   std::to_string(code));
}

}  // namespace

void ColourScopes::define(const ColourDefinition& definition) {
  const auto [first, is_new] = by_text_.try_emplace(definition.text, &definition);
  if (is_new) definitions_.push_back(&definition);
  scope_.push_back(first->second);
}

const ColourDefinition* ColourScopes::meaning_of(Colour code) const {
  const auto has_code = [code](const ColourDefinition* definition) { return definition->code == code; };
  const auto found = std::find_if(scope_.rbegin(), scope_.rend(), has_code);
  return found == scope_.rend() ? nullptr : *found;
}

Colour ColourScopes::code_for(Colour code) {
  if (code == inherited_colour) return code;
  const ColourDefinition* const meaning = meaning_of(code);
  meanings_[code].insert(meaning);
  const auto renumbered = new_codes_.find(meaning);
  return renumbered == new_codes_.end() ? code : renumbered->second;
}

bool ColourScopes::is_used(Colour code, const ColourDefinition* meaning) const {
  const auto found = meanings_.find(code);
  return found != meanings_.end() && found->second.contains(meaning);
}

const Block& ColourScopes::part_for(const Block& part) {
  std::string needed;
  for (const Colour code : outer_codes(part, 0)) {
    if (code_for(code) != code) needed.append(meaning_of(code)->text) += '\n';
  }
  if (needed.empty()) return part;
  const auto [entry, is_new] = copies_.try_emplace({&part, needed});
  if (is_new) {
    std::string_view rest = part.text;
    const std::string_view title = rest.starts_with('0') ? take_line(rest) : "";
    entry->second = &model_->derive(part, part.name, format("{}\n{}{}", title, needed, rest));
  }
  return *entry->second;
}

// The codes that the part uses, at any depth, without defining them.
const std::set<Colour>& ColourScopes::outer_codes(const Block& part, std::size_t depth) {
  const auto [entry, is_new] = outer_codes_.try_emplace(&part);
  std::set<Colour>& known = entry->second;
  if (!is_new || depth == limits::nesting) return known;
  std::set<Colour> used;
  std::set<Colour> defined;
  const auto use = [&](Colour code) {
    if (!defined.contains(code)) used.insert(code);
  };
  for (const std::string_view whole : lines_of(part.text)) {
    const std::string_view line = drawn_line(whole);
    if (const auto code = parse_colour(defined_code(line))) defined.insert(*code);
    std::string_view words = line;
    if (take_word(words) == "0") continue;
    if (const auto code = parse_colour(take_word(words))) use(*code);
    if (const Block* const inner = model_->block_named_by(*part.document, line)) {
      std::ranges::for_each(outer_codes(*inner, depth + 1), use);
    }
  }
  return known = std::move(used);
}

void ColourScopes::settle() {
  std::set<Colour> taken;
  for (const auto& [code, meanings] : meanings_) taken.insert(code);
  for (const ColourDefinition* const definition : definitions_) taken.insert(definition->code);

  std::set<Colour> kept;
  Colour next = first_new_code;
  for (const ColourDefinition* const definition : definitions_) {
    const std::set<const ColourDefinition*>& meanings = meanings_[definition->code];
    const bool is_used = meanings.contains(definition);
    // One that no part uses is kept for a program to paint with, if it is in nobody's way.
    const bool may_keep_code = is_used ? !meanings.contains(nullptr) : meanings.empty();
    if (may_keep_code && kept.insert(definition->code).second) {
      append_copied_line(header_, std::string(definition->text));
    } else if (is_used) {
      while (taken.contains(next)) ++next;
      new_codes_[definition] = next;
      append_copied_line(header_, with_code(definition->text, next++));
    }
  }
}

}  // namespace llang::ldraw

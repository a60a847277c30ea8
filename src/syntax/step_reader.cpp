#include "syntax/step_reader.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "ldraw/flatten.hpp"
#include "ldraw/line.hpp"

namespace llang::syntax {
namespace {

using ldraw::Block;
using ldraw::Document;
using ldraw::PartLine;

constexpr std::string_view toolbox_edition = "1";

bool takes_action(Token token) { return token == Token::If || token == Token::While || token == Token::For; }

[[noreturn]] void refuse_nesting(const Document& document, std::uint32_t part) {
  Place place = document.place_of(part);
  place.excerpt = abridged(document.names[document.parts[part].name]);
  throw Failure(ExitStatus::WrongProgram, ldraw::submodels_too_deep(place));
}

bool may_name_another_file(const partmap::Dialect& dialect, const Document& document, const std::string& name) {
  if (document.find_block(name) != nullptr) return false;
  return !ldraw::is_part_file(name) || !partmap::is_token(dialect.meaning(name).token);
}

// The digits beside the toolbox, if the step holds a toolbox and nothing else.
std::optional<std::string> toolbox_step(const Block& block, std::size_t step,
                                        std::span<const partmap::Meaning> meanings) {
  int toolboxes = 0;
  std::string digits;
  for (std::uint32_t part = block.step_begin(step); part < block.step_ends[step]; ++part) {
    const std::uint32_t name = block.document->parts[part].name;
    if (name == PartLine::malformed) return std::nullopt;
    const partmap::Meaning& meaning = meanings[name];
    if (meaning.token == Token::Toolbox) {
      ++toolboxes;
    } else if (meaning.token == Token::Character && partmap::is_digit(meaning.character)) {
      append_utf8(digits, meaning.character);
    } else if (meaning.token != Token::Dress) {
      return std::nullopt;
    }
  }
  return toolboxes == 1 ? std::optional(digits) : std::nullopt;
}

}  // namespace

std::string head_name_comment(const std::string& head, const std::string& name) {
  return format("0 // head {} is called {}\n", head, name);
}

StepReader::StepReader(std::shared_ptr<ldraw::Model> model, const partmap::PartMap& map)
    : model_(std::move(model)), map_(&map) {
  file_of(model_->main());
}

StepReader::File& StepReader::file_of(const Document& document) {
  if (!files_.empty() && files_.front().document == &document) return files_.front();
  if (const auto known = files_by_document_.find(&document); known != files_by_document_.end()) return *known->second;
  const bool is_main = files_.empty();
  const auto origin = static_cast<Position>(is_main ? 0 : files_.back().origin + files_.back().document->parts.size());
  File& file = files_.emplace_back(File{&document, partmap::Dialect(*map_, is_main ? nullptr : &files_.front().dialect),
                                        origin, std::vector<Word>(document.names.size())});
  files_by_document_[&document] = &file;
  file.dialect.learn(document, diagnostics_);
  read_head_names(file);
  look_for_toolbox(file);
  return file;
}

void StepReader::read_head_names(File& file) {
  for (const ldraw::Line line : file.document->remarks) {
    std::string_view rest = file.document->line_text(line);
    const auto next_is = [&rest](std::string_view word) { return ldraw::take_word(rest) == word; };
    if (!next_is("0") || !next_is("//") || !next_is("head")) continue;
    const std::string_view head = ldraw::take_word(rest);
    if (next_is("is") && next_is("called")) file.head_names.emplace(map_->number(head), abridged(rest));
  }
}

void StepReader::look_for_toolbox(File& file) {
  const Document& document = *file.document;
  std::vector<partmap::Meaning> meanings(document.names.size());
  for (std::uint32_t name = 0; name < meanings.size(); ++name) {
    if (ldraw::is_part_file(document.names[name])) meanings[name] = file.dialect.meaning(document.names[name]);
  }
  if (std::ranges::find(meanings, Token::Toolbox, &partmap::Meaning::token) == meanings.end()) return;

  const Block& main = document.blocks.front();
  std::optional<std::string> edition;
  std::size_t found = 0;
  while (found < main.step_ends.size() && !(edition = toolbox_step(main, found, meanings))) ++found;
  if (!edition) return;

  // It counts unless a stop sign comes first, and only words can tell that: a sign may be a submodel.
  file.has_toolbox = true;
  Step step;
  for (std::size_t number = 0; number < found && !step.ends_code; ++number) read(main, number, step);
  if (step.ends_code) {
    file.has_toolbox = false;
    file.contents.clear();
    std::ranges::fill(file.words, Word{});
  } else if (!edition->empty() && *edition != toolbox_edition) {
    Place place = document.place_of(main.step_begin(found));
    place.excerpt = "toolbox  " + abridged(*edition);
    diagnostics_.push_back(error(format("this lrun has no edition {} of the toolbox", abridged(*edition)),
                                 "leave the toolbox alone in its step, or use a newer lrun", place));
  }
}

void StepReader::read(const Block& block, std::size_t number, Step& step) {
  File& file = file_of(*block.document);
  step.block = &block;
  step.origin = file.origin;
  step.has_toolbox = file.has_toolbox;
  step.ends_code = false;
  step.words.clear();
  std::uint32_t dress = Word::no_part;
  bool awaits_action = false;
  bool awaits_body = false;
  std::uint32_t part = block.step_begin(number);
  for (; part < block.step_ends[number]; ++part) {
    Word next = word(file, part);
    if (next.token == Token::Dress) {
      dress = std::min(dress, part);
      continue;
    }
    if (next.token == Token::Stop && !awaits_action && !(awaits_body && next.is_submodel)) {
      step.ends_code = true;
      break;
    }
    awaits_action |= takes_action(next.token);
    awaits_body |= next.token == Token::Define;
    next.dress = std::exchange(dress, Word::no_part);
    step.words.push_back(next);
  }
  // A message about the end of a step points at its last word.
  step.words.push_back(
      {.part = step.words.empty() ? block.step_begin(number) : step.words.back().part, .dress = dress});
}

std::pair<const Document*, std::uint32_t> StepReader::find(Position position) const {
  const File& file = *std::prev(std::ranges::upper_bound(files_, position, {}, &File::origin));
  return {file.document, position - file.origin};
}

Word StepReader::word(const Document& document, std::uint32_t part) { return word(file_of(document), part); }

Word StepReader::word(File& file, std::uint32_t part) {
  const std::uint32_t name = file.document->parts[part].name;
  if (name == PartLine::malformed) return {.token = Token::Unreadable, .part = part};
  if (file.words[name].token == Token::End) file.words[name] = look_up(file, part);
  Word found = file.words[name];
  found.part = part;
  return found;
}

Word StepReader::look_up(File& file, std::uint32_t part) {
  const Document& document = *file.document;
  const std::string& name = document.names[document.parts[part].name];
  if (ldraw::is_part_file(name) && document.find_block(name) == nullptr) {
    // A token stays a token, whatever file of that name lies beside the model.
    if (const Word plain = word_for_part(file, name, nullptr); partmap::is_token(plain.token)) return plain;
  }
  const ldraw::Target& target = model_->resolve(document, document.parts[part].name);
  if (target.problem) {
    // A token's bare number, with no ".dat", is the token unless a submodel or a file has that name.
    const bool is_bare_token =
        partmap::is_part_number(to_lower(name)) && partmap::is_token(file.dialect.meaning(name).token);
    return is_bare_token ? word_for_part(file, name, nullptr) : Word{Token::Unreadable};
  }
  const Block* const block = target.block;
  if (block != nullptr && !block->posed_part.empty()) return word_for_part(file, std::string(block->posed_part), block);
  if (block == nullptr || block->declared_part) return word_for_part(file, name, block);
  // An editor may embed a token's own file without saying that it is a part.
  const bool is_named_as_token = ldraw::is_part_file(name) && file.dialect.meaning(name).token != Token::Ordinary;
  if (is_named_as_token && block->has_geometry) return word_for_part(file, name, block);

  if (depth_ >= limits::nesting) refuse_nesting(document, part);
  ++depth_;
  const Contents contents = contents_of(*block);
  --depth_;
  if (depth_ + contents.nesting >= limits::nesting) refuse_nesting(document, part);

  if (contents.tokens == 0) {
    if (block->has_geometry || is_named_as_token) return word_for_part(file, name, block);
    if (contents.has_parts) return {.token = Token::Ordinary, .is_submodel = true, .block = block};
  }
  const bool stands_for_token =
      contents.tokens == 1 && (contents.token.token == Token::Head || contents.token.token == Token::Stop);
  return {.token = stands_for_token ? contents.token.token : Token::Submodel,
          .is_submodel = true,
          .value = contents.token.value,
          .block = block};
}

Word StepReader::word_for_part(File& file, const std::string& name, const Block* definition) {
  const partmap::Meaning meaning = file.dialect.meaning(name);
  Word found{.token = meaning.token, .value = meaning.character, .block = definition};
  if (meaning.needs_toolbox && !file.has_toolbox) found.with_toolbox = std::exchange(found.token, Token::Ordinary);
  if (meaning.token == Token::Head) {
    const std::string number = map_->number(name);
    found.value = head_numbers_.intern(number);
    const auto named = file.head_names.find(number);
    if (found.value == heads_.size())
      heads_.push_back({number, named == file.head_names.end() ? "" : named->second, meaning.holds_arguments});
  }
  return found;
}

StepReader::Contents StepReader::contents_of(const Block& block) {
  const Document& document = *block.document;
  File& file = file_of(document);
  // Until it is counted a submodel holds two tokens, so one that contains itself is code.
  if (const auto [known, is_new] = file.contents.try_emplace(&block); !is_new) return known->second;
  Contents contents{.tokens = 0, .has_parts = false};
  bool is_past_stop = false;
  bool awaits_action = false;
  auto step_end = block.step_ends.begin();
  // Behind a stop sign, all that is left to learn is whether the sign is the only token.
  for (std::uint32_t part = block.first_part; part < block.end_part() && !(is_past_stop && contents.tokens == 2);
       ++part) {
    for (; *step_end <= part; ++step_end) awaits_action = false;
    const std::uint32_t name = document.parts[part].name;
    // What stands there is never an error, and opens no other file.
    if (is_past_stop &&
        (name == PartLine::malformed || may_name_another_file(file.dialect, document, document.names[name])))
      continue;
    const Word inner = word(file, part);
    if (inner.token != Token::Unreadable && ldraw::is_piece_of_shape(block, document.names[name])) {
      contents.has_parts = true;
      continue;
    }
    Contents held{.tokens = partmap::is_token(inner.token) ? 1 : 0, .token = inner};
    if (inner.is_submodel) {
      held = file_of(*inner.block->document).contents[inner.block];
      contents.nesting = std::max(contents.nesting, held.nesting + 1);
    }
    if (held.tokens > 0) contents.token = held.token;
    contents.tokens = std::min(2, contents.tokens + held.tokens);
    contents.has_parts |= held.has_parts;
    awaits_action |= takes_action(inner.token) || inner.token == Token::Define;
    is_past_stop |= inner.token == Token::Stop && !awaits_action;
  }
  return file.contents[&block] = contents;
}

}  // namespace llang::syntax

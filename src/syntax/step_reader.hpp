#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "partmap/dialect.hpp"
#include "tree/tree.hpp"

namespace llang::syntax {

using partmap::makes_command;
using partmap::Token;
using tree::Command;
using tree::Expression;
using tree::Level;
using tree::Operator;
using tree::Position;
using tree::Program;
using tree::SourceMap;
using tree::Submodel;
using tree::Variable;

// A part line, as L sees it.
struct Word {
  static constexpr std::uint32_t no_part = UINT32_MAX;

  Token token = Token::End;
  Token with_toolbox = Token::Ordinary;  // what an ordinary part would be if its file had a toolbox
  bool is_submodel = false;              // whatever it counts as
  std::uint32_t value = 0;               // a character, or a head in StepReader::heads
  std::uint32_t part = 0;                // in Document::parts
  std::uint32_t dress = no_part;         // the first dress that was skipped just before it
  const ldraw::Block* block = nullptr;   // a submodel, or an embedded part's definition
};

struct Step {
  const ldraw::Block* block = nullptr;
  Position origin = 0;      // the position of its document's first part
  std::vector<Word> words;  // without dress; the last is End
  bool has_toolbox = false;
  bool ends_code = false;  // it was cut at a stop sign that cannot be an action

  [[nodiscard]] Position position(const Word& word) const { return origin + word.part; }
  [[nodiscard]] std::span<const Word> parts() const { return std::span(words).first(words.size() - 1); }
  // The word that many places after one of this step's, or before it. Past either end stands the End.
  [[nodiscard]] const Word& neighbour(const Word& word, std::ptrdiff_t places) const {
    const std::ptrdiff_t index = &word - words.data() + places;
    return index >= 0 && index < std::ssize(words) ? words[static_cast<std::size_t>(index)] : words.back();
  }
};

// Turns a model's steps into words. It looks into a submodel or another file only when a step names it.
class StepReader {
 public:
  StepReader(std::shared_ptr<ldraw::Model> model, const partmap::PartMap& map);

  void read(const ldraw::Block& block, std::size_t number, Step& step);
  // The document and the part in it that a position stands for.
  [[nodiscard]] std::pair<const ldraw::Document*, std::uint32_t> find(Position position) const;
  Word word(const ldraw::Document& document, std::uint32_t part);

  [[nodiscard]] const std::vector<Variable>& heads() const { return heads_; }
  [[nodiscard]] const partmap::PartMap& map() const { return *map_; }
  [[nodiscard]] ldraw::Model& model() const { return *model_; }
  // Whether any step read so far, or a submodel in one, has this name of the main file.
  [[nodiscard]] bool has_met(std::uint32_t name) const { return files_.front().words[name].token != Token::End; }
  // Of mappings and toolboxes, in the files met so far.
  [[nodiscard]] const Diagnostics& diagnostics() const { return diagnostics_; }

 private:
  // What a submodel holds, at any depth.
  struct Contents {
    int tokens = 2;  // counted no further than two
    Word token;
    bool has_parts = true;
    std::size_t nesting = 0;
  };

  struct File {
    const ldraw::Document* document;
    partmap::Dialect dialect;
    Position origin;
    std::vector<Word> words;  // by name; End until first asked for
    bool has_toolbox = false;
    std::unordered_map<const ldraw::Block*, Contents> contents;
    std::unordered_map<std::string, std::string> head_names;
  };

  File& file_of(const ldraw::Document& document);
  void read_head_names(File& file);
  void look_for_toolbox(File& file);
  Word word(File& file, std::uint32_t part);
  Word look_up(File& file, std::uint32_t part);
  Word word_for_part(File& file, const std::string& name, const ldraw::Block* definition);
  Contents contents_of(const ldraw::Block& block);

  std::shared_ptr<ldraw::Model> model_;
  const partmap::PartMap* map_;
  std::deque<File> files_;
  std::unordered_map<const ldraw::Document*, File*> files_by_document_;
  Interner head_numbers_;
  std::vector<Variable> heads_;
  Diagnostics diagnostics_;
  std::size_t depth_ = 0;
};

// The comment by which a built program remembers what a head was called.
std::string head_name_comment(const std::string& head, const std::string& name);

}  // namespace llang::syntax

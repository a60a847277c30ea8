#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/files.hpp"
#include "ldraw/document.hpp"

namespace llang::ldraw {

// What a part line names: a block, a part of the library (no block), or nothing that can be found (a problem).
struct Target {
  const Block* block = nullptr;
  std::optional<Diagnostic> problem;
  bool is_bad_line = false;  // the problem is with the line itself, not with what it names
};

// A document and the other files it names, each read once, when first asked for.
class Model {
 public:
  // `files` must outlive the model.
  Model(std::unique_ptr<Document> main, FileSystem& files, std::vector<std::string> include_folders = {});

  [[nodiscard]] const Document& main() const { return *documents_.front(); }
  [[nodiscard]] const std::vector<std::unique_ptr<Document>>& documents() const { return documents_; }
  [[nodiscard]] Diagnostics warnings() const;

  using Rewrite = std::function<std::unique_ptr<Document>(const Document&)>;
  // Another model, in which each document, also one that is read later, is replaced by what `rewrite` makes of it.
  [[nodiscard]] std::shared_ptr<Model> rewritten(Rewrite rewrite) const;

  // A document that no part line names, and that was read in some other way.
  void add(std::unique_ptr<Document> document) { documents_.push_back(std::move(document)); }

  const Target& resolve(const Document& from, std::uint32_t name);
  // The block that a line of the file places; null if it places a library part, or nothing.
  const Block* block_named_by(const Document& from, std::string_view line);
  // The path of a file that the document names: beside it, or else in an include folder.
  std::optional<std::string> search_folders(const Document& from, const std::string& name);
  // The bytes of a file that lies where the document's parts are looked for.
  std::optional<std::string> read_beside(const Document& from, const std::string& name);
  // An embedded part of lines that come from the block, so that its names mean what they mean there.
  const Block& derive(const Block& source, std::string name, std::string text);
  void warn(Diagnostic warning);
  // What is wrong with a part line that is malformed or names nothing, and where.
  Diagnostic problem_at(const Document& document, std::uint32_t part);

 private:
  Target find(const Document& from, const std::string& name);
  Target open(const std::string& path, const std::string& name);
  std::optional<std::string> search(std::string folder, const std::string& name);
  const std::vector<std::string>& spellings(const std::string& folder, const std::string& name);

  FileSystem* files_;
  std::vector<std::string> include_folders_;
  Rewrite rewrite_;
  std::vector<std::unique_ptr<Document>> documents_;
  std::deque<std::pair<std::string, Block>> derived_;  // each with its text
  Diagnostics warnings_;
  std::unordered_map<std::string, Target> opened_;  // by FileSystem::identify
  std::unordered_map<const Document*, std::unordered_map<std::uint32_t, Target>> resolved_;
  std::unordered_map<std::string, std::unordered_map<std::string, std::vector<std::string>>> listings_;
};

std::shared_ptr<Model> load_model(const std::string& path, FileSystem& files,
                                  std::vector<std::string> include_folders = {});

// A model that lrun has written, and that so needs no other file.
std::shared_ptr<Model> standalone_model(std::string text);

// Whether a part line with this name means a part of the library, unless the model has its own.
bool is_part_file(std::string_view name);
// Whether a line of that block with this name is only a piece of a part's shape, such as the back of a head.
bool is_piece_of_shape(const Block& block, std::string_view name);

}  // namespace llang::ldraw

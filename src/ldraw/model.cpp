#include "ldraw/model.hpp"

#include <algorithm>

#include "base/file_names.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "platform/system.hpp"

namespace llang::ldraw {
namespace {

const Block* named_main(Document& document) {
  Block& main = document.blocks.front();
  if (main.name.empty()) main.name = file_name_of(document.path);
  return &main;
}

// "0 3001.dat" is what is left of a line with thirteen numbers. No part of the library is called that.
bool starts_with_stray_number(std::string_view name) {
  const std::string_view first = take_word(name);
  const bool is_one_word = !name.empty() && name.find_first_of(" \t") == std::string_view::npos;
  return is_one_word && first.find_first_not_of("0123456789+-.,") == std::string_view::npos;
}

class NoFiles : public FileSystem {
 public:
  std::string read(const std::string& /*path*/) override { return {}; }
  std::optional<std::string> identify(const std::string& /*path*/) override { return std::nullopt; }
  std::vector<std::string> list(const std::string& /*folder*/) override { return {}; }
};

}  // namespace

bool is_part_file(std::string_view name) {
  return name.size() >= 4 && equals_ignoring_ascii_case(name.substr(name.size() - 4), ".dat");
}

bool is_piece_of_shape(const Block& block, std::string_view name) {
  return (block.has_geometry || is_part_file(block.name)) && name_key(name).starts_with("s/");
}

Model::Model(std::unique_ptr<Document> main, FileSystem& files, std::vector<std::string> include_folders)
    : files_(&files), include_folders_(std::move(include_folders)) {
  opened_[files.identify(main->path).value_or("")] = {named_main(*main)};
  documents_.push_back(std::move(main));
}

Diagnostics Model::warnings() const {
  Diagnostics all;
  for (const auto& document : documents_) all.insert(all.end(), document->warnings.begin(), document->warnings.end());
  all.insert(all.end(), warnings_.begin(), warnings_.end());
  return all;
}

std::shared_ptr<Model> Model::rewritten(Rewrite rewrite) const {
  auto model = std::make_shared<Model>(rewrite(main()), *files_, include_folders_);
  model->rewrite_ = std::move(rewrite);
  return model;
}

const Target& Model::resolve(const Document& from, std::uint32_t name) {
  auto& targets = resolved_[&from];
  if (const auto known = targets.find(name); known != targets.end()) return known->second;
  Target found = find(from, from.names[name]);
  // No real model has this many kinds of part. In a made-up one, remembering them all would cost more than the file.
  constexpr std::size_t most_kept = 10'000;
  static const Target library_part;
  if (found.block == nullptr && !found.problem && targets.size() >= most_kept) return library_part;
  return targets.emplace(name, std::move(found)).first->second;
}

void Model::warn(Diagnostic warning) {
  if (warnings_.size() < limits::messages) warnings_.push_back(std::move(warning));
}

const Block* Model::block_named_by(const Document& from, std::string_view line) {
  const std::optional<std::string_view> name = part_name(line);
  const std::optional<std::uint32_t> known = name ? from.names.find(*name) : std::nullopt;
  return known ? resolve(from, *known).block : nullptr;
}

std::optional<std::string> Model::read_beside(const Document& from, const std::string& name) {
  const std::optional<std::string> path = search_folders(from, name);
  return path ? std::optional(files_->read(*path)) : std::nullopt;
}

const Block& Model::derive(const Block& source, std::string name, std::string text) {
  auto& [own_text, block] = derived_.emplace_back(std::move(text), source);
  block.name = std::move(name);
  block.text = own_text;
  block.declared_part = true;
  return block;
}

Diagnostic Model::problem_at(const Document& document, std::uint32_t part) {
  const std::uint32_t name = document.parts[part].name;
  if (name == PartLine::malformed) return document.malformed_line(part);
  Diagnostic problem = resolve(document, name).problem.value();
  problem.place = document.place_of(part);
  problem.place.excerpt = abridged(document.names[name]);
  return problem;
}

Target Model::find(const Document& from, const std::string& name) {
  if (const Block* const block = from.find_block(name)) return {block};
  if (is_part_file(name) && starts_with_stray_number(name)) {
    return {nullptr,
            error("this part line has a number too many before its name",
                  "a part line is 1, a colour, 12 numbers and a name; save the model again from its editor"),
            true};
  }
  if (const auto path = search_folders(from, name)) {
    Target found = open(*path, name);
    if (!is_part_file(name)) return found;
    // Many programs use the ending .dat, so a file that is no model must not hide the library's part.
    if (found.problem) {
      warn(warning("unusable-part-file", found.problem->message, "the library's part of that name is used instead",
                   {display_name(from.path)}));
      return {};
    }
    // A model that is saved under the number of a part may well hold that part.
    const bool names_itself = found.block == from.blocks.data() || found.block == main().blocks.data();
    const bool is_empty = found.block->parts().empty() && !found.block->has_geometry && !found.block->declared_part;
    return names_itself || is_empty ? Target{} : found;
  }
  if (is_part_file(name)) return {};
  return {nullptr,
          naming(Setting::IncludeFolders,
                 error(format("cannot find the submodel \"{}\"", abridged(name, 120)),
                       "it is not in this file or beside it; name its folder with {}, or end a part's name in .dat"))};
}

std::optional<std::string> Model::search_folders(const Document& from, const std::string& name) {
  if (auto path = search(std::string(folder_of(from.path)), name)) return path;
  // A part beside the main model serves all its files, such as a subpart in s/ or a submodel in a folder.
  const bool looks_beside_main = &from != &main() && (is_part_file(from.path) || is_part_file(name));
  if (auto path = looks_beside_main ? search(std::string(folder_of(main().path)), name) : std::nullopt) return path;
  for (const std::string& folder : include_folders_) {
    if (auto path = search(folder.ends_with('/') ? folder : folder + '/', name)) return path;
  }
  return std::nullopt;
}

Target Model::open(const std::string& path, const std::string& name) {
  const auto [entry, is_new] = opened_.try_emplace(files_->identify(path).value_or(path));
  if (!is_new) return entry->second;
  try {
    std::unique_ptr<Document> document = read_document(files_->read(path), path);
    if (rewrite_) {
      named_main(*document);
      document = rewrite_(*document);
    }
    documents_.push_back(std::move(document));
    // A subpart keeps its folder in its name, which is how editors tell it from a part.
    if (name_key(name).starts_with("s/") && is_part_file(name)) documents_.back()->blocks.front().name = name;
    entry->second.block = named_main(*documents_.back());
  } catch (const Failure& failure) {
    const Diagnostic& cause = failure.diagnostics.front();
    entry->second.problem = error(format("cannot use {}: {}", path, cause.message), cause.help);
  }
  return entry->second;
}

// The entries of the folder that have this name in any letter case.
const std::vector<std::string>& Model::spellings(const std::string& folder, const std::string& name) {
  // Parts are indexed apart, since nearly every model asks for them, and a full folder holds few.
  const bool is_part = is_part_file(name);
  const auto [listing, is_new] = listings_.try_emplace(is_part ? folder + "*.dat" : folder);
  if (is_new) {
    for (const std::string& entry : files_->list(folder)) {
      if (is_part_file(entry) == is_part) listing->second[name_key(entry)].push_back(entry);
    }
  }
  static const std::vector<std::string> none;
  const auto found = listing->second.find(name_key(name));
  return found == listing->second.end() ? none : found->second;
}

// Follows the name folder by folder, taking each as it is spelt if that exists, and in any letter case if not.
std::optional<std::string> Model::search(std::string folder, const std::string& name) {
  std::string rest = name;
  std::ranges::replace(rest, '\\', '/');
  constexpr bool is_windows = platform::this_system == platform::System::Windows;
  // Only to look for //host/share/x.ldr, Windows would log in to that host.
  if (is_windows && rest.starts_with("//")) return std::nullopt;
  if (rest.starts_with('/') || (is_windows && rest.find(":/") == 1)) folder.clear();
  if (folder.empty() && rest == "-") folder = "./";  // never standard input
  // Nearly every part is the library's, so one listing of the folder answers for them all.
  if (!is_part_file(name) && files_->identify(folder + rest)) return folder + rest;
  std::size_t begin = 0;
  for (std::size_t end = rest.find('/'); end != std::string::npos; begin = end + 1, end = rest.find('/', begin)) {
    std::string piece = rest.substr(begin, end - begin);
    if (!piece.empty() && piece != "." && piece != "..") {
      const std::vector<std::string>& entries = spellings(folder, piece);
      if (entries.empty()) return std::nullopt;
      if (std::ranges::find(entries, piece) == entries.end()) piece = entries.front();
    }
    folder += piece + '/';
  }
  const std::string last = rest.substr(begin);
  const std::vector<std::string>& entries = spellings(folder, last);
  if (std::ranges::find(entries, last) != entries.end() && files_->identify(folder + last)) return folder + last;
  for (const std::string& entry : entries) {
    if (files_->identify(folder + entry)) return folder + entry;
  }
  return std::nullopt;
}

std::shared_ptr<Model> standalone_model(std::string text) {
  static NoFiles no_files;
  return std::make_shared<Model>(read_document(std::move(text), "result.ldr"), no_files);
}

std::shared_ptr<Model> load_model(const std::string& path, FileSystem& files,
                                  std::vector<std::string> include_folders) {
  return std::make_shared<Model>(read_document(files.read(path), path), files, std::move(include_folders));
}

}  // namespace llang::ldraw

#include "ldraw/library/library.hpp"

#include <algorithm>
#include <array>

#include "base/file_names.hpp"
#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/decode.hpp"
#include "ldraw/line.hpp"
#include "ldraw/model.hpp"
#include "ldraw/studio/studio.hpp"

namespace llang::ldraw {
namespace {

// In the order in which a name is looked for. Studio keeps many of its parts under UnOfficial.
constexpr std::array<std::string_view, 4> part_folders{"parts/", "p/", "unofficial/parts/", "unofficial/p/"};
constexpr std::array<std::string_view, 8> library_folders{"ldraw", "unofficial", "parts", "p",
                                                          "s",     "48",         "8",     "textures"};
constexpr int deepest_folder = 5;  // ldraw/unofficial/parts/textures/s

std::string key_in_library(std::string_view path) {
  constexpr std::string_view root = "ldraw/";
  const std::string key = name_key(path);
  return key.starts_with(root) ? key.substr(root.size()) : key;
}

}  // namespace

Library::Library(FileSystem& files, std::string path) : files_(&files), path_(std::move(path)) {
  if (!files.identify(path_)) {
    list_folder(path_.ends_with('/') ? path_ : path_ + '/', "", 0);
  } else if (open_zip(); zip_) {
    const std::vector<std::string> names = zip_->entry_names();
    entries_.reserve(names.size());
    for (std::size_t index = 0; index < names.size(); ++index) entries_[key_in_library(names[index])].index = index;
  }
  const auto is_part = [](const auto& entry) { return entry.first.starts_with("parts/") && is_part_file(entry.first); };
  if (std::ranges::none_of(entries_, is_part)) {
    throw Failure(ExitStatus::WrongCall,
                  error("this is no LDraw parts library",
                        "a library is a folder that holds parts/ and p/, or a zip of one, such as complete.zip from "
                        "ldraw.org",
                        {path_}));
  }
}

Library::~Library() = default;

void Library::open_zip() {
  if (const auto on_disk = files_->system_path(path_)) zip_ = ZipArchive::open(*on_disk, ZipArchive::Limit::EachEntry);
  // Reading it whole also finds out what is wrong with it.
  if (!zip_) zip_bytes_ = files_->read(path_);
  if (is_archive(zip_bytes_)) zip_ = std::make_unique<ZipArchive>(zip_bytes_, path_, ZipArchive::Limit::EachEntry);
}

void Library::list_folder(const std::string& folder, const std::string& key, int depth) {
  for (const std::string& name : files_->list(folder)) {
    const std::string lower = to_lower(name);
    if (std::ranges::find(library_folders, lower) == library_folders.end()) {
      entries_.try_emplace(key_in_library(key + lower), Entry{folder + name});
    } else if (depth < deepest_folder) {
      list_folder(folder + name + '/', key + lower + '/', depth + 1);
    }
  }
}

const Library::Entry* Library::find(std::string_view name) const {
  const std::string key = name_key(name);
  for (const std::string_view folder : part_folders) {
    if (const auto found = entries_.find(std::string(folder) + key); found != entries_.end()) return &found->second;
  }
  return nullptr;
}

std::string Library::read(const Entry& entry) {
  return zip_ ? zip_->unpack(entry.index, nullptr) : files_->read(entry.path);
}

bool Library::is_declared_subset() const { return entries_.contains("subset.txt"); }

bool Library::has(std::string_view name) const { return find(name) != nullptr; }

std::vector<std::string> Library::part_names() const {
  std::vector<std::string> names;
  for (const auto& [key, entry] : entries_) {
    const std::string_view folder = folder_of(key);
    if ((folder == "parts/" || folder == "unofficial/parts/") && is_part_file(key))
      names.emplace_back(file_name_of(key));
  }
  std::ranges::sort(names);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

std::optional<std::string> Library::text(std::string_view name) {
  const Entry* const entry = find(name);
  if (entry == nullptr) return std::nullopt;
  return decode(read(*entry), format("{}, {}", path_, name));
}

std::optional<std::string> Library::text_if_readable(std::string_view name) {
  try {
    return text(name);
  } catch (const Failure& failure) {
    if (failure.status == ExitStatus::Interrupted) throw;
    return std::nullopt;
  }
}

std::string Library::title(std::string_view name) {
  const std::string whole = text_if_readable(name).value_or("");
  for (std::string_view rest = whole; !rest.empty();) {
    std::string_view line = trimmed(take_line(rest));
    // Studio's own parts start with a FILE line.
    if (line.empty() || line.starts_with("0 FILE ")) continue;
    return take_word(line) == "0" ? with_single_spaces(line) : "";
  }
  return {};
}

std::optional<std::string> Library::referred_file(std::string_view name) {
  constexpr std::string_view moved = "~moved to ";
  const std::string own_title = to_lower(title(name));
  if (own_title.starts_with(moved)) return own_title.substr(moved.size()) + (is_part_file(own_title) ? "" : ".dat");
  if (!own_title.starts_with('=')) return std::nullopt;
  const std::string whole = text(name).value_or("");
  std::vector<std::string_view> drawn = lines_of(whole);
  std::erase_if(drawn, [](std::string_view line) { return line.starts_with('0'); });
  return std::optional<std::string>(drawn.size() == 1 ? part_name(drawn.front()) : std::nullopt);
}

std::optional<std::string> Library::texture(std::string_view name) {
  const Entry* entry = find("textures/" + std::string(name));
  if (entry == nullptr) entry = find(name);
  return entry == nullptr ? std::nullopt : std::optional(read(*entry));
}

std::string Library::colours() {
  const auto found = entries_.find("ldconfig.ldr");
  return found == entries_.end() ? "" : decode(read(found->second), path_ + ", LDConfig.ldr");
}

std::string Library::credit() {
  return "The shapes of the parts are from the LDraw Parts Library (ldraw.org), by its contributors, under the "
         "Creative "
         "Commons Attribution licence.";
}

Diagnostic missing_parts_warning(const std::set<std::string>& names, const Library& library, bool is_any_official) {
  return warning(
      "missing-part",
      format("the {} library lacks {}, which will show as a box or not at all: {}",
             library.is_declared_subset() ? "starter" : "parts", counted(names.size(), "part"), first_few(names)),
      library.is_declared_subset() || is_any_official
          ? "for every part, get complete.zip from ldraw.org and name it in LEOCAD_LIB"
          : "check the numbers; a new part needs a newer library, from ldraw.org",
      {library.path()});
}

}  // namespace llang::ldraw

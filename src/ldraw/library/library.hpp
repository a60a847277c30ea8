#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "ldraw/zip/zip_archive.hpp"
#include "llang/diagnostic.hpp"
#include "llang/files.hpp"

namespace llang::ldraw {

// An LDraw parts library: the files that give each part its shape. It is a folder that holds parts/ and p/, or a zip of
// such a folder. Opening it only lists the files; each is read when it is asked for.
//
// A name is what a part line gives, in any letter case: "3001.dat", "s\3001s01.dat", "48/4-4cyli.dat".
class Library {
 public:
  // `files` must outlive it. Throws a Failure if there is no library at that path.
  Library(FileSystem& files, std::string path);
  Library(const Library&) = delete;
  Library& operator=(const Library&) = delete;
  ~Library();

  [[nodiscard]] const std::string& path() const { return path_; }
  // Whether it says that it is a subset, as the starter library does. One that does not say so may be one all the same.
  [[nodiscard]] bool is_declared_subset() const;
  [[nodiscard]] bool has(std::string_view name) const;
  // Sorted, and without subparts and primitives.
  [[nodiscard]] std::vector<std::string> part_names() const;

  // In UTF-8. It throws a Failure if the file is damaged, as texture and colours do.
  std::optional<std::string> text(std::string_view name);
  std::optional<std::string> text_if_readable(std::string_view name);
  // With single spaces: "Brick 2 x 4". Empty if there is no such part, or its file is damaged.
  std::string title(std::string_view name);
  // The file that a former number has moved to, or that a second number places. Nothing for any other part.
  std::optional<std::string> referred_file(std::string_view name);
  // The bytes of a picture that a "0 !TEXMAP" line names.
  std::optional<std::string> texture(std::string_view name);
  // The text of LDConfig.ldr, whose "0 !COLOUR" lines define the colour codes. Empty if there is none.
  std::string colours();
  // One sentence, for whatever carries the shapes of parts to other people.
  [[nodiscard]] static std::string credit();

 private:
  struct Entry {
    std::string path;       // in a folder
    std::size_t index = 0;  // in a zip
  };

  void open_zip();
  void list_folder(const std::string& folder, const std::string& key, int depth);
  [[nodiscard]] const Entry* find(std::string_view name) const;
  std::string read(const Entry& entry);

  FileSystem* files_;
  std::string path_;
  std::string zip_bytes_;
  std::unique_ptr<ZipArchive> zip_;
  std::unordered_map<std::string, Entry> entries_;  // by the name_key of the path within the library
};

// The one warning for all the parts that cannot be shown. `names` is not empty. If one is known to be official, the
// library is at fault, and not the number.
Diagnostic missing_parts_warning(const std::set<std::string>& names, const Library& library, bool is_any_official);

}  // namespace llang::ldraw

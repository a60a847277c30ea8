#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

#include "geometry/shape_file.hpp"
#include "ldraw/model.hpp"

namespace llang::ldraw {
class Library;
}

namespace llang::geometry {

// Where a part's lines are: in the parts library, or in a block of a model.
struct Source {
  std::string_view file;
  ldraw::Model* model = nullptr;
  const ldraw::Block* definition = nullptr;  // if the model embeds it
};

// The shapes of parts. Each file is read once, and each kind of part is put together once.
class Meshes {
 public:
  // Gives null if there is no library. Opening one takes time, so it is called only when a question needs it.
  using FindLibrary = std::function<ldraw::Library*()>;

  explicit Meshes(FindLibrary find_library) : find_library_(std::move(find_library)) {}

  [[nodiscard]] ldraw::Library* library() const { return find_library_(); }
  // It lasts as long as this does.
  const Mesh& mesh(const Source& part);
  // They take more room than the triangles, and only pictures need them, so they are not kept. None if it cannot be
  // read.
  std::vector<EdgeLine> edge_lines(const Source& part);

 private:
  struct File {
    Flaw flaw = Flaw::Circular;  // which is what whoever meets it finds, while it is being read
    bool is_stud = false;
    bool is_oriented = true;
    std::uint64_t size = 1;  // its triangles, lines and files, once it is dissolved
    std::size_t nesting = 0;
    ShapeFile shape;
    std::vector<const File*> subfiles;  // one for each of the shape's
    std::optional<Mesh> mesh;
  };

  // How a file stands within the part.
  struct Within {
    ldraw::Pose pose;
    bool is_inside_out = false;
    bool is_in_stud = false;
  };

  File& file(const Source& source, std::size_t depth);
  Flaw read(File& outer, std::string_view text, const Source& source, std::size_t depth);
  template <typename Visit>
  static void walk(const File& file, const Within& within, const Visit& visit);
  static Mesh put_together(const File& part);

  FindLibrary find_library_;
  std::unordered_map<std::string, File> library_files_;
  std::unordered_map<const ldraw::Block*, File> embedded_files_;
  std::uint64_t triangles_kept_ = 0;
};

}  // namespace llang::geometry

#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "tree/tree.hpp"

namespace llang::text {

// Shows a position in a text program as its line, with a caret. Positions count on from one file to the next.
class TextSource : public tree::SourceMap {
 public:
  // Keeps the text, which is then where the result says.
  std::string_view add_file(std::string text, const std::string& path);

  Place locate(tree::Position position) override;

  [[nodiscard]] tree::Position position(const char* at) const;
  [[nodiscard]] std::uint32_t line_of(tree::Position position) const;
  // Up to the end of its file.
  [[nodiscard]] std::string_view text_from(tree::Position position) const;

 private:
  struct File {
    std::string text;
    std::string name;
    tree::Position origin;
    std::vector<std::size_t> line_starts;
  };

  [[nodiscard]] const File& file_at(tree::Position position) const;

  std::deque<File> files_;
  std::map<const char*, tree::Position> origins_;  // by the start of each text
};

}  // namespace llang::text

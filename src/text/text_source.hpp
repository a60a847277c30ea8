#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "syntax/tree.hpp"

namespace llang::text {

// Shows a position in a text program as its line, with a caret. Positions count on from one file to the next.
class TextSource : public syntax::SourceMap {
 public:
  // Keeps the text, which is then where the result says.
  std::string_view add_file(std::string text, const std::string& path);

  Place locate(syntax::Position position) override;

  [[nodiscard]] syntax::Position position(const char* at) const;
  [[nodiscard]] std::uint32_t line_of(syntax::Position position) const;
  // Up to the end of its file.
  [[nodiscard]] std::string_view text_from(syntax::Position position) const;

 private:
  struct File {
    std::string text;
    std::string name;
    syntax::Position origin;
    std::vector<std::size_t> line_starts;
  };

  [[nodiscard]] const File& file_at(syntax::Position position) const;

  std::deque<File> files_;
  std::map<const char*, syntax::Position> origins_;  // by the start of each text
};

}  // namespace llang::text

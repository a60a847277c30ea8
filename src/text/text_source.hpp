#pragma once

#include <string>
#include <vector>

#include "syntax/tree.hpp"

namespace llang::text {

// Shows a position in a text program as its line, with a caret.
class TextSource : public syntax::SourceMap {
 public:
  TextSource(std::string text, const std::string& path);

  Place locate(syntax::Position position) override;

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] syntax::Position position(const char* at) const {
    return static_cast<syntax::Position>(at - text_.data());
  }
  [[nodiscard]] std::uint32_t line_of(syntax::Position position) const;

 private:
  std::string text_;
  std::string file_;
  std::vector<syntax::Position> line_starts_;
};

}  // namespace llang::text

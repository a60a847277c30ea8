#include "text/text_source.hpp"

#include <algorithm>

#include "base/files.hpp"

namespace llang::text {
namespace {

constexpr std::size_t bytes_shown_each_side = 90;

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

bool is_in_word(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9') || byte == '_' ||
         static_cast<unsigned char>(byte) >= 0x80;
}

}  // namespace

TextSource::TextSource(std::string text, const std::string& path)
    : text_(std::move(text)), file_(display_name(path)), line_starts_{0} {
  for (std::size_t at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1)) {
    line_starts_.push_back(static_cast<syntax::Position>(at + 1));
  }
}

std::uint32_t TextSource::line_of(syntax::Position position) const {
  return static_cast<std::uint32_t>(std::ranges::upper_bound(line_starts_, position) - line_starts_.begin());
}

Place TextSource::locate(syntax::Position position) {
  // The end of a file is shown as the end of its last line.
  if (position == text_.size() && text_.ends_with('\n')) --position;
  Place place{file_, line_of(position)};
  const std::size_t line_start = line_starts_[place.line - 1];
  const std::string_view before = text().substr(line_start, position - line_start);
  place.column = 1 + static_cast<std::uint32_t>(before.size()) -
                 static_cast<std::uint32_t>(std::ranges::count_if(before, continues_character));

  std::size_t begin = position - std::min(before.size(), bytes_shown_each_side);
  while (begin < position && (continues_character(text_[begin]) || text_[begin] == ' ' || text_[begin] == '\t'))
    ++begin;
  std::size_t end =
      std::min(text_.find_first_of("\r\n", position), std::min(text_.size(), position + bytes_shown_each_side));
  while (continues_character(text_[end])) ++end;
  place.excerpt = text_.substr(begin, end - begin);
  std::ranges::replace(place.excerpt, '\t', ' ');
  place.mark_begin = position - begin;
  const std::string_view marked = std::string_view(place.excerpt).substr(place.mark_begin);
  place.mark_size =
      std::max<std::size_t>(1, static_cast<std::size_t>(std::ranges::find_if_not(marked, is_in_word) - marked.begin()));
  return place;
}

}  // namespace llang::text

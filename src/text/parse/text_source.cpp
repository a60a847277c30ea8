#include "text/parse/text_source.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "text/parse/hints.hpp"

namespace llang::text {
namespace {

constexpr std::size_t bytes_shown_each_side = 90;

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

}  // namespace

std::string_view TextSource::add_file(std::string text, const std::string& path) {
  // The end of a file has a position too.
  const auto origin =
      static_cast<tree::Position>(files_.empty() ? 0 : files_.back().origin + files_.back().text.size() + 1);
  File& file = files_.emplace_back(File{std::move(text), display_name(path), origin, {0}});
  for (std::size_t at = file.text.find('\n'); at != std::string::npos; at = file.text.find('\n', at + 1)) {
    file.line_starts.push_back(at + 1);
  }
  origins_[file.text.data()] = origin;
  return file.text;
}

tree::Position TextSource::position(const char* at) const {
  const auto& [start, origin] = *std::prev(origins_.upper_bound(at));
  return origin + static_cast<tree::Position>(at - start);
}

const TextSource::File& TextSource::file_at(tree::Position position) const {
  return *std::prev(std::ranges::upper_bound(files_, position, {}, &File::origin));
}

std::uint32_t TextSource::line_of(tree::Position position) const {
  const File& file = file_at(position);
  return static_cast<std::uint32_t>(std::ranges::upper_bound(file.line_starts, position - file.origin) -
                                    file.line_starts.begin());
}

std::string_view TextSource::text_from(tree::Position position) const {
  const File& file = file_at(position);
  return std::string_view(file.text).substr(position - file.origin);
}

Place TextSource::locate(tree::Position position) {
  const File& file = file_at(position);
  const std::string& text = file.text;
  // The end of a file is shown as the end of its last line.
  if (position - file.origin == text.size() && text.ends_with('\n')) --position;
  Place place{file.name, line_of(position)};
  const std::size_t offset = position - file.origin;
  const std::size_t line_start = file.line_starts[place.line - 1];
  const std::string_view before = std::string_view(text).substr(line_start, offset - line_start);
  place.column = 1 + static_cast<std::uint32_t>(before.size()) -
                 static_cast<std::uint32_t>(std::ranges::count_if(before, continues_character));

  std::size_t begin = offset - std::min(before.size(), bytes_shown_each_side);
  while (begin < offset && (continues_character(text[begin]) || text[begin] == ' ' || text[begin] == '\t')) ++begin;
  std::size_t end = std::min(text.find_first_of("\r\n", offset), std::min(text.size(), offset + bytes_shown_each_side));
  while (continues_character(text[end])) ++end;
  place.excerpt = text.substr(begin, end - begin);
  std::ranges::replace(place.excerpt, '\t', ' ');
  place.mark_begin = offset - begin;
  const std::string_view marked = std::string_view(place.excerpt).substr(place.mark_begin);
  place.mark_size =
      std::max<std::size_t>(1, static_cast<std::size_t>(std::ranges::find_if_not(marked, is_in_word) - marked.begin()));
  return place;
}

}  // namespace llang::text

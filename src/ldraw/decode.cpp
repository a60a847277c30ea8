#include "ldraw/decode.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/utf.hpp>
#include <cstdint>
#include <string_view>

#include "base/files.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "llang/diagnostic.hpp"

namespace llang::ldraw {
namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
constexpr std::array<std::string_view, 3> no_break_spaces{"\u00A0", "\u2007", "\u202F"};
constexpr std::string_view zero_width_space = "\u200B";
constexpr std::string_view dos_end_of_file = "\x1A";

// Windows-1252 is Latin-1 but for these, at 0x80 to 0x9F. A table spares lrun iconv's loadable modules, which small
// containers lack.
constexpr std::u32string_view windows_1252_block = U"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

void end_lines_with_line_feeds(std::string& text) {
  for (std::size_t at = text.find('\r'); at != std::string::npos; at = text.find('\r', at + 1)) {
    if (text[at + 1] != '\n') text[at] = '\n';
  }
}

// Windows-1252 can pass for UTF-8 by chance, as "É’" does. It does not with these first bytes, of Latin letters,
// Cyrillic, punctuation and the byte-order mark: they would be "Â", "Ã", "Ð", "â" or "ï" before a symbol.
bool has_line_of_utf8(std::string_view bytes) {
  while (!bytes.empty()) {
    const std::string_view line = take_line(bytes);
    if (line.find_first_of("\xC2\xC3\xD0\xE2\xEF") != std::string_view::npos && is_utf8(line)) return true;
  }
  return false;
}

// A model that was pasted together from several files may have lines of UTF-8 among the others.
std::string from_windows_1252(std::string_view bytes) {
  const bool is_mixed = has_line_of_utf8(bytes);
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const std::string_view start = bytes;
    take_line(bytes);
    std::string_view line = start.substr(0, start.size() - bytes.size());  // with its line feed
    if (is_mixed && is_utf8(line)) {
      text += line;
      continue;
    }
    if (line.starts_with(byte_order_mark)) line.remove_prefix(byte_order_mark.size());
    for (const char byte : line) {
      const char32_t code = static_cast<unsigned char>(byte);
      append_utf8(text, code >= 0x80 && code < 0xA0 ? windows_1252_block[code - 0x80] : code);
    }
  }
  return text;
}

std::string from_utf16(std::string_view bytes, bool little_endian, const std::string& path) {
  std::u16string units(bytes.size() / 2, 0);
  for (std::size_t i = 0; i < units.size(); ++i) {
    const auto first = static_cast<unsigned char>(bytes[2 * i]);
    const auto second = static_cast<unsigned char>(bytes[2 * i + 1]);
    units[i] = static_cast<char16_t>(little_endian ? first | second << 8 : first << 8 | second);
  }
  if (bytes.size() % 2 != 0 && !bytes.ends_with(dos_end_of_file)) refuse_foreign_file(path, "its UTF-16 is cut short");
  std::string text;
  text.reserve(units.size());
  for (auto next = units.cbegin(); next != units.cend();) {
    const char32_t code = boost::locale::utf::utf_traits<char16_t>::decode(next, units.cend());
    if (!is_code_point(code)) refuse_foreign_file(path, "it starts as UTF-16 text, but is none");
    append_utf8(text, code);
  }
  return text;
}

std::string to_utf8_text(std::string bytes, const std::string& path) {
  // Without a byte-order mark, UTF-16 shows by the zero half of the ASCII character that every model starts with.
  const bool has_zero_half = bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0);
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") || has_zero_half) {
    return from_utf16(bytes, bytes[0] == '\xFF' || bytes[1] == 0, path);
  }
  if (is_utf8(bytes)) return bytes;
  end_lines_with_line_feeds(bytes);
  return from_windows_1252(bytes);
}

// Whether it is ASCII that needs no change. Nearly every model is, and this takes one pass that the compiler
// vectorises.
bool is_plain(std::string_view bytes) {
  unsigned char odd = 0;
  const auto is_odd = [](signed char byte, char next) {
    return static_cast<unsigned char>(int{byte <= 0} | int{byte == dos_end_of_file[0]} |
                                      (int{byte == '\r'} & int{next != '\n'}));
  };
  for (std::size_t at = 1; at < bytes.size(); ++at) odd |= is_odd(static_cast<signed char>(bytes[at - 1]), bytes[at]);
  return odd == 0 && (bytes.empty() || is_odd(static_cast<signed char>(bytes.back()), 0) == 0);
}

}  // namespace

void refuse_foreign_file(const std::string& path, const std::string& why) {
  throw Failure(ExitStatus::WrongCall,
                error("this is not an LDraw file: " + why,
                      "lrun reads .ldr and .mpd models, Studio's .io saves, and .l text", {display_name(path)}));
}

std::string decode_verbatim(std::string bytes, const std::string& path) {
  std::string text = to_utf8_text(std::move(bytes), path);
  if (text.find('\0') != std::string::npos) refuse_foreign_file(path, "it holds binary data");
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  if (text.ends_with(dos_end_of_file)) text.pop_back();
  end_lines_with_line_feeds(text);
  return text;
}

std::string decode(std::string bytes, const std::string& path) {
  const std::size_t mark = bytes.starts_with(byte_order_mark) ? byte_order_mark.size() : 0;
  if (is_plain(std::string_view(bytes).substr(mark))) return std::move(bytes.erase(0, mark));
  std::string text = decode_verbatim(std::move(bytes), path);
  using boost::algorithm::replace_all;
  replace_all(text, byte_order_mark, "");   // files joined by `cat` have them in the middle
  replace_all(text, zero_width_space, "");  // as lines copied from a web page have
  for (const std::string_view space : no_break_spaces) replace_all(text, space, " ");
  replace_all(text, dos_end_of_file, " ");
  return text;
}

}  // namespace llang::ldraw

#include <charconv>

#include "base/unicode.hpp"
#include "text/parse/phrase.hpp"

namespace llang::text {

std::string quote(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') escaped += '\\';
    escaped += byte == '\n' ? std::string("\\n") : std::string(1, byte);
  }
  return '"' + printable(escaped) + '"';
}

std::string unquote(std::string_view quoted) {
  std::string text;
  for (std::string_view rest = quoted.substr(1, quoted.size() - 2); !rest.empty();) {
    std::size_t used = rest.front() == '\\' ? 2 : 1;
    if (used == 1 || rest[1] == '"' || rest[1] == '\\') {
      text += rest[used - 1];
    } else if (rest[1] == 'n') {
      text += '\n';
    } else {
      const std::size_t close = rest.find('}');
      std::uint32_t code = UINT32_MAX;
      const bool is_whole = rest.starts_with("\\u{") && close != std::string_view::npos &&
                            std::from_chars(rest.data() + 3, rest.data() + close, code, 16).ptr == rest.data() + close;
      if (!is_whole || !is_code_point(code)) {
        throw TextError{rest.data(), "this is no escape", R"(a text knows \", \\, \n and \u{e9})"};
      }
      append_utf8(text, code);
      used = close + 1;
    }
    rest.remove_prefix(used);
  }
  return text;
}

}  // namespace llang::text

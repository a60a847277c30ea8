#include "ldraw/textures.hpp"

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

std::string_view take_file_name(std::string_view& words) {
  const std::size_t end = words.starts_with('"') ? words.find('"', 1) : std::string_view::npos;
  if (end == std::string_view::npos) return take_word(words);
  const std::string_view name = words.substr(1, end - 1);
  words = trimmed(words.substr(end + 1));
  return name;
}

std::string as_data_lines(std::string_view bytes) {
  namespace iterators = boost::archive::iterators;
  using Base64 = iterators::base64_from_binary<iterators::transform_width<const char*, 6, 8>>;
  constexpr std::size_t bytes_in_a_line = 60;
  std::string lines;
  for (std::size_t at = 0; at < bytes.size(); at += bytes_in_a_line) {
    const std::string_view piece = bytes.substr(at, bytes_in_a_line);
    lines.append("0 !: ").append(Base64(piece.data()), Base64(piece.data() + piece.size()));
    lines.append((3 - piece.size() % 3) % 3, '=') += '\n';
  }
  return lines;
}

}  // namespace

std::vector<std::string_view> texture_names(std::string_view line) {
  if (take_word(line) != "0" || !equals_ignoring_ascii_case(take_word(line), "!TEXMAP")) return {};
  take_word(line);
  const std::string method = to_lower(take_word(line));
  const int angles = method == "spherical" ? 2 : int{method == "cylindrical"};
  for (int number = 0; number < 9 + angles; ++number) take_word(line);
  if (line.empty()) return {};
  std::vector<std::string_view> names{take_file_name(line)};
  if (equals_ignoring_ascii_case(take_word(line), "GLOSSMAP") && !line.empty()) names.push_back(take_file_name(line));
  return names;
}

std::string data_lines(std::string_view text) {
  std::string lines;
  while (!text.empty()) {
    const std::string_view line = trimmed(take_line(text));
    std::string_view words = line;
    take_word(words);
    const std::string_view command = take_word(words);
    if (command == "!:") {
      append_copied_line(lines, std::string(line));
    } else if (!command.empty() && !command.starts_with("//")) {
      break;
    }
  }
  return lines;
}

std::optional<std::string> texture_data(Model& model, const Document& from, std::string_view name) {
  for (const std::string& file : {"textures/" + std::string(name), std::string(name)}) {
    for (const Document* const document : {&from, &model.main()}) {
      const auto found = document->data_by_key.find(name_key(file));
      if (found != document->data_by_key.end()) return data_lines(found->second);
    }
    // A model may name any file, and only a picture should end up in the output.
    const std::optional<std::string> bytes = model.read_beside(from, file);
    if (bytes && bytes->starts_with("\x89PNG")) return as_data_lines(*bytes);
  }
  return std::nullopt;
}

}  // namespace llang::ldraw

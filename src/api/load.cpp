#include "api/load.hpp"

#include "base/file_names.hpp"
#include "base/unicode.hpp"
#include "ldraw/decode.hpp"
#include "ldraw/studio/studio.hpp"
#include "text/parse_text.hpp"

namespace llang::api {
namespace {

// A pipe has no extension to tell by, but no text program starts with a digit, and every LDraw file does.
bool may_be_piped_text(const std::string& bytes, const std::string& path) {
  if (!extension_of(file_name_of(path)).empty() || ldraw::is_archive(bytes)) return false;
  const std::size_t first = bytes.find_first_not_of(std::string_view(" \t\r\n\0\x1A\xEF\xBB\xBF\xFF\xFE\xC2\xA0", 13));
  return first != std::string::npos && !partmap::is_digit(static_cast<unsigned char>(bytes[first]));
}

tree::Program parse_piped_text(std::string bytes, const std::string& path, FileSystem& files,
                               const std::vector<std::string>& include_folders) {
  try {
    return text::parse_text(std::move(bytes), path, files, include_folders);
  } catch (Failure& failure) {
    // Wrong from its very first line, it was most likely never meant as text.
    if (failure.status == ExitStatus::WrongProgram && failure.diagnostics.front().place.line == 1) {
      failure.status = ExitStatus::WrongCall;
      failure.diagnostics.resize(1);
      failure.diagnostics.front().notes.emplace_back(
          "note: this is not an LDraw file, so it was read as the text form");
    }
    throw;
  }
}

}  // namespace

tree::Program load_program(const std::string& path, FileSystem& files, const partmap::PartMap& map,
                           const std::vector<std::string>& include_folders, const syntax::StepListener& listener) {
  std::string bytes = files.read(path);
  if (to_lower(path).ends_with(".l") && !ldraw::is_archive(bytes))
    return text::parse_text(std::move(bytes), path, files, include_folders);
  if (may_be_piped_text(bytes, path)) return parse_piped_text(std::move(bytes), path, files, include_folders);
  auto model = std::make_shared<ldraw::Model>(ldraw::read_document(std::move(bytes), path), files, include_folders);
  return syntax::parse_bricks(std::move(model), map, listener);
}

}  // namespace llang::api

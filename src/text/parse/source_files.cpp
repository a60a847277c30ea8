#include "text/parse/source_files.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "ldraw/decode.hpp"
#include "text/parse/models.hpp"
#include "text/parse/standard_modules.hpp"

namespace llang::text {
namespace {

using Kind = Phrase::Kind;

class SourceReader {
 public:
  SourceReader(FileSystem& disk, const std::vector<std::string>& include_folders, tree::Program& program,
               TextSource& source, TextErrors& errors)
      : disk_(disk), include_folders_(include_folders), program_(program), source_(source), errors_(errors) {}

  SourceFiles read_all(std::string bytes, const std::string& path) {
    if (const auto identity = disk_.identify(path)) known_[*identity] = 0;
    read(std::move(bytes), path, false);
    return std::move(files_);
  }

 private:
  void read(std::string bytes, const std::string& path, bool is_standard) {
    bytes_read_ += bytes.size();
    const std::string_view text = source_.add_file(ldraw::decode_verbatim(std::move(bytes), path), path);
    SourceFile& file = files_.emplace_back(SourceFile{display_name(path), files_.size(), is_standard});
    file.reached.resize(files_.size());
    file.reached.back() = true;
    const std::size_t errors_before = errors_.size();
    file.whole = parse_phrases(text, BracketAfterBracket::Calls, errors_);
    if (errors_.size() != errors_before) return;
    noting_errors([&] { add_models(file, path); });
    if (file.models == nullptr) return;
    open_.push_back(file.number);
    for (const Phrase& phrase : file.whole.children) {
      if (phrase.kind == Kind::Import) noting_errors([&] { follow(phrase, file); });
    }
    open_.pop_back();
  }

  template <typename Work>
  void noting_errors(const Work& work) {
    try {
      work();
    } catch (const TextError& error) {
      errors_.push_back(error);
    }
  }

  void add_models(SourceFile& file, const std::string& path) {
    std::unique_ptr<ldraw::Document> models = gather_models(file.whole, source_, path);
    file.models = models.get();
    if (program_.model) {
      program_.model->add(std::move(models));
    } else {
      program_.model = std::make_shared<ldraw::Model>(std::move(models), disk_, include_folders_);
    }
    file.model = program_.model.get();
  }

  void follow(const Phrase& command, SourceFile& importer) {
    const char* const at = command.children[0].text.data();
    const std::string name = unquote(command.children[0].text);
    const bool is_standard = !to_lower(name).ends_with(".l");
    const std::string_view module_text = is_standard ? standard_module(name, at) : "";
    const std::string path = is_standard ? format("<{}>", name) : find_file(name, importer, at);
    const std::string identity = is_standard ? path : disk_.identify(path).value_or(path);
    if (!known_.contains(identity)) {
      check_limits(at);
      try {
        const std::size_t number = files_.size();
        std::string bytes = is_standard ? std::string(module_text) : disk_.read(path);
        known_[identity] = number;
        read(std::move(bytes), path, is_standard);
      } catch (const Failure& failure) {
        if (failure.status == ExitStatus::Interrupted) throw;
        known_.erase(identity);
        const Diagnostic& cause = failure.diagnostics.front();
        throw TextError{at, format("cannot import {}: {}", path, cause.message), cause.help};
      }
    }
    const SourceFile& imported = files_[known_.at(identity)];
    check_for_cycle(imported, at);
    importer.imports[command.text.data()] = imported.number;
    importer.reached.resize(files_.size());
    for (const SourceFile& other : files_)
      importer.reached[other.number] = importer.reaches(other) || imported.reaches(other);
  }

  std::string find_file(const std::string& name, const SourceFile& importer, const char* at) {
    const auto path = name == printable(name) ? program_.model->search_folders(*importer.models, name) : std::nullopt;
    if (path) return *path;
    throw TextError{at, format("cannot find the file \"{}\"", abridged(name, 120)),
                    format("it is not beside {}; name its folder with {{}}", importer.name), Setting::IncludeFolders};
  }

  void check_limits(const char* at) const {
    if (open_.size() > limits::nesting) {
      throw TextError{at, format("imports are nested deeper than the limit of {}", grouped(limits::nesting)),
                      "import more of the files from the program itself"};
    }
    if (bytes_read_ > limits::file_bytes) {
      throw TextError{at,
                      format("the program's files together are past the limit of {}", byte_size(limits::file_bytes))};
    }
  }

  void check_for_cycle(const SourceFile& imported, const char* at) const {
    const auto first = std::ranges::find(open_, imported.number);
    if (first == open_.end()) return;
    std::string cycle;
    for (auto next = first + 1; next != open_.end(); ++next) cycle += format("{}, which imports ", files_[*next].name);
    throw TextError{at, format("{} imports {}", imported.name, cycle.empty() ? "itself" : cycle + imported.name),
                    "move what both files need into a third"};
  }

  FileSystem& disk_;
  const std::vector<std::string>& include_folders_;
  tree::Program& program_;
  TextSource& source_;
  TextErrors& errors_;
  SourceFiles files_;
  std::map<std::string, std::size_t> known_;  // by FileSystem::identify
  std::vector<std::size_t> open_;             // each is importing the next
  std::size_t bytes_read_ = 0;
};

}  // namespace

SourceFiles read_source_files(std::string bytes, const std::string& path, FileSystem& files,
                              const std::vector<std::string>& include_folders, tree::Program& program,
                              TextSource& source, TextErrors& errors) {
  return SourceReader(files, include_folders, program, source, errors).read_all(std::move(bytes), path);
}

}  // namespace llang::text

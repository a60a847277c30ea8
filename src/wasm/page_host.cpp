#include "wasm/page_host.hpp"

#include <algorithm>

#include "base/file_names.hpp"
#include "base/files.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"

namespace llang::wasm {
namespace {

constexpr std::size_t most_notes = 500;
constexpr std::size_t most_options = 100;

}  // namespace

PageFiles::PageFiles(std::vector<std::string> names, ReadFile read_file)
    : names_(std::move(names)), read_file_(std::move(read_file)) {
  std::ranges::sort(names_);
}

std::string PageFiles::read(const std::string& path) {
  if (path == printed) return std::move(printed_model);
  const std::optional<std::string> name = identify(path);
  std::optional<std::string> bytes = name ? read_file_(*name) : std::nullopt;
  if (!bytes) {
    throw Failure(ExitStatus::WrongCall, path == library
                                             ? error("the parts library could not be fetched", "check the connection")
                                             : error(format("there is no file {}", display_name(path)),
                                                     "drop it on the page together with the program"));
  }
  if (bytes->size() > limits::file_bytes) refuse_large_file(path, "this file holds");
  return std::move(*bytes);
}

std::optional<std::string> PageFiles::identify(const std::string& path) {
  if (path == library || path == printed) return path;
  const std::string name(file_name_of(path));
  return std::ranges::binary_search(names_, name) ? std::optional(name) : std::nullopt;
}

std::vector<std::string> PageFiles::list(const std::string& folder) {
  return identify(folder) ? std::vector<std::string>() : names_;
}

void PageHost::write(std::string_view bytes) {
  if (output.size() + bytes.size() > most_output) {
    const std::string message = format("the output is past the limit of {}", byte_size(most_output));
    throw Failure(ExitStatus::WrongProgram, naming(Setting::MaxParts, error(message, "the limit grows with {}")));
  }
  output += bytes;
}

void PageHost::note(std::string_view line) {
  if (notes.size() < most_notes) {
    notes.emplace_back(line);
  } else {
    ++notes_dropped;
  }
}

// No timer can reach a busy worker, so each answer asks for the next.
void PageHost::progress(std::string_view work) {
  tell_progress_(work);
  requests.add(Requests::Progress);
}

void PageHost::option(const Option& option) {
  if (options.size() < most_options) options.push_back(option);
}

std::string PageHost::name_of(Setting setting) const {
  switch (setting) {
    case Setting::IncludeFolders: return "Open (choose all the files at once)";
    case Setting::Input: return "the Mailbox button";
    case Setting::MaxMemory: return "\"Most memory\" in the settings";
    case Setting::MaxPages: return "the command lrun --max-pages";
    case Setting::MaxParts: return "\"Most parts\" in the settings";
    case Setting::Strength: return "the command lrun inspect --strength";
    case Setting::MaxSteps: break;
  }
  return "\"Most steps\" in the settings";
}

}  // namespace llang::wasm

#include "cli/context.hpp"

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "cli/arguments/setting_flags.hpp"
#include "cli/library.hpp"
#include "platform/paths.hpp"

namespace llang::cli {
namespace {

[[noreturn]] void refuse_large_result() {
  refuse_call(format("this model is too large to convert: it is past the limit of {}", byte_size(limits::file_bytes)),
              "name an .ldr file with -o");
}

}  // namespace

Context::Context(const Options& call, Disk& files_read, Messages& standard_error, OutputFile& result)
    : options(call), disk(files_read), messages(standard_error), output(result) {
  for (const std::string& folder : options.load.include_folders) {
    if (const std::error_code cause = platform::check_folder(folder)) {
      throw Failure(ExitStatus::WrongCall,
                    error("cannot look for submodels in this folder: " + cause.message(), {}, {folder}));
    }
  }
  if (options.library && !platform::exists(*options.library)) {
    throw Failure(ExitStatus::WrongCall,
                  error("there is no such parts library", how_to_get_a_library, {*options.library}));
  }
  const platform::Activity activity = reading("the part maps");
  interpreter_.emplace(*this, options.load);
}

ProgramHandle Context::load_program() {
  const platform::Activity activity = reading(options.operand);
  ProgramHandle program = interpreter_->load(options.operand);
  output.protect_files_read();
  return program;
}

ModelHandle Context::load_model(const std::string& path) {
  const platform::Activity activity = reading(path);
  return interpreter_->load_model(path);
}

platform::Activity Context::reading(const std::string& path) const {
  return platform::Activity(messages.interrupted("reading " + display_name(path)));
}

std::optional<std::string> Context::library_path() {
  const std::optional<FoundLibrary> library = find_library(options);
  return library && platform::exists(library->path) ? std::optional(library->path) : std::nullopt;
}

void Context::keep_result(bool also_writes) {
  kept_.emplace();
  writes_ = also_writes;
}

const std::string& Context::result() const {
  if (!kept_) refuse_large_result();
  return *kept_;
}

void Context::write(std::string_view bytes) {
  if (kept_ && bytes.size() > limits::file_bytes - kept_->size()) kept_.reset();
  if (kept_) kept_->append(bytes);
  if (!kept_ && !writes_) refuse_large_result();
  if (!writes_) return;
  messages.clear_progress_before(output.file());
  output.write(bytes);
}

void Context::progress(std::string_view work) {
  // The reader of a trace may leave as well, but that must not cut short a model that is being kept.
  const platform::File& file = output.file();
  if (file.has_lost_reader() || (platform::has_lost_reader(platform::Stream::Error) && file.is_device())) {
    throw ClosedPipe{};
  }
  const auto taken = std::chrono::duration_cast<std::chrono::seconds>(std::chrono::steady_clock::now() - start_);
  messages.show_progress(format("{} s, {}", taken.count(), work));
}

std::string Context::name_of(Setting setting) const { return std::string(flag_for(setting)); }

}  // namespace llang::cli

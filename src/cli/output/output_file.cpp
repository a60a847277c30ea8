#include "cli/output/output_file.hpp"

#include "base/format.hpp"
#include "llang/diagnostic.hpp"

namespace llang::cli {

OutputFile::OutputFile(std::string path, const Disk& disk) : path_(std::move(path)), disk_(&disk) {
  try {
    destination_.open(path_);
  } catch (const std::system_error& cause) {
    refuse(cause.code());
  }
  protect_files_read();
}

void OutputFile::write(std::string_view bytes) {
  protect_files_read();
  const std::error_code cause = file().write(bytes);
  if (!cause) return;
  if (cause != std::errc::broken_pipe) refuse(cause);
  // Ctrl-C ends a pipe's reader too, and the run has yet to say where it was.
  if (platform::stop_request() == platform::StopRequest::None) throw ClosedPipe{};
}

void OutputFile::commit() {
  protect_files_read();
  try {
    destination_.commit();
  } catch (const std::system_error& cause) {
    refuse(cause.code());
  }
}

void OutputFile::refuse(std::error_code cause) const {
  const std::string name = path_ == "-" ? "to standard output" : path_;
  const bool is_folder_at_fault = cause == std::errc::permission_denied && destination_.is_replacing();
  throw Failure(ExitStatus::WrongCall,
                error(format("cannot write {}: {}", name, cause.message()),
                      is_folder_at_fault ? "-o replaces the file, so its folder must be writable; > does not" : ""));
}

}  // namespace llang::cli

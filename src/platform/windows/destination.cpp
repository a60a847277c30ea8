// Windows will not replace a file that another program has open, as a viewer may. So if renaming fails for some time,
// the finished bytes are copied into the old file, which most programs allow. If even that is refused, it stays as it
// was.
#include "platform/destination.hpp"

#include <array>
#include <vector>

#include "platform/paths.hpp"
#include "platform/windows/stopping.hpp"
#include "platform/windows/win32.hpp"

namespace llang::platform {
namespace {

bool has_attribute(const std::wstring& path, DWORD attribute) {
  const DWORD attributes = GetFileAttributesW(path.c_str());
  return attributes != INVALID_FILE_ATTRIBUTES && (attributes & attribute) != 0;
}

// Who may use the file, as a security descriptor; empty if there is no telling.
std::vector<char> permissions_of(const std::wstring& path) {
  DWORD size = 0;
  GetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
  std::vector<char> descriptor(size);
  if (GetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, descriptor.data(), size, &size) == 0) return {};
  return descriptor;
}

void set_size(const File& file, std::uint64_t size) {
  FILE_END_OF_FILE_INFO end{};
  end.EndOfFile.QuadPart = static_cast<LONGLONG>(size);
  if (SetFileInformationByHandle(handle_of(file), FileEndOfFileInfo, &end, sizeof end) == 0) throw_last_error();
}

void overwrite(const File& target, const File& source) {
  const std::scoped_lock not_halfway(interrupt_lock());
  const std::uint64_t size = source.size().value_or(0);
  // First, so that a full disk or a reader's mapping of the file stops this before anything is lost.
  set_size(target, size);
  std::array<char, 65536> chunk{};
  while (const std::size_t count = source.read(chunk)) {
    if (const std::error_code cause = target.write({chunk.data(), count})) throw std::system_error(cause);
  }
}

}  // namespace

bool is_folder(const std::wstring& path) { return has_attribute(path, FILE_ATTRIBUTE_DIRECTORY); }

void Destination::open(const std::string& path) {
  if (path == "-") {
    file_ = File::open_standard(Stream::Output);
    identity_ = file_.identity();
    return;
  }
  const std::wstring wide = system_path(path);
  if (is_folder(wide)) throw_error(std::errc::is_a_directory);
  const bool is_link = has_attribute(wide, FILE_ATTRIBUTE_REPARSE_POINT);
  identity_ = identity_of(path);
  target_ = to_utf8(is_link && identity_ ? final_path(open_to_inspect(path)) : wide);
  if (identity_) return open_replacement();
  file_ = try_to_open(wide, GENERIC_WRITE, is_link ? OPEN_ALWAYS : OPEN_EXISTING);
  if (is_open(file_)) return;
  if (GetLastError() != ERROR_FILE_NOT_FOUND) throw_last_error();
  open_replacement();
}

void Destination::open_replacement() {
  if (has_attribute(system_path(target_), FILE_ATTRIBUTE_READONLY)) throw_error(std::errc::permission_denied);
  const std::string stem =
      target_.substr(0, target_.find_last_of('\\') + 1) + ".lrun-" + std::to_string(GetCurrentProcessId()) + '-';
  std::string name;
  for (int attempt = 0; name.empty() || exists(name); ++attempt) name = stem + std::to_string(attempt) + ".tmp";
  replacement_.emplace(name);
  std::vector<char> permissions = permissions_of(system_path(target_));
  SECURITY_ATTRIBUTES security{sizeof security, permissions.empty() ? nullptr : permissions.data(), FALSE};
  file_ = try_to_open(system_path(name), GENERIC_WRITE, CREATE_NEW, &security);
  if (!is_open(file_)) throw_last_error();
}

void Destination::commit() {
  if (const std::error_code cause = file_.close()) throw std::system_error(cause);
  if (!replacement_) return;
  constexpr int renames_before_copying = 10;
  constexpr int most_attempts = 100;
  const std::wstring target = system_path(target_);
  for (int attempt = 1;; ++attempt, Sleep(20)) {
    if (MoveFileExW(system_path(replacement_->path()).c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING) != 0) return;
    if (GetLastError() != ERROR_ACCESS_DENIED && GetLastError() != ERROR_SHARING_VIOLATION) throw_last_error();
    if (attempt <= renames_before_copying) continue;
    const File old = try_to_open(target, GENERIC_WRITE);
    if (is_open(old)) return overwrite(old, File::open_to_read(replacement_->path()));
    if (attempt == most_attempts) throw_last_error();
  }
}

}  // namespace llang::platform

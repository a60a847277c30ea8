#include "cli/disk.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/huge_pages.hpp"
#include "base/limits.hpp"
#include "llang/diagnostic.hpp"
#include "platform/file.hpp"
#include "platform/paths.hpp"

namespace llang::cli {
namespace {

using platform::File;

std::string read_whole(const File& file, const std::string& path) {
  const auto require_room = [&](std::uint64_t size) {
    if (size > limits::file_bytes) refuse_large_file(path, "this file holds");
  };
  std::string bytes;
  if (const auto size = file.size()) {
    require_room(*size);
    reserve_in_huge_pages(bytes, static_cast<std::size_t>(*size));
  }
  std::array<char, 65536> chunk;  // NOLINT(cppcoreguidelines-pro-type-member-init): read() fills it
  while (const std::size_t count = file.read(chunk)) {
    const std::size_t size = bytes.size() + count;
    require_room(size);
    if (size > bytes.capacity()) reserve_in_huge_pages(bytes, std::bit_ceil(size));
    bytes.append(chunk.data(), count);
  }
  return bytes;
}

}  // namespace

std::string Disk::read(const std::string& path) {
  expect(path);
  try {
    return read_whole(path == "-" ? File::open_standard(platform::Stream::Input) : File::open_to_read(path), path);
  } catch (const std::system_error& cause) {
    throw Failure(ExitStatus::WrongCall,
                  error("cannot read this file: " + cause.code().message(), {}, {display_name(path)}));
  }
}

std::optional<std::string> Disk::identify(const std::string& path) {
  if (listener_) listener_(path);
  return platform::identity_of(path);
}

std::optional<std::string> Disk::system_path(const std::string& path) {
  expect(path);
  return path;
}

std::vector<std::string> Disk::list(const std::string& folder) {
  std::vector<std::string> names = platform::list_folder(folder.empty() ? "." : folder);
  std::ranges::sort(names);
  return names;
}

void Disk::expect(const std::string& path) {
  if (listener_) listener_(path);
  const auto identity =
      path == "-" ? File::open_standard(platform::Stream::Input).identity() : platform::identity_of(path);
  if (identity) paths_.emplace(*identity, path);
}

void Disk::protect(const std::optional<std::string>& identity) const {
  const auto used = identity ? paths_.find(*identity) : paths_.end();
  if (used == paths_.end()) return;
  throw Failure(ExitStatus::WrongCall,
                error(format("the output would overwrite {}, which this run reads", display_name(used->second)),
                      "name another file for the output"));
}

}  // namespace llang::cli

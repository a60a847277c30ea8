#include "ldraw/zip/zip_archive.hpp"

#include <array>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/huge_pages.hpp"
#include "base/limits.hpp"
#include "ldraw/zip/libzip.hpp"
#include "llang/diagnostic.hpp"

namespace llang::ldraw {

namespace {

using OpenEntry = std::unique_ptr<zip_file_t, int (*)(zip_file_t*)>;

OpenEntry open_entry(zip_t* archive, std::size_t entry, zip_flags_t flags, const char* password) {
  return {LIBZIP(zip_fopen_index_encrypted)(archive, entry, flags, password), LIBZIP(zip_fclose)};
}

// An AES entry may leave its CRC at 0, since it has a better check of its own, but libzip 1.7 calls that a CRC error.
// Reading the entry without decompressing it makes the better check alone.
bool is_sound_without_crc(zip_t* archive, const zip_stat_t& claimed, const char* password) {
  const bool is_aes = claimed.encryption_method >= ZIP_EM_AES_128 && claimed.encryption_method <= ZIP_EM_AES_256;
  if (!is_aes || claimed.crc != 0) return false;
  const OpenEntry file = open_entry(archive, static_cast<std::size_t>(claimed.index), ZIP_FL_COMPRESSED, password);
  std::array<char, 4096> chunk{};
  const auto read = LIBZIP(zip_fread);
  zip_int64_t count = file ? 1 : -1;
  while (count > 0) count = read(file.get(), chunk.data(), chunk.size());
  return count == 0;
}

}  // namespace

ZipArchive::ZipArchive(zip* archive, std::string path, Limit limit)
    : path_(std::move(path)), limit_(limit), archive_(archive, LIBZIP(zip_discard)) {}

std::unique_ptr<ZipArchive> ZipArchive::open([[maybe_unused]] const std::string& system_path,
                                             [[maybe_unused]] Limit limit) {
#ifdef __wasm__  // a browser has no files, and must not be asked for the means to open one
  return nullptr;
#else
  zip_t* const archive = LIBZIP(zip_open)(system_path.c_str(), ZIP_RDONLY, nullptr);
  return std::unique_ptr<ZipArchive>(archive == nullptr ? nullptr : new ZipArchive(archive, system_path, limit));
#endif
}

ZipArchive::ZipArchive(std::string_view bytes, std::string path, Limit limit)
    : ZipArchive(static_cast<zip*>(nullptr), std::move(path), limit) {
  zip_error_t failure;
  LIBZIP(zip_error_init)(&failure);
  const std::unique_ptr<zip_error_t, void (*)(zip_error_t*)> cleanup(&failure, LIBZIP(zip_error_fini));
  zip_source_t* const source = LIBZIP(zip_source_buffer_create)(bytes.data(), bytes.size(), 0, &failure);
  if (source != nullptr) archive_.reset(LIBZIP(zip_open_from_source)(source, ZIP_RDONLY, &failure));
  if (archive_) return;
  LIBZIP(zip_source_free)(source);
  constexpr int truncated = 35;  // ZIP_ER_TRUNCATED_ZIP, which older versions of libzip lack
  const int code = LIBZIP(zip_error_code_zip)(&failure);
  const bool is_cut_short = code == ZIP_ER_NOZIP || code == truncated;
  refuse(is_cut_short ? "it is cut short or damaged" : LIBZIP(zip_error_strerror)(&failure));
}

std::vector<std::string> ZipArchive::entry_names() const {
  std::vector<std::string> names(static_cast<std::size_t>(LIBZIP(zip_get_num_entries)(archive_.get(), 0)));
  const auto name_of = LIBZIP(zip_get_name);
  for (std::size_t entry = 0; entry < names.size(); ++entry) {
    if (const char* const name = name_of(archive_.get(), entry, 0)) names[entry] = name;
  }
  return names;
}

std::string ZipArchive::unpack(std::size_t entry, const char* password) {
  if (limit_ == Limit::EachEntry) unpacked_bytes_ = 0;
  const auto check_size = [this](std::uint64_t more) {
    if (more > limits::file_bytes - unpacked_bytes_) refuse_large_file(path_, "this archive unpacks to");
  };
  zip_stat_t claimed{};
  LIBZIP(zip_stat_index)(archive_.get(), entry, 0, &claimed);
  check_size(claimed.size);
  // libzip 1.7 would refuse this too, but leak memory as it does.
  if (claimed.encryption_method == ZIP_EM_UNKNOWN) refuse("it is encrypted in a way that Studio does not use");
  const OpenEntry file = open_entry(archive_.get(), entry, 0, password);
  if (!file) refuse(LIBZIP(zip_strerror)(archive_.get()));
  std::string bytes;
  reserve_in_huge_pages(bytes, static_cast<std::size_t>(claimed.size) + 1);  // with room for a last line feed
  std::array<char, 65536> chunk{};
  const auto read = LIBZIP(zip_fread);
  while (const zip_int64_t count = read(file.get(), chunk.data(), chunk.size())) {
    if (count < 0 && bytes.size() == claimed.size && is_sound_without_crc(archive_.get(), claimed, password)) break;
    if (count < 0) refuse(LIBZIP(zip_file_strerror)(file.get()));
    check_size(static_cast<std::size_t>(count));
    unpacked_bytes_ += static_cast<std::size_t>(count);
    bytes.append(chunk.data(), static_cast<std::size_t>(count));
  }
  return bytes;
}

void ZipArchive::refuse(std::string_view cause) const {
  throw Failure(ExitStatus::WrongCall,
                error(format("cannot unpack this archive: {}", cause),
                      "save it again from Studio, or export it as LDraw", {display_name(path_)}));
}

}  // namespace llang::ldraw

#include "ldraw/zip/zip_writer.hpp"

#include <array>
#include <ctime>
#include <memory>
#include <new>

#include "ldraw/zip/libzip.hpp"

namespace llang::ldraw {
namespace {

// Writing a zip into memory can fail for no other reason.
void require_memory(bool has_worked) {
  if (!has_worked) throw std::bad_alloc();
}

// A zip holds local times, so this must be one too.
std::time_t fixed_time() {
  std::tm noon{};
  noon.tm_year = 100;
  noon.tm_mday = 1;
  noon.tm_hour = 12;
  noon.tm_isdst = -1;
  return std::mktime(&noon);
}

void add_entry(zip_t* archive, const ZipEntry& entry) {
  zip_source_t* const source = LIBZIP(zip_source_buffer)(archive, entry.bytes.data(), entry.bytes.size(), 0);
  require_memory(source != nullptr);
  const zip_int64_t index =
      LIBZIP(zip_file_add)(archive, entry.name.c_str(), source, ZIP_FL_OVERWRITE | ZIP_FL_ENC_GUESS);
  if (index < 0) LIBZIP(zip_source_free)(source);
  require_memory(index >= 0);
  LIBZIP(zip_file_set_mtime)(archive, static_cast<zip_uint64_t>(index), fixed_time(), 0);
}

}  // namespace

std::string make_zip(std::span<const ZipEntry> entries) {
  const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> buffer(
      LIBZIP(zip_source_buffer_create)(nullptr, 0, 0, nullptr), LIBZIP(zip_source_free));
  require_memory(buffer != nullptr);
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive(LIBZIP(zip_open_from_source)(buffer.get(), ZIP_TRUNCATE, nullptr),
                                                   LIBZIP(zip_discard));
  require_memory(archive != nullptr);
  LIBZIP(zip_source_keep)(buffer.get());
  for (const ZipEntry& entry : entries) add_entry(archive.get(), entry);
  zip_t* const unwritten = archive.release();
  if (LIBZIP(zip_close)(unwritten) != 0) {
    archive.reset(unwritten);
    throw std::bad_alloc();
  }

  require_memory(LIBZIP(zip_source_open)(buffer.get()) == 0);
  std::string bytes;
  std::array<char, 65536> chunk{};
  const auto read = LIBZIP(zip_source_read);
  while (const zip_int64_t count = read(buffer.get(), chunk.data(), chunk.size())) {
    require_memory(count > 0);
    bytes.append(chunk.data(), static_cast<std::size_t>(count));
  }
  return bytes;
}

}  // namespace llang::ldraw

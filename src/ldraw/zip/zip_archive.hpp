#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace llang::ldraw {

class ZipArchive {
 public:
  // What may unpack to limits::file_bytes, whatever sizes the archive claims.
  enum class Limit : std::uint8_t { AllEntries, EachEntry };

  // In memory. The bytes must outlive it.
  ZipArchive(std::string_view bytes, std::string path, Limit limit = Limit::AllEntries);
  // One that stays on the disk. Null if it cannot be opened, for whatever reason.
  static std::unique_ptr<ZipArchive> open(const std::string& system_path, Limit limit);

  [[nodiscard]] std::vector<std::string> entry_names() const;
  // The password may be null. Throws a Failure past the limit.
  std::string unpack(std::size_t entry, const char* password);

 private:
  ZipArchive(zip* archive, std::string path, Limit limit);
  [[noreturn]] void refuse(std::string_view cause) const;

  std::string path_;
  Limit limit_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::size_t unpacked_bytes_ = 0;
};

}  // namespace llang::ldraw

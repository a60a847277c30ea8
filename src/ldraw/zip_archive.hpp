#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace llang::ldraw {

// A zip in memory. The bytes must outlive it.
class ZipArchive {
 public:
  ZipArchive(std::string_view bytes, std::string path);

  [[nodiscard]] std::vector<std::string> entry_names() const;
  // Throws a Failure once all that was unpacked passes limits::file_bytes, whatever sizes the archive claims.
  std::string unpack(std::size_t entry, const char* password);

 private:
  [[noreturn]] void refuse(std::string_view cause) const;

  std::string path_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::size_t unpacked_bytes_ = 0;
};

}  // namespace llang::ldraw

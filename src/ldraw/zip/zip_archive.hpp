#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace llang::ldraw {

// A zip in memory. The bytes must outlive it.
class ZipArchive {
 public:
  // What may unpack to limits::file_bytes, whatever sizes the archive claims.
  enum class Limit : std::uint8_t { AllEntries, EachEntry };

  ZipArchive(std::string_view bytes, std::string path, Limit limit = Limit::AllEntries);

  [[nodiscard]] std::vector<std::string> entry_names() const;
  // The password may be null. Throws a Failure past the limit.
  std::string unpack(std::size_t entry, const char* password);

 private:
  [[noreturn]] void refuse(std::string_view cause) const;

  std::string path_;
  Limit limit_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::size_t unpacked_bytes_ = 0;
};

}  // namespace llang::ldraw

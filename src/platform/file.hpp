#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace llang::platform {

enum class Stream : std::uint8_t { Input, Output, Error };

// An open file, pipe or terminal that carries plain bytes. It is closed with its owner. Where a function here has no
// error code to give, it throws a std::system_error.
class File {
 public:
  using Handle = std::intptr_t;
  static constexpr Handle closed = -1;

  explicit File(Handle handle = closed) : handle_(handle) {}
  File(File&& other) noexcept : handle_(std::exchange(other.handle_, closed)) {}
  File& operator=(File&& other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
  }
  ~File() { close(); }

  static File open_to_read(const std::string& path);
  static File open_to_append(const std::string& path);
  // A handle of its own, so that closing it leaves the stream open.
  static File open_standard(Stream stream);

  // Waits for some bytes, and gives their count: 0 at the end.
  [[nodiscard]] std::size_t read(std::span<char> buffer) const;
  // All of the bytes. A pipe without a reader gives std::errc::broken_pipe.
  [[nodiscard]] std::error_code write(std::string_view bytes) const;
  std::error_code close();

  // These two give nothing unless it is a regular file. The identity is that of identity_of(path).
  [[nodiscard]] std::optional<std::uint64_t> size() const;
  [[nodiscard]] std::optional<std::string> identity() const;
  [[nodiscard]] bool is_terminal() const;
  // Such as a terminal or the null device, which keep nothing.
  [[nodiscard]] bool is_device() const;
  [[nodiscard]] bool has_lost_reader() const;
  [[nodiscard]] Handle handle() const { return handle_; }

 private:
  Handle handle_;
};

// Whether that is a pipe whose reader has closed it.
bool has_lost_reader(Stream stream);

}  // namespace llang::platform

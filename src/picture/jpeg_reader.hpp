#pragma once

#include <array>
#include <csetjmp>
#include <cstdio>
#include <optional>
#include <string_view>

#include "picture/bitmap.hpp"

// It needs <cstdio> first.
#include <jpeglib.h>

namespace llang::picture {

// libjpeg-turbo, set to read from memory, to say nothing, and to stop where it would make pixels up.
class JpegReader : public jpeg_decompress_struct {
 public:
  explicit JpegReader(std::string_view file);
  JpegReader(const JpegReader&) = delete;
  JpegReader& operator=(const JpegReader&) = delete;
  ~JpegReader() { jpeg_destroy_decompress(this); }

  // Runs work that calls libjpeg, and tells whether it came to its end. libjpeg leaves by longjmp, so the work must
  // hold nothing that has a destructor.
  template <typename Work>
  bool succeeds(Work work) {
    if (setjmp(on_error_) != 0) return false;
    work();
    return true;
  }

  // These are for such work.
  void read_header();
  [[noreturn]] void give_up() { std::longjmp(on_error_, 1); }

  // libjpeg's code for what made it stop.
  [[nodiscard]] int last_message() const { return errors_.msg_code; }
  // Whether libjpeg has asked for more than the file has. It is then given an end marker.
  [[nodiscard]] bool has_run_out() const { return has_run_out_; }
  [[nodiscard]] int orientation() const;
  [[nodiscard]] ColourSpace colour_space() const;

 private:
  void fill();
  std::string_view take(std::size_t size);
  void read_metadata();

  jpeg_error_mgr errors_{};
  jpeg_source_mgr source_{};
  std::jmp_buf on_error_{};
  std::string_view unread_;  // what follows the bytes that source_ holds
  bool has_run_out_ = false;
  std::optional<std::string_view> exif_;
  // A profile is split over segments, each of which starts with its own number, from 1, and their count.
  std::array<std::string_view, 256> profile_segments_;
};

}  // namespace llang::picture

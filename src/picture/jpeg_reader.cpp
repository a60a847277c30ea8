#include "picture/jpeg_reader.hpp"

#include <jerror.h>

#include <algorithm>

#include "picture/exif.hpp"
#include "picture/numbers.hpp"

namespace llang::picture {
namespace {

JpegReader& reader_of(void* state) { return *static_cast<JpegReader*>(static_cast<j_decompress_ptr>(state)); }

// After these warnings libjpeg would go on, with grey or guessed pixels. The others are about harmless quirks.
bool loses_pixels(int warning) {
  return warning == JWRN_HIT_MARKER || warning == JWRN_MUST_RESYNC || warning == JWRN_HUFF_BAD_CODE ||
         warning == JWRN_BOGUS_PROGRESSION;
}

}  // namespace

JpegReader::JpegReader(std::string_view file) : jpeg_decompress_struct{}, unread_(file) {
  errors_.error_exit = [](j_common_ptr state) { reader_of(state).give_up(); };
  errors_.emit_message = [](j_common_ptr state, int /*level*/) {
    if (loses_pixels(state->err->msg_code)) reader_of(state).give_up();
  };
  errors_.reset_error_mgr = [](j_common_ptr) {};
  err = &errors_;
  source_.init_source = source_.term_source = [](j_decompress_ptr) {};
  source_.fill_input_buffer = [](j_decompress_ptr state) -> boolean {
    reader_of(state).fill();
    return TRUE;
  };
  source_.skip_input_data = [](j_decompress_ptr state, long size) {
    reader_of(state).take(static_cast<std::size_t>(std::max(size, 0L)));
  };
  source_.resync_to_restart = jpeg_resync_to_restart;
}

void JpegReader::read_header() {
  jpeg_create_decompress(this);
  src = &source_;
  for (const int code : {JPEG_APP0 + 1, JPEG_APP0 + 2}) {
    jpeg_set_marker_processor(this, code, [](j_decompress_ptr state) -> boolean {
      reader_of(state).read_metadata();
      return TRUE;
    });
  }
  jpeg_read_header(this, TRUE);
}

void JpegReader::fill() {
  // With 512 bytes or more at hand, libjpeg-turbo takes a quicker way, which passes over impossible codes in silence.
  constexpr std::size_t most = 500;
  has_run_out_ = unread_.empty();
  const std::string_view bytes = has_run_out_ ? "\xFF\xD9" : unread_.substr(0, most);
  if (!has_run_out_) unread_.remove_prefix(bytes.size());
  source_.next_input_byte = reinterpret_cast<const JOCTET*>(bytes.data());
  source_.bytes_in_buffer = bytes.size();
}

// The next bytes of the file, which libjpeg then does not see.
std::string_view JpegReader::take(std::size_t size) {
  const std::size_t held = has_run_out_ ? 0 : source_.bytes_in_buffer;
  const std::string_view rest(unread_.data() - held, unread_.size() + held);
  if (size > rest.size()) give_up();
  unread_ = rest.substr(size);
  source_.bytes_in_buffer = 0;
  return rest.substr(0, size);
}

// A segment starts with its own length.
void JpegReader::read_metadata() {
  constexpr std::string_view exif_start("Exif\0\0", 6);
  constexpr std::string_view profile_start("ICC_PROFILE\0", 12);
  const std::string_view data = take(std::max(big_endian(take(2), 0, 2), 2U) - 2);
  if (data.starts_with(exif_start) && !exif_) exif_ = data.substr(exif_start.size());
  if (data.starts_with(profile_start) && data.size() >= profile_start.size() + 2)
    profile_segments_[big_endian(data, profile_start.size(), 1)] = data.substr(profile_start.size());
}

int JpegReader::orientation() const { return orientation_in(exif_.value_or("")); }

ColourSpace JpegReader::colour_space() const {
  const auto is_there = [](std::string_view segment) { return !segment.empty(); };
  const auto count = static_cast<std::size_t>(std::ranges::count_if(profile_segments_, is_there));
  if (count == 0) return Srgb{};
  IccProfile profile;
  for (std::size_t number = 1; number <= count; ++number) {
    if (number == profile_segments_.size() || big_endian(profile_segments_[number], 1, 1) != count)
      return UnusableProfile{};
    profile.bytes += profile_segments_[number].substr(2);
  }
  return profile;
}

}  // namespace llang::picture

// A BMP is a header, perhaps a palette, and rows from the bottom up. stb_image is of no use for it: that reads no run
// lengths and no profile, and makes up the pixels of a file that is cut short.
#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#include "picture/bitmap.hpp"
#include "picture/numbers.hpp"

namespace llang::picture {
namespace {

// The header starts with its own size, which tells its version. Offsets here count from the start of the file.
constexpr std::uint32_t header_start = 14;
enum HeaderSize : std::uint8_t { Core = 12, Info = 40, WithAlpha = 56, Version4 = 108 };
enum Compression : std::uint8_t { Plain = 0, Runs8 = 1, Runs4 = 2, Masks = 3, MasksWithAlpha = 6 };

class BmpDecoder {
 public:
  explicit BmpDecoder(std::string_view file)
      : file_(file),
        header_size_(little_endian(file, header_start, 4)),
        header_(file.substr(0, header_start + header_size_)) {}

  Bitmap decode() {
    if (header_size_ < Core || header_.size() < header_start + header_size_) refuse_picture(cut_short);
    const bool is_core = header_size_ == Core;
    const std::uint32_t height = is_core ? field(20, 2) : field(22);
    is_top_down_ = static_cast<std::int32_t>(height) < 0;
    bitmap_.set_size(field(18, is_core ? 2 : 4), is_top_down_ ? 0 - height : height);
    bits_ = field(is_core ? 24 : 28, 2);
    compression_ = field(30);
    if (!is_known_kind()) refuse_picture(rare_kind);
    const std::uint32_t pixels_start = field(10);
    if (pixels_start < header_.size() || pixels_start > file_.size()) refuse_picture(cut_short);
    if (bits_ <= 8) read_palette(file_.substr(header_.size(), pixels_start - header_.size()));
    if (bits_ > 8) read_masks();
    if (compression_ == Runs8 || compression_ == Runs4) {
      read_runs(file_.substr(pixels_start));
    } else {
      read_rows(file_.substr(pixels_start));
    }
    bitmap_.colour_space = colour_space();
    return std::move(bitmap_);
  }

 private:
  // 0 if this version of the header lacks it.
  [[nodiscard]] std::uint32_t field(std::size_t offset, std::size_t size = 4) const {
    return little_endian(header_, offset, size);
  }

  [[nodiscard]] bool is_known_kind() const {
    if (compression_ == Masks || compression_ == MasksWithAlpha) return bits_ == 16 || bits_ == 32;
    if (compression_ == Plain) return bits_ == 24 || (std::has_single_bit(bits_) && bits_ <= 32);
    return (compression_ == Runs8 && bits_ == 8) || (compression_ == Runs4 && bits_ == 4);
  }

  void read_palette(std::string_view entries) {
    const std::size_t size = header_size_ == Core ? 3 : 4;
    for (; palette_size_ < palette_.size() && entries.size() >= size; entries.remove_prefix(size))
      palette_[palette_size_++] = {entries[2], entries[1], entries[0], '\xFF'};
  }

  // Which bits of a pixel are red, green, blue and alpha. They are in the header, or else follow it.
  void read_masks() {
    masks_ = bits_ == 16 ? std::array<std::uint32_t, 4>{0x7C00, 0x3E0, 0x1F, 0}
                         : std::array<std::uint32_t, 4>{0xFF0000, 0xFF00, 0xFF, bits_ == 32 ? 0xFF000000 : 0};
    if (compression_ == Plain) return;
    for (std::size_t channel = 0; channel < masks_.size(); ++channel)
      masks_[channel] = little_endian(file_, header_start + Info + 4 * channel, 4);
    if (compression_ == Masks && header_size_ < WithAlpha) masks_[3] = 0;
    if ((masks_[0] | masks_[1] | masks_[2]) == 0) refuse_picture(cut_short);
  }

  [[nodiscard]] unsigned char* pixel(std::size_t x, std::size_t row) const {
    return bitmap_.pixel(x, is_top_down_ ? row : bitmap_.height - 1 - row);
  }

  // The indexes are packed into bytes, from the highest bit.
  [[nodiscard]] std::uint32_t index_at(std::string_view indexes, std::size_t position) const {
    const std::size_t bit = position * bits_;
    return big_endian(indexes, bit / 8, 1) >> (8 - bits_ - bit % 8) & ((1U << bits_) - 1);
  }

  void paint(std::size_t x, std::size_t row, std::uint32_t index) {
    // Some writers go on into the padding of a row.
    if (x >= bitmap_.width) return;
    if (index >= palette_size_) refuse_picture(cut_short);
    std::memcpy(pixel(x, row), palette_[index].data(), Bitmap::channels);
  }

  void unmask(std::uint32_t bits, unsigned char* samples) const {
    for (const std::uint32_t mask : masks_) {
      const int shift = std::countr_zero(mask) % 32;
      const std::uint64_t most = mask >> shift;
      const std::uint64_t sample = (bits & mask) >> shift;
      *samples++ = static_cast<unsigned char>(most == 255 || most == 0 ? sample : (sample * 255 + most / 2) / most);
    }
  }

  // Each is padded to four bytes.
  void read_rows(std::string_view rows) {
    const std::uint64_t used = (std::uint64_t{bitmap_.width} * bits_ + 7) / 8;
    const std::uint64_t stride = (used + 3) / 4 * 4;
    if (stride * (bitmap_.height - 1) + used > rows.size()) refuse_picture(cut_short);
    bitmap_.allocate();
    bool has_alpha = false;
    for (std::size_t row = 0; row < bitmap_.height; ++row) {
      const std::string_view bytes = rows.substr(static_cast<std::size_t>(row * stride));
      for (std::size_t x = 0; x < bitmap_.width; ++x) {
        if (bits_ <= 8) paint(x, row, index_at(bytes, x));
        if (bits_ > 8) unmask(little_endian(bytes, x * (bits_ / 8), bits_ / 8), pixel(x, row));
        has_alpha |= pixel(x, row)[3] != 0;
      }
    }
    // Many writers leave the fourth byte 0, and mean nothing by it.
    for (std::size_t x = 0; !has_alpha && x < bitmap_.pixel_count(); ++x) bitmap_.pixel(x, 0)[3] = 255;
  }

  // Pairs of bytes. "5 7" is five pixels of colour 7. "0 0" ends a row, "0 1" the picture, and "0 2 X Y" skips that
  // far; what is skipped has colour 0. After "0 N", N pixels follow as they are, padded to a pair.
  void read_runs(std::string_view rest) {
    enum Escape : std::uint8_t { EndOfRow, EndOfPicture, Skip };
    const auto take = [&](std::size_t size) {
      if (size > rest.size()) refuse_picture(cut_short);
      return std::exchange(rest, rest.substr(size)).substr(0, size);
    };
    bitmap_.allocate();
    for (std::size_t row = 0; row < bitmap_.height; ++row) {
      for (std::size_t x = 0; x < bitmap_.width; ++x) paint(x, row, 0);
    }
    for (std::size_t x = 0, row = 0; row + (x >= bitmap_.width ? 1 : 0) < bitmap_.height;) {
      const std::string_view pair = take(2);
      const std::uint32_t count = big_endian(pair, 0, 1);
      const std::uint32_t escape = big_endian(pair, 1, 1);
      if (count > 0) {
        for (std::size_t done = 0; done < count; ++done) paint(x++, row, index_at(pair.substr(1), done % (8 / bits_)));
      } else if (escape == EndOfRow) {
        x = 0;
        ++row;
      } else if (escape == EndOfPicture) {
        return;
      } else if (escape == Skip) {
        x += big_endian(take(1), 0, 1);
        row += big_endian(take(1), 0, 1);
      } else {
        const std::string_view indexes = take((escape * bits_ + 15) / 16 * 2);
        for (std::size_t done = 0; done < escape; ++done) paint(x++, row, index_at(indexes, done));
      }
      x = std::min<std::size_t>(x, bitmap_.width);
    }
  }

  [[nodiscard]] ColourSpace colour_space() const {
    if (header_size_ < Version4) return Srgb{};
    // Four letters, backwards.
    const std::string_view kind = header_.substr(70, 4);
    if (kind == "KNIL") return UnusableProfile{"is in another file"};
    if (kind == "DEBM") {
      const std::uint64_t start = std::uint64_t{header_start} + field(126);
      if (start + field(130) > file_.size()) return UnusableProfile{};
      return IccProfile{std::string(file_.substr(static_cast<std::size_t>(start), field(130)))};
    }
    // Kind 0 has the X, Y and Z of each primary, and a gamma for each. Most writers leave them all 0.
    Calibration calibration{.gamma = field(114) / 65536.0};
    if (field(70) != 0 || *calibration.gamma < 1) return Srgb{};
    for (std::size_t primary = 0; primary < 3; ++primary) {
      const auto part = [&](std::size_t index) -> double { return field(74 + 12 * primary + 4 * index); };
      const double sum = part(0) + part(1) + part(2);
      if (sum == 0) return Srgb{};
      for (const std::size_t index : {0U, 1U}) calibration.primaries[2 + 2 * primary + index] = part(index) / sum;
    }
    return calibration;
  }

  std::string_view file_;
  std::uint32_t header_size_;
  std::string_view header_;  // from the start of the file
  bool is_top_down_ = false;
  std::uint32_t bits_ = 0;  // of a pixel
  std::uint32_t compression_ = Plain;
  std::array<std::array<char, Bitmap::channels>, 256> palette_{};
  std::size_t palette_size_ = 0;
  std::array<std::uint32_t, Bitmap::channels> masks_{};
  Bitmap bitmap_;
};

}  // namespace

Bitmap decode_bmp(std::string_view file) { return BmpDecoder(file).decode(); }

}  // namespace llang::picture

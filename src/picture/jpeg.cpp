// A JPEG is whole if its data holds every pixel. What follows the last one is never read: it should be an end marker,
// but phones put notes of their own there, and drones filler.
#include <algorithm>
#include <new>
#include <span>

#include "picture/bitmap.hpp"
#include "picture/jpeg_reader.hpp"

// It needs <jpeglib.h> first.
#include <jerror.h>

namespace llang::picture {
namespace {

bool has_every_component(const JpegReader& jpeg) {
  // A component gets its table when its first scan begins.
  return std::ranges::all_of(std::span(jpeg.comp_info, static_cast<std::size_t>(jpeg.num_components)),
                             [](const jpeg_component_info& component) { return component.quant_table != nullptr; });
}

// Each scan of a progressive JPEG adds some bits of some coefficients. libjpeg counts how many each still lacks.
bool has_every_bit(const JpegReader& jpeg) {
  for (int component = 0; jpeg.progressive_mode != FALSE && component < jpeg.num_components; ++component) {
    if (std::ranges::count(jpeg.coef_bits[component], 0) != DCTSIZE2) return false;
  }
  return has_every_component(jpeg);
}

// A JPEG may leave out its finest scans, but only its own end marker tells that from being cut between two.
void read_scans(JpegReader& jpeg) {
  // Cameras and editors write about ten. Each takes time, however few bytes it has.
  constexpr int most_scans = 1000;
  for (;;) {
    const int reached = jpeg_consume_input(&jpeg);
    if (reached == JPEG_SCAN_COMPLETED && has_every_bit(jpeg)) return;
    if (reached == JPEG_REACHED_EOI && !jpeg.has_run_out() && has_every_component(jpeg)) return;
    if (reached == JPEG_REACHED_EOI || jpeg.input_scan_number > most_scans) jpeg.give_up();
  }
}

void read_pixels(JpegReader& jpeg, Bitmap& bitmap) {
  if (jpeg.num_components == 1) bitmap.samples = Bitmap::Samples::Grey;
  if (jpeg.num_components == 4) bitmap.samples = Bitmap::Samples::Cmyk;
  jpeg.out_color_space = bitmap.samples == Bitmap::Samples::Cmyk ? JCS_CMYK : JCS_EXT_RGBA;
  // Its guess at the scans that are left out differs between versions.
  jpeg.do_block_smoothing = FALSE;
  jpeg.buffered_image = jpeg_has_multiple_scans(&jpeg);
  jpeg_start_decompress(&jpeg);
  if (jpeg.buffered_image != FALSE) {
    read_scans(jpeg);
    jpeg_start_output(&jpeg, jpeg.input_scan_number);
  }
  while (jpeg.output_scanline < bitmap.height) {
    JSAMPROW row = bitmap.pixel(0, jpeg.output_scanline);
    jpeg_read_scanlines(&jpeg, &row, 1);
  }
}

// Nothing if it is cut short or damaged.
std::optional<Bitmap> whole_jpeg(std::string_view file) {
  JpegReader jpeg(file);
  Bitmap bitmap;
  if (jpeg.succeeds([&] { jpeg.read_header(); })) {
    bitmap.set_size(jpeg.image_width, jpeg.image_height);
    // Arithmetic coding may end early by right, so a file that is cut short could not be told.
    if (jpeg.arith_code != FALSE || jpeg.data_precision != 8) refuse_picture(rare_kind);
    bitmap.orientation = jpeg.orientation();
    bitmap.colour_space = jpeg.colour_space();
    bitmap.allocate();
    if (jpeg.succeeds([&] { read_pixels(jpeg, bitmap); })) return bitmap;
  }
  const int cause = jpeg.last_message();
  if (cause == JERR_OUT_OF_MEMORY) throw std::bad_alloc();
  if (jpeg.has_run_out()) return std::nullopt;
  if (cause == JERR_IMAGE_TOO_BIG) bitmap.set_size(jpeg.image_width, jpeg.image_height);
  constexpr std::array rare{JERR_SOF_UNSUPPORTED,    JERR_BAD_PRECISION,        JERR_EMPTY_IMAGE,
                            JERR_CONVERSION_NOTIMPL, JERR_FRACT_SAMPLE_NOTIMPL, JERR_IMAGE_TOO_BIG};
  if (std::ranges::count(rare, cause) > 0) refuse_picture(rare_kind);
  return std::nullopt;
}

// Without the long run of one byte that it may end in. The first two stay, as the pixels may end in that byte too.
std::string_view without_padding(std::string_view file) {
  constexpr std::size_t shortest_run = 8;
  const std::size_t run_start = file.find_last_not_of(file.back()) + 1;
  return file.size() - run_start < shortest_run ? file : file.substr(0, run_start + 2);
}

}  // namespace

// A download that broke off may be filled up with zeros, and those would decode as pixels. So they count only if the
// pixels end exactly where the file does, as those of a picture with a plain foot can.
Bitmap decode_jpeg(std::string_view file) {
  const std::string_view unpadded = without_padding(file);
  std::optional<Bitmap> bitmap = whole_jpeg(unpadded);
  if (!bitmap && unpadded.size() < file.size() && !whole_jpeg(file.substr(0, file.size() - 1)))
    bitmap = whole_jpeg(file);
  if (!bitmap) refuse_picture(cut_short);
  return std::move(*bitmap);
}

}  // namespace llang::picture

#include "picture/bitmap.hpp"

#include <new>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "llang/diagnostic.hpp"
#include "picture/formats.hpp"

namespace llang::picture {

void Bitmap::set_size(std::uint32_t columns, std::uint32_t rows) {
  if (std::uint64_t{columns} * rows > limits::picture_pixels) {
    throw Failure(ExitStatus::WrongCall,
                  past_limit(format("this picture has {} x {} pixels, which is more than the limit of {}", columns,
                                    rows, grouped(limits::picture_pixels)),
                             "scale it down first; a mosaic needs only a pixel for each stud", {}));
  }
  if (columns == 0 || rows == 0) refuse_picture(rare_kind);
  width = columns;
  height = rows;
}

void Bitmap::allocate() {
  bytes.reset(static_cast<unsigned char*>(std::calloc(pixel_count(), channels * sample_bytes)));
  if (!bytes) throw std::bad_alloc();
}

void refuse_picture(std::string_view cause) {
  throw Failure(ExitStatus::WrongCall, error(format("cannot read this picture: {}", cause),
                                             format("save it again as an ordinary {}", format_names)));
}

}  // namespace llang::picture

#include "instructions/pages/pictures.hpp"

#include <cmath>
#include <utility>

#include "platform/parallel.hpp"

namespace llang::instructions {
namespace {

constexpr double outline_room = 3;  // in points

pdf::Image image_of(const Pictures::Subject& subject) {
  const auto pixels = [&](double points) {
    return std::max(1, static_cast<int>(std::ceil(points * subject.sharpness)));
  };
  const draw::View view{subject.camera, subject.middle, subject.scale * subject.sharpness, pixels(subject.size.width),
                        pixels(subject.size.height)};
  const draw::Image image = draw::render(subject.parts, view, subject.style);
  return pdf::compress_image(image.width, image.height, image.rgb);
}

}  // namespace

double scale_to_fit(const geometry::Box& extent, pdf::Size room) {
  return std::min((room.width - outline_room) / std::max(extent.extent(0), 1.0),
                  (room.height - outline_room) / std::max(extent.extent(1), 1.0));
}

pdf::Size size_at(const geometry::Box& extent, double scale) {
  return {extent.extent(0) * scale + outline_room, extent.extent(1) * scale + outline_room};
}

Pictures::Picture Pictures::add(const Subject& subject) {
  subjects_.push_back(subject);
  return {subjects_.size() - 1, subject.size};
}

Pictures::Picture Pictures::add_whole(Subject subject, pdf::Size room) {
  const geometry::Box extent = draw::extent_of(subject.parts, subject.camera);
  subject.middle = extent.middle();
  subject.scale = std::min(subject.scale, scale_to_fit(extent, room));
  subject.size = size_at(extent, subject.scale);
  return add(subject);
}

std::vector<pdf::ImageId> Pictures::draw_into(pdf::Document& document, Progress& progress) const {
  std::vector<pdf::Image> images(subjects_.size());
  platform::in_parallel(
      subjects_.size(), [&](std::size_t index) { images[index] = image_of(subjects_[index]); },
      reporter(&progress, "drawing the instructions", subjects_.size(), "picture"));
  std::vector<pdf::ImageId> ids;
  ids.reserve(images.size());
  for (pdf::Image& image : images) ids.push_back(document.add(std::exchange(image, {})));
  return ids;
}

}  // namespace llang::instructions

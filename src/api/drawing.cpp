// The calls of the door that draw a model.

#include "api/results.hpp"
#include "draw/render.hpp"
#include "draw/shapes.hpp"
#include "llang/interpreter.hpp"
#include "picture/write_png.hpp"

namespace llang {
namespace {

struct Png {
  std::string bytes;
  Diagnostics warnings;
};

Png png_of(ldraw::Model& model, parts::Catalogue catalogue, Host& host, const DrawingOptions& options) {
  Progress progress(host);
  draw::Shapes shapes(catalogue);
  const std::vector<draw::Part> parts = draw::parts_of(model, shapes, options.max_parts, progress);
  const Camera camera = options.camera.value_or(Camera{});
  const draw::View view = draw::view_of(draw::extent_of(parts, camera), camera, options.width, options.height);
  const draw::Image image = draw::render(parts, view, {}, &progress);
  Png png{picture::write_png(image.width, image.height, image.rgb), shapes.warnings()};
  if (parts.empty()) png.warnings.push_back(api::no_parts());
  return png;
}

// A save is worth having even if its model cannot be drawn, as with a submodel that contains itself.
std::string thumbnail_of(ldraw::Model& model, parts::Catalogue catalogue, Host& host, DrawingOptions options) {
  options.width = 640;
  options.height = 468;  // the shape of Studio's own
  try {
    return png_of(model, std::move(catalogue), host, options).bytes;
  } catch (const Failure& failure) {
    if (failure.status == ExitStatus::Interrupted) throw;
    return {};
  }
}

}  // namespace

std::string Interpreter::picture(std::string model, const DrawingOptions& options) {
  Png png;
  perform([&] { png = png_of(*ldraw::standalone_model(std::move(model)), catalogue(), *host_, options); });
  warn(std::move(png.warnings));
  return std::move(png.bytes);
}

std::string Interpreter::instructions(std::string model, const DrawingOptions&) { return model; }

std::string Interpreter::studio_save(std::string model, const DrawingOptions& options) {
  api::StudioSave save;
  perform([&] {
    const ModelHandle result = ldraw::standalone_model(std::move(model));
    save = api::studio_save(result, thumbnail_of(*result, catalogue(), *host_, options), *map_, library());
  });
  warn(std::move(save.warnings));
  return std::move(save.bytes);
}

}  // namespace llang

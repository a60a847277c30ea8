// The calls of the door that draw a model.

#include <algorithm>

#include "api/listing.hpp"
#include "api/results.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "draw/render.hpp"
#include "draw/shapes.hpp"
#include "instructions/booklet.hpp"
#include "llang/interpreter.hpp"
#include "picture/write_png.hpp"
#include "syntax/parse_bricks.hpp"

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

// Any model may happen to hold a token, or be a disguise. It is listed as a program only if it has little else.
bool is_mostly_tokens(const ldraw::Document& document, const partmap::PartMap& map) {
  const auto is_token = [&](const ldraw::PartLine& part) {
    if (part.name == ldraw::PartLine::malformed) return false;
    const std::string& name = document.names[part.name];
    return map.meaning(name).token != partmap::Token::Ordinary || document.find_block(name) != nullptr;
  };
  return 2 * static_cast<std::size_t>(std::ranges::count_if(document.parts, is_token)) > document.parts.size();
}

// Its blocks are left out, since they have steps of their own: "if x { … } else { … }".
std::string statement_at(const std::vector<std::string_view>& lines, std::size_t first) {
  if (first >= lines.size()) return {};
  std::string words(trimmed(lines[first]));
  const std::size_t indent = lines[first].find_first_not_of(' ');
  for (std::size_t line = first + 1; line < lines.size() && words.ends_with('{'); ++line) {
    if (lines[line].find_first_not_of(' ') == indent && lines[line][indent] == '}')
      words.append(" … ").append(trimmed(lines[line]));
  }
  return words;
}

// None if the model is no program.
instructions::Statements statements_of(const ModelHandle& model, const partmap::PartMap& map) {
  if (!is_mostly_tokens(model->main(), map)) return {};
  Listing listing;
  try {
    listing = api::list_bricks(syntax::parse_bricks(model, map));
  } catch (const Failure& failure) {
    if (failure.status == ExitStatus::Interrupted) throw;
  }
  const std::string text = listing.text.value_or("");
  std::vector<std::string_view> lines{{}};  // they count from 1
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    lines.push_back(line.substr(0, std::min(line.rfind(" # step "), line.rfind(" # submodel \""))));
  }
  instructions::Statements statements;
  for (const Listing::Command& command : listing.commands)
    statements.try_emplace({command.submodel, command.step}, statement_at(lines, command.line));
  return statements;
}

}  // namespace

std::string Interpreter::picture(std::string model, const DrawingOptions& options) {
  Png png;
  perform([&] { png = png_of(*ldraw::standalone_model(std::move(model)), catalogue(), *host_, options); });
  warn(std::move(png.warnings));
  return std::move(png.bytes);
}

std::string Interpreter::instructions(std::string model, const DrawingOptions& options) {
  instructions::Booklet booklet;
  perform([&] {
    const ModelHandle result = ldraw::standalone_model(std::move(model));
    parts::Catalogue parts = catalogue();
    booklet = instructions::make_booklet(*result, statements_of(result, *map_), parts, *host_, options);
  });
  warn(std::move(booklet.warnings));
  return std::move(booklet.pdf);
}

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

#include "parts/colours.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "base/format.hpp"
#include "base/portable_math.hpp"
#include "parts/appearance.hpp"
#include "picture/picture.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

constexpr std::int64_t most_pixels_across = 100'000;

std::int32_t need_rgb(Machine& machine, View value, std::string_view what, std::string_view done) {
  const ldraw::Colour colour = need_colour(value, what);
  if (colour >= ldraw::first_direct_colour) return colour & 0xFFFFFF;
  if (const auto mapped = machine.map.colour_value(colour)) return *mapped;
  const parts::ColourFacts* const facts = parts::find_colour(colour);
  if (facts == nullptr)
    fail(format("the LDraw library has no colour {}, so it cannot be {}", colour, done), "use rgb(...) instead");
  return facts->rgb;
}

std::int64_t need_channel(View value, std::string_view what) {
  const Value number = need_number(value, what);
  if (!number.is(Kind::Real)) return need_integer_in(value, 0, 255, what);
  const double rounded = portable::round(number.real());
  if (rounded < 0 || rounded > 255) fail(format("{} must be from 0 to 255, not {}", what, show(value)));
  return static_cast<std::int64_t>(rounded);
}

double need_percent(View value, std::string_view what) {
  const double percent = need_real(value, what);
  if (percent < 0 || percent > 100) fail(format("{} must be from 0 to 100, not {}", what, show(value)));
  return percent;
}

}  // namespace

Value builtin_rgb(Arguments arguments) {
  const std::int64_t red = need_channel(arguments[0], "rgb's r");
  const std::int64_t green = need_channel(arguments[1], "rgb's g");
  const std::int64_t blue = need_channel(arguments[2], "rgb's b");
  return View::integer(ldraw::first_direct_colour | red << 16 | green << 8 | blue);
}

// A channel is at its fullest within 60 degrees of its own hue, and at its least from 120 degrees away.
Value builtin_hsl(Arguments arguments) {
  const double hue = std::remainder(need_real(arguments[0], "hsl's degrees"), 360);
  const double saturation = need_percent(arguments[1], "hsl's saturation");
  const double lightness = need_percent(arguments[2], "hsl's lightness");
  const double swing = saturation * std::min(lightness, 100 - lightness) / 100;
  std::int64_t rgb = 0;
  for (const double own_hue : {0, 120, 240}) {
    const double nearness = std::clamp(3 - std::abs(std::remainder(hue - own_hue, 360)) / 30, -1.0, 1.0);
    rgb = rgb << 8 | std::llround((lightness + swing * nearness) * 255 / 100);
  }
  return View::integer(ldraw::first_direct_colour | rgb);
}

Value builtin_blend(Machine& machine, Arguments arguments) {
  const std::int32_t from = need_rgb(machine, arguments[0], "blend's a", "blended");
  const std::int32_t to = need_rgb(machine, arguments[1], "blend's b", "blended");
  const double percent = need_percent(arguments[2], "blend's percent");
  std::int64_t blended = ldraw::first_direct_colour;
  for (const int shift : {16, 8, 0}) {
    const int start = from >> shift & 255;
    blended |= std::llround(start + ((to >> shift & 255) - start) * percent / 100) << shift;
  }
  return View::integer(blended);
}

Value builtin_nearest(Machine& machine, Arguments arguments) {
  // As a number it would be black.
  if (arguments[0].is(Kind::Null)) fail("nearest needs a colour, not null", "a see-through pixel is null; skip it");
  const std::int32_t rgb = need_rgb(machine, arguments[0], "nearest's colour", "compared");
  if (arguments.size() == 1) return View::integer(parts::nearest_common_colour(rgb));
  const auto& choices = need_list(arguments[1], "nearest's colours").items;
  if (choices.empty()) fail("nearest has no colours to choose from", "leave the list out to get the common ones");
  std::vector<parts::ColourChoice> colours;
  colours.reserve(choices.size());
  for (const Value& choice : choices)
    colours.push_back({need_colour(choice, "a colour"), need_rgb(machine, choice, "a colour", "compared")});
  return View::integer(parts::nearest_colour(rgb, colours));
}

Value builtin_pixels(Machine& machine, Arguments arguments) {
  const picture::Picture* const picture = machine.options.picture.get();
  if (picture == nullptr)
    fail("pixels needs a picture, and there is none", "name a PNG or JPEG with {}, or a BMP", Setting::Input);
  const std::int64_t width = need_integer_in(arguments[0], 1, most_pixels_across, "the width of pixels");
  const std::int64_t in_proportion = (width * picture->height() + picture->width() / 2) / picture->width();
  const Value wanted =
      arguments.size() > 1 ? arguments[1] : Value(View::integer(std::max<std::int64_t>(1, in_proportion)));
  const auto columns = static_cast<std::uint32_t>(width);
  const auto rows = static_cast<std::uint32_t>(need_integer_in(wanted, 1, most_pixels_across, "the height of pixels"));
  Value result = new_list();
  for (std::uint32_t row = 0; row < rows; ++row) {
    poll();
    Value colours = new_list();
    for (std::uint32_t column = 0; column < columns; ++column) {
      const std::optional<std::int32_t> rgb = picture->average(column, columns, row, rows);
      append_item(colours, rgb ? View::integer(ldraw::first_direct_colour | *rgb) : View::null());
    }
    append_item(result, std::move(colours));
  }
  return result;
}

}  // namespace llang::runtime

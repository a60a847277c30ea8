// How far a colour may move depends on where it is used. The eye compares a flat face with the same face in the next
// picture, so that stays exact. It sees bands in a smooth curve, so that moves a little. It cannot judge the blend at
// an edge, where most of a drawing's colours are, so that moves far.
//
// The colours are taken in that order, the commonest first, and one joins the palette only if nothing there is near
// enough. A palette with room to spare is left so, since fewer colours deflate better. One that overflows is begun
// again with looser tolerances.
#include "pdf/quantise.hpp"

#include <algorithm>
#include <array>
#include <tuple>

namespace llang::pdf {
namespace {

constexpr std::size_t palette_size = 256;
constexpr std::size_t most_exact_colours = 96;
// A picture with more is no drawing, and would take long.
constexpr std::size_t most_shades = 65535;

// As distances in RGB.
struct Tolerance {
  int smooth, edge;
};
constexpr std::array<Tolerance, 3> tolerances{{{9, 24}, {10, 30}, {12, 36}}};

enum class Use : std::uint8_t { flat, smooth, edge };

// A colour of the picture.
struct Shade {
  std::uint32_t colour;
  std::uint32_t pixels = 0;
  std::uint32_t flat_pixels = 0;    // the same as those to the left and above
  std::uint32_t smooth_pixels = 0;  // like them, or the same
  Use use = Use::edge;
};

struct Census {
  std::vector<Shade> shades;
  std::vector<std::uint16_t> pixels;  // places in `shades`
};

int channel(std::uint32_t colour, int shift) { return static_cast<int>(colour >> shift & 0xFF); }

bool are_alike(std::uint32_t one, std::uint32_t other) {
  int squares = 0;
  for (const int shift : {0, 8, 16}) {
    const int difference = channel(one, shift) - channel(other, shift);
    squares += difference * difference;
  }
  return squares <= 8 * 8;
}

std::optional<Census> take_census(std::span<const std::uint8_t> rgb) {
  Census census{.pixels = std::vector<std::uint16_t>(rgb.size() / 3)};
  // A hash table that is never more than half full. It holds places in `shades`.
  constexpr int slot_bits = 17;
  constexpr std::uint16_t vacant = most_shades;
  std::vector<std::uint16_t> slots(std::size_t{1} << slot_bits, vacant);
  std::uint32_t last_colour = ~0U;
  std::uint16_t shade = 0;
  for (std::size_t at = 0; at < census.pixels.size(); ++at) {
    const auto colour = static_cast<std::uint32_t>(rgb[3 * at] << 16 | rgb[3 * at + 1] << 8 | rgb[3 * at + 2]);
    if (colour != last_colour) {
      std::size_t slot = colour * 0x9E3779B1U >> (32 - slot_bits);
      while (slots[slot] != vacant && census.shades[slots[slot]].colour != colour) slot = (slot + 1) % slots.size();
      if (slots[slot] == vacant) {
        if (census.shades.size() == most_shades) return std::nullopt;
        slots[slot] = static_cast<std::uint16_t>(census.shades.size());
        census.shades.push_back({colour});
      }
      shade = slots[slot];
      last_colour = colour;
    }
    census.pixels[at] = shade;
  }
  return census;
}

void count_pixels(Census& census, std::size_t width) {
  for (std::size_t at = 0; at < census.pixels.size(); ++at) {
    const std::uint16_t here = census.pixels[at];
    const std::uint16_t left = census.pixels[at < 1 ? at : at - 1];
    const std::uint16_t above = census.pixels[at < width ? at : at - width];
    Shade& shade = census.shades[here];
    ++shade.pixels;
    if (here == left && here == above) {
      ++shade.flat_pixels;
      ++shade.smooth_pixels;
    } else if (are_alike(shade.colour, census.shades[left].colour) &&
               are_alike(shade.colour, census.shades[above].colour)) {
      ++shade.smooth_pixels;
    }
  }
}

// Gives each shade its use, and returns them with the most exacting first. No two tie, so any sort gives this order.
std::vector<Shade> ranked(std::vector<Shade> shades) {
  std::sort(shades.begin(), shades.end(), [](const Shade& one, const Shade& other) {
    return std::tie(one.flat_pixels, one.pixels, one.colour) > std::tie(other.flat_pixels, other.pixels, other.colour);
  });
  for (std::size_t rank = 0; rank < shades.size(); ++rank) {
    Shade& shade = shades[rank];
    // Two blends at an edge may be alike by chance.
    if (shade.smooth_pixels >= 2 && 8 * shade.smooth_pixels >= shade.pixels) shade.use = Use::smooth;
    if (rank < most_exact_colours && shade.flat_pixels >= 32 && 4 * shade.flat_pixels >= shade.pixels) {
      shade.use = Use::flat;
    }
  }
  std::stable_sort(shades.begin(), shades.end(),
                   [](const Shade& one, const Shade& other) { return one.use < other.use; });
  return shades;
}

class Palette {
 public:
  struct Match {
    int squared_distance;
    std::uint8_t place;
  };

  void add(std::uint32_t colour) {
    reds_[colours_.size()] = static_cast<std::int16_t>(channel(colour, 16));
    greens_[colours_.size()] = static_cast<std::int16_t>(channel(colour, 8));
    blues_[colours_.size()] = static_cast<std::int16_t>(channel(colour, 0));
    colours_.push_back(colour);
  }

  // The distance and the place are one number, so that the compiler can compare several at a time.
  [[nodiscard]] Match nearest(std::uint32_t colour) const {
    int best = 1 << 30;
    const int count = static_cast<int>(colours_.size());
    for (int place = 0; place < count; ++place) {
      const auto red = static_cast<std::int16_t>(reds_[place] - channel(colour, 16));
      const auto green = static_cast<std::int16_t>(greens_[place] - channel(colour, 8));
      const auto blue = static_cast<std::int16_t>(blues_[place] - channel(colour, 0));
      best = std::min(best, (red * red + green * green + blue * blue) << 8 | place);
    }
    return {best >> 8, static_cast<std::uint8_t>(best)};
  }

  [[nodiscard]] const std::vector<std::uint32_t>& colours() const { return colours_; }

 private:
  std::vector<std::uint32_t> colours_;
  std::array<std::int16_t, palette_size> reds_{}, greens_{}, blues_{};
};

std::optional<Palette> palette_within(const std::vector<Shade>& shades, Tolerance tolerance) {
  Palette palette;
  for (const Shade& shade : shades) {
    const int distance = shade.use == Use::flat ? 0 : shade.use == Use::smooth ? tolerance.smooth : tolerance.edge;
    if (palette.nearest(shade.colour).squared_distance <= distance * distance) continue;
    if (palette.colours().size() == palette_size) return std::nullopt;
    palette.add(shade.colour);
  }
  return palette;
}

std::optional<Palette> choose_palette(Census& census, std::size_t width) {
  if (census.shades.size() <= palette_size) return palette_within(census.shades, {0, 0});
  count_pixels(census, width);
  const std::vector<Shade> shades = ranked(census.shades);
  for (const Tolerance tolerance : tolerances) {
    if (auto palette = palette_within(shades, tolerance)) return palette;
  }
  return std::nullopt;
}

}  // namespace

std::optional<IndexedPixels> quantise(std::size_t width, std::span<const std::uint8_t> rgb) {
  std::optional<Census> census = take_census(rgb);
  if (!census) return std::nullopt;
  const std::optional<Palette> palette = choose_palette(*census, width);
  if (!palette) return std::nullopt;

  std::vector<std::uint8_t> places;
  places.reserve(census->shades.size());
  for (const Shade& shade : census->shades) places.push_back(palette->nearest(shade.colour).place);
  IndexedPixels indexed{palette->colours(), std::vector<std::uint8_t>(census->pixels.size())};
  std::transform(census->pixels.begin(), census->pixels.end(), indexed.pixels.begin(),
                 [&](std::uint16_t shade) { return places[shade]; });
  return indexed;
}

}  // namespace llang::pdf

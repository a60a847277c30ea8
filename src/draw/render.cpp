// A picture is drawn in bands of rows, each by one thread and small enough for the processor's cache. A band first gets
// the nearest solid surface at each sample, as a mark. The marks then become colours, see-through parts are laid over
// those from the back to the front, and each pixel is the mean of its samples.
#include "draw/render.hpp"

#include <optional>
#include <set>
#include <tuple>
#include <unordered_map>

#include "draw/composition.hpp"
#include "draw/outline.hpp"
#include "platform/parallel.hpp"

namespace llang::draw {
namespace {

constexpr int samples_a_side = 3;
constexpr int rows_in_a_band = 16;

// The paints of a picture. A mark holds the number of one.
class Paints {
 public:
  Paints(const View& view, const Style& style)
      // Where a stud is only a few pixels wide, lines of full strength would turn the whole model black.
      : line_strength_(static_cast<std::uint32_t>(std::clamp(view.scale * 700, 16.0, 256.0))),
        are_edges_clear_(!style.outlined.empty()),
        paints_{{style.background, style.background}} {}

  Coat coat_for(const Part& part) {
    const auto [own, is_new_colour] = own_.try_emplace(part.colour, next());
    if (is_new_colour) add(part.colour);
    if (part.shape->fixed_colours.empty()) return {own->second};
    const auto [fixed, is_new_shape] = fixed_.try_emplace(part.shape, next() - (first_fixed_ink << shade_bits));
    if (is_new_shape) std::ranges::for_each(part.shape->fixed_colours, [this](Rgba colour) { add(colour); });
    return {own->second, fixed->second};
  }

  // The parts from now on are not old, and share no paint with those before. Their marks start at the result.
  Mark start_group() {
    is_old_ = false;
    own_.clear();
    fixed_.clear();
    return next();
  }

  [[nodiscard]] Rgba colour_of(Mark mark) const { return paints_[mark >> shade_bits].in(mark & full_light); }

 private:
  [[nodiscard]] Mark next() const { return static_cast<Mark>(paints_.size() << shade_bits); }
  void add(Rgba colour) {
    if (is_old_) colour = faded(colour);
    paints_.push_back(face_paint(colour));
    paints_.push_back(edge_paint(colour, is_old_ ? line_strength_ * 2 / 5 : line_strength_, are_edges_clear_));
  }

  std::uint32_t line_strength_;
  bool are_edges_clear_;
  std::vector<Paint> paints_;
  std::unordered_map<Rgba, Mark> own_;
  std::unordered_map<const Shape*, Mark> fixed_;
  bool is_old_ = true;
};

class Renderer {
 public:
  Renderer(std::span<const Part> parts, const View& view, const Style& style, Progress* progress)
      : composition_(parts, view, samples_a_side, progress),
        paints_(view, style),
        bands_(static_cast<std::size_t>((view.height + rows_in_a_band - 1) / rows_in_a_band)),
        image_{view.width, view.height} {
    image_.rgb.resize(3 * static_cast<std::size_t>(view.width) * static_cast<std::size_t>(view.height));
    if (!style.outlined.empty()) outline_.emplace(image_, samples_a_side);
    const std::vector<std::size_t> groups = outline_ ? style.outlined : std::vector{style.old_parts};
    auto group = groups.begin();
    std::set<std::tuple<std::uint32_t, int, int, float>> large_items;
    for (const Composition::Item& item : composition_.items()) {
      const Area area = composition_.area_of(item);
      // A program that forgets to move its parts heaps thousands in one place, where each would fill the picture.
      constexpr std::size_t large = 20'000;
      const bool is_repeated =
          area.size() > large && !large_items.emplace(item.pattern, item.x, item.y, item.depth).second;
      for (int band = area.top / band_height; !is_repeated && band * band_height < area.bottom; ++band)
        bands_[static_cast<std::size_t>(band)].push_back(static_cast<std::uint32_t>(coats_.size()));
      for (; group != groups.end() && item.part >= *group; ++group) {
        const Mark first = paints_.start_group();
        if (outline_) outline_->add_group(first);
      }
      coats_.push_back(paints_.coat_for(parts[item.part]));
    }
  }

  Image render(Progress* progress) && {
    platform::in_parallel(
        bands_.size(), [this](std::size_t band) { render_band(band); },
        reporter(progress, "drawing the picture", bands_.size(), "band"));
    if (outline_) outline_->draw_on(image_);
    return std::move(image_);
  }

 private:
  static constexpr int band_height = rows_in_a_band * samples_a_side;

  void render_band(std::size_t band) {
    const int top = static_cast<int>(band) * rows_in_a_band;
    const int bottom = std::min(top + rows_in_a_band, image_.height);
    Area covered;
    for (const std::uint32_t item : bands_[band])
      covered = covered.joined(composition_.area_of(composition_.items()[item]));
    const int left = covered.left / samples_a_side;
    const int right = (covered.right + samples_a_side - 1) / samples_a_side;

    Layer layer;
    layer.clear({left * samples_a_side, top * samples_a_side, right * samples_a_side, bottom * samples_a_side});
    for (const std::uint32_t item : bands_[band])
      composition_.draw_solid(composition_.items()[item], coats_[item], layer);
    if (outline_) outline_->note(layer);
    turn_into_colours(layer.marks);
    add_see_through(bands_[band], layer);
    for (int y = top; y < bottom; ++y) write_row(layer, y, left, right);
  }

  void turn_into_colours(std::vector<Mark>& marks) const {
    for (auto run = marks.begin(); run != marks.end();) {
      const Mark mark = *run;
      const Rgba colour = paints_.colour_of(mark);
      for (; run != marks.end() && *run == mark; ++run) *run = colour;
    }
  }

  void add_see_through(std::vector<std::uint32_t>& items, Layer& layer) {
    const std::vector<Composition::Item>& all = composition_.items();
    std::erase_if(items, [&](std::uint32_t item) { return !composition_.has_see_through(all[item]); });
    std::ranges::stable_sort(items, std::greater(), [&](std::uint32_t item) { return all[item].depth; });
    Layer alone;
    for (const std::uint32_t item : items) {
      composition_.draw_alone(all[item], Surfaces::SeeThrough, coats_[item], layer.area, alone);
      for (int y = alone.area.top; y < alone.area.bottom; ++y) {
        for (int x = alone.area.left; x < alone.area.right; ++x) {
          if (!(alone.depths[alone.at(x, y)] < layer.depths[layer.at(x, y)])) continue;
          const Mark mark = alone.marks[alone.at(x, y)];
          if (outline_) outline_->note_see_through(x, y, mark);
          const Rgba colour = paints_.colour_of(mark);
          Rgba& behind = layer.marks[layer.at(x, y)];
          behind = mixed(behind, colour, colour >> 24U);
        }
      }
    }
  }

  void write_row(const Layer& layer, int y, int left, int right) {
    constexpr std::uint32_t samples = samples_a_side * samples_a_side;
    const Rgba background = paints_.colour_of(0);
    std::uint8_t* pixel = &image_.rgb[3 * static_cast<std::size_t>(y) * static_cast<std::size_t>(image_.width)];
    for (int x = 0; x < image_.width; ++x) {
      std::uint32_t red_and_blue = (background & 0xFF00FFU) * samples;
      std::uint32_t green = (background & 0xFF00U) * samples;
      if (x >= left && x < right) {
        red_and_blue = green = 0;
        for (int row = 0; row < samples_a_side; ++row) {
          const Rgba* const colours = &layer.marks[layer.at(x * samples_a_side, y * samples_a_side + row)];
          for (int sample = 0; sample < samples_a_side; ++sample) {
            red_and_blue += colours[sample] & 0xFF00FFU;
            green += colours[sample] & 0xFF00U;
          }
        }
      }
      for (const std::uint32_t sum : {red_and_blue >> 16U, green >> 8U, red_and_blue & 0xFFFFU})
        *pixel++ = static_cast<std::uint8_t>((sum + samples / 2) / samples);
    }
  }

  Composition composition_;
  Paints paints_;
  std::vector<Coat> coats_;                        // one for each item
  std::vector<std::vector<std::uint32_t>> bands_;  // the items that reach into each
  std::optional<Outline> outline_;
  Image image_;
};

}  // namespace

Image render(std::span<const Part> parts, const View& view, const Style& style, Progress* progress) {
  return Renderer(parts, view, style, progress).render(progress);
}

std::vector<double> shares_seen(std::span<const Part> parts, std::size_t first, const View& view) {
  const Composition composition(parts, view, 1);
  Layer all;
  all.clear({0, 0, view.width, view.height});
  for (const Composition::Item& item : composition.items()) composition.draw_solid(item, {}, all);
  std::vector<double> shares(parts.size() - first);
  Layer alone;
  for (const Composition::Item& item : composition.items()) {
    if (item.part < first) continue;
    composition.draw_alone(item, Surfaces::All, {}, all.area, alone);
    double covered = 0;
    double seen = 0;
    for (int y = alone.area.top; y < alone.area.bottom; ++y) {
      for (int x = alone.area.left; x < alone.area.right; ++x) {
        const float depth = alone.depths[alone.at(x, y)];
        covered += depth < Layer::nothing ? 1 : 0;
        seen += depth < Layer::nothing && depth <= all.depths[all.at(x, y)] + 0.01F ? 1 : 0;
      }
    }
    shares[item.part - first] = seen / std::max(covered, 1.0);
  }
  return shares;
}

}  // namespace llang::draw

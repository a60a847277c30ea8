#include "instructions/pages/part_panels.hpp"

#include "base/format.hpp"

namespace llang::instructions {
namespace {

constexpr pdf::Size room_for_a_part{54, 36};
// In points to an LDraw unit. A print must be read, and the closing list has room.
constexpr double scale_of_parts = 0.42;
constexpr double larger_scale = 0.7;
constexpr pdf::Font count_font{9, black, true};
constexpr pdf::Font small_font{6.5, grey};

Panel counted_picture(const Pictures::Picture& picture, std::uint64_t count, const Caption& caption) {
  Panel panel;
  panel.picture({0, 0}, picture);
  const std::string times = grouped(count) + "×";
  panel.text({0, picture.size.height}, times, count_font);
  panel.text({pdf::text_width(times, count_font) + 3, picture.size.height + 2.4}, caption.size, small_font);
  panel.paragraph({0, panel.height() - 1}, caption.detail, {6, grey}, std::max(panel.width(), 48.0), 2);
  return panel;
}

}  // namespace

std::map<std::uint32_t, std::uint64_t> count_lots_of(const Assembly& assembly, const Indices& units) {
  std::map<std::uint32_t, std::uint64_t> counts;
  for (const std::uint32_t unit : units) {
    for (const std::uint32_t lot : assembly.units[unit].lots) ++counts[lot];
  }
  return counts;
}

Pictures::Picture PartPanels::picture_of(std::uint32_t lot, pdf::Colour background) {
  const auto [entry, is_new] = of_lots_.try_emplace({lot, background});
  if (!is_new) return entry->second;
  return entry->second =
             pictures_->add_whole({.parts = assemblies_->lot_parts[lot],
                                   .scale = has_print(lot) || background == white ? larger_scale : scale_of_parts,
                                   .style = {.background = 0xFF000000 | background},
                                   .sharpness = 3.5},
                                  room_for_a_part);
}

Pictures::Picture PartPanels::finished(std::uint32_t assembly) {
  const auto [entry, is_new] = of_assemblies_.try_emplace(assembly);
  if (!is_new) return entry->second;
  return entry->second = pictures_->add_whole({.parts = (*sequences_)[assembly].parts,
                                               .scale = scale_of_parts,
                                               .style = {.background = 0xFF000000 | box_blue},
                                               .sharpness = 3.5},
                                              {80, 52});
}

Panel PartPanels::box(const Assembly& assembly, const Step& step, double width) {
  constexpr double padding = 5;
  std::map<std::uint32_t, std::uint64_t> submodels;
  for (const std::uint32_t unit : step.units) {
    if (const std::optional<std::uint32_t> inner = assembly.units[unit].assembly) ++submodels[*inner];
  }
  std::vector<Panel> items;
  items.reserve(step.units.size());
  for (const auto& [inner, count] : submodels)
    items.push_back(counted_picture(finished(inner), count, {(*labels_)[inner]}));
  for (const auto& [lot, count] : count_lots_of(assembly, step.units))
    items.push_back(counted_picture(picture_of(lot, box_blue), count, captions_[lot]));
  if (items.empty()) return {};
  Panel contents;
  for (Panel& row : in_rows(std::move(items), width - 2 * padding, 8))
    contents.put({0, contents.height() == 0 ? 0 : contents.height() + 2}, std::move(row));
  Panel box;
  box.rectangle({0, 0, contents.width() + 2 * padding, contents.height() + 1.6 * padding}, {box_blue, 0x8FB4D4, 0.6},
                4);
  box.put({padding, padding}, std::move(contents));
  return box;
}

Panel PartPanels::entry(std::uint32_t lot, std::uint64_t count, double width) {
  const inventory::Lot& facts = assemblies_->lots[lot];
  const Pictures::Picture picture = picture_of(lot, white);
  const double left = room_for_a_part.width + 5;
  Panel panel;
  panel.picture({(room_for_a_part.width - picture.size.width) / 2, (room_for_a_part.height - picture.size.height) / 2},
                picture);
  panel.paragraph({left, 0}, format("{}× {}", grouped(count), facts.number), count_font, width - left, 1);
  panel.paragraph({left, 11}, facts.colour_name, {7.5}, width - left, 1);
  panel.paragraph({left, 20.5}, facts.title, small_font, width - left, 2);
  panel.grow_to({width, room_for_a_part.height + 1});
  return panel;
}

}  // namespace llang::instructions

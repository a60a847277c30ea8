#include "instructions/pages/mosaic_panels.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "instructions/pages/step_panels.hpp"

namespace llang::instructions {
namespace {

pdf::Colour legible_on(draw::Rgba colour) {
  return draw::brightness(colour) < 125 && draw::is_solid(colour) ? white : black;
}

void write_centred(Panel& panel, pdf::Point middle, std::uint64_t number, const pdf::Font& font) {
  panel.text({middle.x, middle.y - 0.6 * font.size}, std::to_string(number), font, pdf::Align::centre);
}

}  // namespace

MosaicPanels::MosaicPanels(const Assembly& assembly, const Sequence& sequence, const Mosaic& mosaic, Pages& pages,
                           PartPanels& parts, Pictures& pictures)
    : assembly_(&assembly),
      sequence_(&sequence),
      mosaic_(&mosaic),
      pages_(&pages),
      parts_(&parts),
      pictures_(&pictures) {
  const double stud = pages.width() / std::max(mosaic.whole.columns, mosaic.whole.rows);
  whole_ = pictures.add(subject_for(sequence.parts, mosaic.whole, stud));
}

Pictures::Subject MosaicPanels::subject_for(std::span<const draw::Part> parts, const Mosaic::Studs& studs,
                                            double stud) const {
  // From above, the camera's y is the model's -z.
  const ldraw::Vector middle{mosaic_->left + (studs.column + studs.columns / 2.0) * parts::stud_width,
                             -mosaic_->back + (studs.row + studs.rows / 2.0) * parts::stud_width,
                             parts.back().placement.position[1]};
  return {parts, {90, 0}, middle, stud / parts::stud_width, {studs.columns * stud, studs.rows * stud}};
}

Panel MosaicPanels::map(double side, std::optional<std::uint32_t> marked) {
  const Mosaic::Studs& whole = mosaic_->whole;
  const double stud = side / std::max(whole.columns, whole.rows);
  const double whole_square = stud * Mosaic::square_side;
  const pdf::Size size{mosaic_->columns * stud, mosaic_->rows * stud};
  Panel panel;
  panel.picture({0, 0}, {whole_.index, {whole.columns * stud, whole.rows * stud}});
  for (std::uint32_t index = marked.value_or(0); index < (marked ? *marked + 1 : mosaic_->squares.size()); ++index) {
    const pdf::Point corner{mosaic_->squares[index].column * whole_square, mosaic_->squares[index].row * whole_square};
    const pdf::Rect rect{corner.x - whole.column * stud, corner.y - whole.row * stud,
                         std::min(whole_square, size.width - corner.x), std::min(whole_square, size.height - corner.y)};
    panel.rectangle(rect, {.stroke = white, .line_width = 2.6});
    panel.rectangle(rect, {.stroke = marked ? signal_red : black, .line_width = 1.2});
    if (marked) continue;
    const pdf::Point middle{rect.x + rect.width / 2, rect.y + rect.height / 2};
    const double radius = std::min(13.0, whole_square / 3);
    panel.circle(middle, radius, {white, black});
    write_centred(panel, middle, index + 1, {radius, black, true});
  }
  return panel;
}

Panel MosaicPanels::grid(const Step& step, const Mosaic::Square& square, double side) {
  constexpr double ruler = 13;
  // A long part may reach out of its square.
  Mosaic::Studs shown{square.column * Mosaic::square_side, square.row * Mosaic::square_side};
  const int own_columns = shown.columns = std::min(Mosaic::square_side, mosaic_->columns - shown.column);
  const int own_rows = shown.rows = std::min(Mosaic::square_side, mosaic_->rows - shown.row);
  bool has_long_parts = false;
  for (const std::uint32_t unit : square.units) {
    const Mosaic::Studs& studs = mosaic_->studs.at(unit);
    has_long_parts |= studs.columns * studs.rows > 1;
    shown.columns = std::max(shown.columns, studs.column + studs.columns - shown.column);
    shown.rows = std::max(shown.rows, studs.row + studs.rows - shown.row);
  }
  const double stud = (side - ruler) / std::max({shown.columns, shown.rows, Mosaic::square_side});
  Pictures::Subject subject = subject_for(std::span(sequence_->parts).first(step.end_part), shown, stud);
  subject.style.old_parts = step.first_part;
  if (has_long_parts) subject.style.outlined = unit_starts(*assembly_, step, step.first_part);
  Panel panel;
  panel.picture({ruler, ruler}, pictures_->add(subject));
  panel.rectangle({ruler, ruler, own_columns * stud, own_rows * stud}, {.stroke = signal_red, .line_width = 1});
  const pdf::Font ruler_font{std::min(6.5, stud / 2), grey};
  for (int column = 0; column < own_columns; ++column)
    write_centred(panel, {ruler + (column + 0.5) * stud, ruler / 2}, column + 1, ruler_font);
  for (int row = 0; row < own_rows; ++row)
    write_centred(panel, {ruler / 2, ruler + (row + 0.5) * stud}, row + 1, ruler_font);
  for (const std::uint32_t index : square.units) {
    const Mosaic::Studs& studs = mosaic_->studs.at(index);
    const Unit& unit = assembly_->units[index];
    const pdf::Colour ink = legible_on(assembly_->parts[unit.first_part].colour);
    const std::uint32_t number = mosaic_->key.at(unit.lots[0]);
    const pdf::Point middle{ruler + (studs.column - shown.column + 0.5) * stud,
                            ruler + (studs.row - shown.row + 0.5) * stud};
    write_centred(panel, middle, number, {stud * (number < 100 ? 0.4 : 0.28), ink, true});
    if (studs.columns * studs.rows > 1) {
      panel.text({middle.x, middle.y + 0.2 * stud},
                 format("{}x{}", std::min(studs.columns, studs.rows), std::max(studs.columns, studs.rows)),
                 {stud * 0.24, ink}, pdf::Align::centre);
    }
  }
  return panel;
}

void MosaicPanels::add_key(const Step& step) {
  constexpr double radius = 9;
  constexpr double gap = 8;
  std::map<std::uint32_t, draw::Rgba> colours;
  for (const std::uint32_t unit : step.units)
    colours[assembly_->units[unit].lots[0]] = assembly_->parts[assembly_->units[unit].first_part].colour;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint64_t> by_number;
  for (const auto& [lot, count] : count_lots_of(*assembly_, step.units)) by_number[{mosaic_->key.at(lot), lot}] = count;
  std::vector<Panel> entries;
  for (const auto& [key, count] : by_number) {
    const auto [number, lot] = key;
    Panel& entry = entries.emplace_back();
    entry.circle({radius, 18}, radius, {colours[lot] & 0xFFFFFFU, grey, 0.5});
    write_centred(entry, {radius, 18}, number, {number < 100 ? 9.0 : 6.0, legible_on(colours[lot] | 0xFF000000), true});
    entry.put({2 * radius, 0}, parts_->entry(lot, count, (pages_->width() - 2 * gap) / 3 - 2 * radius - 0.1));
  }
  for (Panel& row : in_rows(std::move(entries), pages_->width(), gap)) pages_->add_row(std::move(row));
}

void MosaicPanels::add_square(const Step& step, std::uint32_t square, const std::string& number) {
  constexpr double map_side = 116;
  if (square == 0 && mosaic_->squares.size() > 1) {
    Panel all;
    all.bookmark("The squares");
    all.text({0, 0}, format("The picture, in {}", counted(mosaic_->squares.size(), "square")), {14, black, true});
    all.put({0, all.height() + 8}, map(pages_->width(), std::nullopt));
    pages_->turn();
    pages_->add_row(std::move(all));
  }
  const Mosaic::Square& own = mosaic_->squares[square];
  Panel panel;
  panel.text({0, -3}, number, step_number_font);
  panel.text(
      {panel.width() + 10, 2},
      format("Square {} of {}: row {}, column {}", square + 1, mosaic_->squares.size(), own.row + 1, own.column + 1),
      {12});
  if (mosaic_->whole.column != 0 || mosaic_->whole.row != 0) {
    panel.text({0, panel.height()},
               format("It starts {} from the left edge of the backing, and {} from its top edge.",
                      counted(own.column * Mosaic::square_side - mosaic_->whole.column, "stud"),
                      own.row * Mosaic::square_side - mosaic_->whole.row),
               {9, signal_red});
  }
  const double top = panel.height() + 2;
  panel.put({0, top}, grid(step, own, pages_->width() - map_side - 10));
  panel.put({pages_->width() - map_side, top + 13}, map(map_side, square));
  pages_->turn();
  pages_->add_row(std::move(panel));
  add_key(step);
}

}  // namespace llang::instructions

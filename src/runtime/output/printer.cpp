#include "runtime/output/printer.hpp"

#include "base/format.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

// In LDraw units: a stud is 20, and a 1 x 1 brick sits on one at an odd ten.
constexpr double pitch = 40;
constexpr double first_stud = 10;

}  // namespace

Printer::Printer(const partmap::PartMap& map, PartTable& parts, parts::Catalogue& catalogue, Warnings& warnings,
                 const RunOptions& options, Host& host, bool is_animation)
    : map_(&map),
      parts_(&parts),
      warnings_(&warnings),
      frames_(options.frame),
      is_animation_(is_animation),
      output_(make_writer(options.format, host, is_animation && !options.frame)),
      nowhere_(host),
      max_parts_(options.max_parts),
      unknown_parts_(catalogue, warnings) {
  definitions_.claim(std::string(output_name));
  choose_writer();
}

void Printer::begin(const std::string& colours) {
  if (parts_->has_definitions()) {
    for (const PartKind& kind : parts_->kinds()) definitions_.reserve(kind.model, kind.file, kind.definition);
  }
  output_->begin(parts_->has_definitions(), colours);
  if (is_animation_ && frames_.wanted() == last_frame) output_->hold_back();
  unknown_parts_.allow(colours);
}

void Printer::print(View text) {
  enter_frame();
  writer_->row(text, nullptr);
  emit({first_stud, 0, first_stud - pitch * static_cast<double>(lines_++)}, text);
}

void Printer::print_at(const ldraw::Vector& at, View text) {
  enter_frame();
  writer_->row(text, &at);
  emit(at, text);
}

void Printer::step() {
  writer_->step();
  writer_->flush_if_full();
}

void Printer::enter_frame() {
  if (!frames_.enter()) return;
  if (frames_.wanted() == last_frame) output_->start_again();
  choose_writer();
}

void Printer::end_frame(std::optional<double> seconds) {
  enter_frame();
  if (!frames_.wanted()) output_->end_frame(frames_.current(), seconds);
  output_->flush_if_full();
  frames_.end();
  choose_writer();
  lines_ = 0;
}

void Printer::end() {
  output_->end(definitions_.text());
  output_->let_through();
}

void Printer::refuse_missing_frame() const {
  const std::uint64_t wanted = frames_.wanted().value_or(last_frame);
  if (wanted == last_frame || wanted <= frames_.count()) return;
  throw Failure(ExitStatus::WrongCall,
                error(format("there is no frame {}: the program has {}", wanted, counted(frames_.count(), "frame")),
                      is_animation_ ? "frames count from 1" : "a program makes more by calling frame()"));
}

template <typename Visit>
void Printer::lay_out(const ldraw::Vector& origin, View text, const Visit& visit) {
  const Cells cells(text);
  for (std::size_t index = 0; index < cells.size(); ++index) {
    PlacedCell placed{cells[index], cells.placement(index)};
    if (!placed.cell.is_part() && !swap_for_glyph(placed)) continue;
    ldraw::Vector& position = placed.placement.position;
    position = {position[0] + origin[0] + pitch * static_cast<double>(index), position[1] + origin[1],
                position[2] + origin[2]};
    const PartKind& kind = (*parts_)[placed.cell.code];
    const ldraw::Colour colour = placed.cell.colour == Cell::unpainted ? ldraw::white : placed.cell.colour;
    if (!kind.is_assembly) visit({{placed.cell.code, colour}, placed.placement});
    for (const PlacedCell& member : kind.members) {
      visit({{member.cell.code, ldraw::inherit(member.cell.colour, colour)}, placed.placement * member.placement});
    }
  }
}

void Printer::for_each_part(View text, const std::function<void(const PlacedCell&)>& visit) {
  lay_out({}, text, visit);
}

void Printer::emit(const ldraw::Vector& origin, View text) {
  // One plain part is the commonest row, and needs no laying out.
  if (const Cell cell = text.cell(); text.is(Kind::Cell) && cell.is_part()) {
    const PartKind& kind = (*parts_)[cell.code];
    const ldraw::Colour colour = cell.colour == Cell::unpainted ? ldraw::white : cell.colour;
    if (!kind.is_assembly) return emit({cell.code, colour}, kind, {origin});
  }
  lay_out(origin, text, [this](const PlacedCell& part) { emit(part.cell, (*parts_)[part.cell.code], part.placement); });
  writer_->flush_if_full();
}

void Printer::emit(Cell cell, const PartKind& kind, const ldraw::Placement& placement) {
  if (parts_printed_ == max_parts_) {
    fail(format("the program has printed the limit of {}", counted(max_parts_, "part")), "raise the limit with {}",
         Setting::MaxParts);
  }
  ++parts_printed_;
  unknown_parts_.notice(cell, kind);
  if (kind.definition == nullptr) {
    writer_->part(cell.colour, placement, kind.file, kind.modifiers);
  } else {
    writer_->part(cell.colour, placement, definitions_.add(*kind.model, *kind.definition), kind.modifiers);
  }
  writer_->flush_if_full();
  poll();
}

std::optional<PlacedCell> Printer::part_for(const PlacedCell& placed) {
  PlacedCell part = placed;
  return part.cell.is_part() || swap_for_glyph(part) ? std::optional(part) : std::nullopt;
}

bool Printer::swap_for_glyph(PlacedCell& placed) {
  const char32_t character = placed.cell.code;
  const bool is_ascii = character < ascii_glyphs_.size();
  if (is_ascii && ascii_glyphs_[character] == nullptr) ascii_glyphs_[character] = &glyph(character);
  const std::optional<Glyph>& found = is_ascii ? *ascii_glyphs_[character] : glyph(character);
  if (!found) return false;
  placed.cell.code = found->part;
  if (found->lower != 0) {
    placed.placement = placed.placement * ldraw::Placement{{0, static_cast<double>(found->lower), 0}};
  }
  return true;
}

const std::optional<Printer::Glyph>& Printer::glyph(char32_t character) {
  const auto [entry, is_new] = glyphs_.try_emplace(character);
  const std::optional<partmap::Glyph> found = is_new ? map_->glyph(character) : std::nullopt;
  if (!found) return entry->second;
  if (found->is_stand_in) {
    warnings_->give(
        warning("no-glyph", format("no part shows the character \"{}\" (U+{:04X}), so a plain brick stands for it",
                                   to_utf8(character), static_cast<std::uint32_t>(character))));
  }
  return entry->second = Glyph{parts_->add(found->number + ".dat"), found->lower};
}

}  // namespace llang::runtime

#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <unordered_map>

#include "ldraw/bundle.hpp"
#include "runtime/output/frames.hpp"
#include "runtime/output/unknown_parts.hpp"
#include "runtime/output/writer.hpp"
#include "runtime/values/parts.hpp"

namespace llang::runtime {

// Lays printed cells out as parts.
class Printer {
 public:
  Printer(const partmap::PartMap& map, PartTable& parts, parts::Catalogue& catalogue, Warnings& warnings,
          const RunOptions& options, Host& host, bool is_animation);

  // `colours` are whole lines for the header.
  void begin(const std::string& colours);
  void print(View text);
  void print_at(const ldraw::Vector& at, View text);
  void step();
  // `seconds` is how long it lasts, if the program says.
  void end_frame(std::optional<double> seconds);
  void flush() { output_->flush(); }
  void end();

  // Whether one frame was asked for, and it has ended.
  [[nodiscard]] bool is_finished() const { return frames_.is_past_wanted(); }
  // Throws a Failure if the frame that was asked for never came.
  void refuse_missing_frame() const;

  // Visits the parts that the text would print as at the origin. None is an assembly.
  void for_each_part(View text, const std::function<void(const PlacedCell&)>& visit);
  // A character's part, placed as it would print; nothing for a space. A part is itself.
  std::optional<PlacedCell> part_for(const PlacedCell& placed);
  [[nodiscard]] std::uint64_t parts_printed() const { return parts_printed_; }

 private:
  struct Glyph {
    char32_t part;
    int lower;
  };

  void enter_frame();
  void choose_writer() { writer_ = frames_.is_written() ? output_.get() : &nowhere_; }
  template <typename Visit>
  void lay_out(const ldraw::Vector& origin, View text, const Visit& visit);
  void emit(const ldraw::Vector& origin, View text);
  void emit(Cell cell, const PartKind& kind, const ldraw::Placement& placement);
  // False for a space.
  bool swap_for_glyph(PlacedCell& placed);
  const std::optional<Glyph>& glyph(char32_t character);

  const partmap::PartMap* map_;
  PartTable* parts_;
  Warnings* warnings_;
  Frames frames_;
  bool is_animation_;
  std::unique_ptr<Writer> output_;
  Writer nowhere_;
  Writer* writer_ = nullptr;  // one of those two, as the frame is written or not
  std::uint64_t max_parts_;
  std::uint64_t parts_printed_ = 0;
  std::uint64_t lines_ = 0;
  std::unordered_map<char32_t, std::optional<Glyph>> glyphs_;
  std::array<const std::optional<Glyph>*, 128> ascii_glyphs_{};  // into glyphs_, to spare the hashing
  ldraw::Bundle definitions_;
  UnknownPartWatch unknown_parts_;
};

}  // namespace llang::runtime

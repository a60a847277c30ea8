#pragma once

#include <cstddef>
#include <string_view>

#include "ldraw/line.hpp"

namespace llang::ldraw {

// Follows a block's commands, to tell which of them bear on its next part line.
class ModifierReader {
 public:
  // `line` is "0", then `command`, then `rest`.
  void read(std::string_view command, std::string_view rest, std::string_view line);
  void pass_geometry() { next_.is_inverted = next_.is_textured = false; }
  void end_step() { open_textures_ = 0; }

  [[nodiscard]] bool has_any() const { return has_read_ || open_textures_ > 0; }
  Modifiers take();

 private:
  void read_leocad(std::string_view rest, std::string_view line);

  Modifiers next_;
  bool has_read_ = false;
  std::size_t open_textures_ = 0;
};

}  // namespace llang::ldraw

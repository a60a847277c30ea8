#pragma once

#include <string>

#include "cli/signals.hpp"
#include "cli/viewer.hpp"

namespace llang::cli {

// LeoCAD, or else LDView. Throws a Failure that says what to install.
Viewer choose_renderer();

// A temporary folder in which a model becomes a picture.
class Darkroom {
 public:
  Darkroom();
  Darkroom(const Darkroom&) = delete;
  Darkroom& operator=(const Darkroom&) = delete;
  ~Darkroom();

  [[nodiscard]] const std::string& model_path() const { return model_.path(); }
  // The bytes of a PNG of the model at that path.
  [[nodiscard]] std::string develop(const Viewer& renderer, const Messages& messages) const;

 private:
  Leftover folder_;
  Leftover model_;
  Leftover picture_;
  Leftover log_;
};

}  // namespace llang::cli

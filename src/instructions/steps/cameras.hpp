#pragma once

#include <vector>

#include "instructions/steps/assemblies.hpp"
#include "llang/drawing_options.hpp"

namespace llang::instructions {

// Finds the side from which a step's new units can be seen. It turns the model only if that shows much more.
class Cameras {
 public:
  struct Sight {
    Camera camera;
    bool is_cut_open = false;
    std::vector<double> shares;  // how much is seen of each unit, from 0 to 1

    [[nodiscard]] bool shows(std::size_t unit) const;
    [[nodiscard]] bool shows_all() const;
  };

  Cameras(const Assembly& assembly, const Camera& usual);

  // `built` are the parts that stand already. It is lent, and left as it was.
  Sight from(const Camera& camera, std::vector<draw::Part>& built, const Indices& units,
             bool is_cut_open = false) const;
  // It cares most for the first unit. Only if no side shows that is the model cut open.
  Sight best(std::vector<draw::Part>& built, const Indices& units, bool prefers_below) const;
  // Those of the units that no camera beneath the model would see.
  Indices hidden_from_below(std::vector<draw::Part>& built, Indices units) const;
  // The next step starts from this side.
  void settle_on(const Camera& camera) { (camera.latitude < 0 ? below_ : above_) = camera; }

 private:
  Sight best_of_all(std::vector<draw::Part>& built, const Indices& units, bool prefers_below, bool is_cut_open) const;

  const Assembly* assembly_;
  std::vector<Camera> all_;
  Camera above_;
  Camera below_;
};

// Without those of the first `old` parts that lie in front of the others.
std::vector<draw::Part> cut_open(std::span<const draw::Part> parts, std::size_t old, const Camera& camera);

}  // namespace llang::instructions

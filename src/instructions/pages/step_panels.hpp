#pragma once

#include "instructions/pages/pages.hpp"
#include "instructions/pages/part_panels.hpp"

namespace llang::instructions {

// Lays out the steps of one assembly, in their order: a number, the box of parts, and a picture.
class StepPanels {
 public:
  StepPanels(const Assembly& assembly, const Sequence& sequence, const Camera& usual, const Pages& pages,
             PartPanels& parts, Pictures& pictures)
      : assembly_(&assembly),
        sequence_(&sequence),
        usual_(usual),
        last_(usual),
        pages_(&pages),
        parts_(&parts),
        pictures_(&pictures) {}

  Panel building(const Step& step, const std::string& number);
  // Of a program: its parts alone, and beneath them what they say. A long one takes several rows.
  std::vector<Panel> statement(const Step& step, const std::string& number, const std::string& words);

 private:
  // What stands after that step.
  const geometry::Box& extent_after(const Step& step);
  Panel head(const Step& step, const std::string& number, double width);
  std::vector<Panel> lines_of_parts(const Step& step, double width);
  std::string remarks_on(const Step& step);
  Panel close_up(Pictures::Subject subject, const geometry::Box& whole, const geometry::Box& added, pdf::Size room);

  struct Extent {
    Camera camera;
    geometry::Box box;
    std::size_t parts = 0;
  };

  const Assembly* assembly_;
  const Sequence* sequence_;
  Camera usual_;
  Camera last_;
  const Pages* pages_;
  PartPanels* parts_;
  Pictures* pictures_;
  std::vector<Extent> extents_;
};

// Where each of the step's units starts among the parts of a picture, if the first starts there.
std::vector<std::size_t> unit_starts(const Assembly& assembly, const Step& step, std::size_t first);

inline constexpr pdf::Font step_number_font{18, black, true};

}  // namespace llang::instructions

#pragma once

#include "instructions/pages/pages.hpp"
#include "instructions/pages/part_panels.hpp"

namespace llang::instructions {

// Lays out the squares of a mosaic. Each is seen from above, with a number on every part, and a key to the numbers.
class MosaicPanels {
 public:
  MosaicPanels(const Assembly& assembly, const Sequence& sequence, const Mosaic& mosaic, Pages& pages,
               PartPanels& parts, Pictures& pictures);

  // The first square comes after a map of them all.
  void add_square(const Step& step, std::uint32_t square, const std::string& number);

 private:
  // These studs of the mosaic, each that many points wide.
  [[nodiscard]] Pictures::Subject subject_for(std::span<const draw::Part> parts, const Mosaic::Studs& studs,
                                              double stud) const;
  // With that square marked, or else all numbered.
  Panel map(double side, std::optional<std::uint32_t> marked);
  Panel grid(const Step& step, const Mosaic::Square& square, double side);
  void add_key(const Step& step);

  const Assembly* assembly_;
  const Sequence* sequence_;
  const Mosaic* mosaic_;
  Pages* pages_;
  PartPanels* parts_;
  Pictures* pictures_;
  Pictures::Picture whole_;
};

}  // namespace llang::instructions

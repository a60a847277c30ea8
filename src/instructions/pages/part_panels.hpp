#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "instructions/pages/captions.hpp"
#include "instructions/pages/panel.hpp"
#include "instructions/steps/plan.hpp"

namespace llang::instructions {

// Parts and submodels, pictured and counted. Each picture is stored once, however often it is shown.
class PartPanels {
 public:
  // `labels` are what the booklet calls each assembly.
  PartPanels(const Assemblies& assemblies, const std::vector<Sequence>& sequences,
             const std::vector<std::string>& labels, Pictures& pictures)
      : assemblies_(&assemblies),
        sequences_(&sequences),
        labels_(&labels),
        pictures_(&pictures),
        captions_(captions_of(assemblies)) {}

  // What a step adds, in a box of at most that width.
  Panel box(const Assembly& assembly, const Step& step, double width);
  // For the closing list and a mosaic's key: with its number, colour and title.
  Panel entry(std::uint32_t lot, std::uint64_t count, double width);
  Pictures::Picture finished(std::uint32_t assembly);

 private:
  [[nodiscard]] bool has_print(std::uint32_t lot) const {
    const std::vector<draw::Part>& parts = assemblies_->lot_parts[lot];
    return parts.size() == 1 && !parts[0].shape->fixed_colours.empty();
  }
  Pictures::Picture picture_of(std::uint32_t lot, pdf::Colour background);

  const Assemblies* assemblies_;
  const std::vector<Sequence>* sequences_;
  const std::vector<std::string>* labels_;
  Pictures* pictures_;
  std::vector<Caption> captions_;
  std::map<std::pair<std::uint32_t, pdf::Colour>, Pictures::Picture> of_lots_;
  std::map<std::uint32_t, Pictures::Picture> of_assemblies_;
};

inline constexpr pdf::Colour box_blue = 0xDCEBF7;

// How many of each lot these units take.
std::map<std::uint32_t, std::uint64_t> count_lots_of(const Assembly& assembly, const Indices& units);

}  // namespace llang::instructions

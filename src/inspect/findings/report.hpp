#pragma once

#include <functional>
#include <map>
#include <string>
#include <tuple>

#include "inspect/scene/scene.hpp"
#include "llang/inspection.hpp"

namespace llang::inspect {

// An inspection while it is being written, and how its messages name parts.
class Report {
 public:
  Report(const FlatModel& flat_model, parts::Catalogue& known_parts) : model(flat_model), catalogue(known_parts) {}

  // The message stands at the first of the parts. Only the first hundred of each code and severity are worded. What is
  // wrong in each place of a submodel gets one message.
  void add(std::string_view code, Severity severity, Indices parts, const std::function<Diagnostic()>& explain);
  // They are red in the marked model.
  void mark(const Indices& parts) {
    result.parts_at_fault.insert(result.parts_at_fault.end(), parts.begin(), parts.end());
  }

  // "Red Brick 2 x 4 (3001) at 40, -24, 20"
  [[nodiscard]] std::string in_words(std::uint32_t part) const;
  // The same after its file, line and step.
  [[nodiscard]] std::string with_place(std::uint32_t part) const;

  const FlatModel& model;
  parts::Catalogue& catalogue;
  Inspection result;

 private:
  std::map<std::pair<std::string_view, Severity>, std::size_t> counts_;
  // By the line and the message: the finding's index, and how often it has come again.
  std::map<std::tuple<const ldraw::Document*, std::uint32_t, std::string>, std::pair<std::size_t, std::uint64_t>> said_;
};

}  // namespace llang::inspect

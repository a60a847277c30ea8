#include "instructions/pages/cover.hpp"

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "inspect/size.hpp"
#include "ldraw/library/library.hpp"

namespace llang::instructions {

CoverFacts cover_facts(const std::string& title, const Assemblies& assemblies, ldraw::Model& model,
                       parts::Catalogue& catalogue) {
  std::uint64_t parts = 0;
  for (const inventory::Lot& lot : assemblies.lots) parts += lot.quantity;
  Inspection measured;
  inspect::measure(inspect::FlatModel(model, assemblies.all.back().placed), catalogue, measured);
  const std::string own_title = ldraw::title_of(model.main().blocks.front());
  // What lrun itself writes there tells a builder nothing.
  const bool is_telling =
      !is_printed(model) && !own_title.starts_with("Untitled") && !equals_ignoring_ascii_case(own_title, title);
  return {title.empty() ? "Model" : title, is_telling ? own_title : "",
          format("{} in {}", counted(parts, "part"), counted(assemblies.lots.size(), "lot")),
          inspect::size_in_words(measured), catalogue.library() == nullptr ? "" : ldraw::Library::credit()};
}

Panel cover(const CoverFacts& facts, std::span<const draw::Part> parts, const Camera& camera, const Pages& pages,
            Pictures& pictures) {
  const double middle = pages.width() / 2;
  const auto centred = [&](Panel& panel, const std::string& words, const pdf::Font& font, std::size_t most_lines) {
    panel.paragraph({middle, panel.height() + font.size / 3}, words, font, pages.width(), most_lines,
                    pdf::Align::centre);
  };
  Panel panel;
  panel.bookmark("Cover");
  centred(panel, facts.title, {32, black, true}, 3);
  centred(panel, facts.subtitle, {16}, 2);
  centred(panel, "Building instructions", {13, grey}, 1);
  Panel foot;
  centred(foot, facts.parts, {15, black, true}, 1);
  centred(foot, facts.size, {12}, 2);
  foot.grow_to({0, foot.height() + 14});
  centred(foot, "Made by lrun. " + facts.credit, {7, grey}, 2);

  constexpr double gap = 24;
  const pdf::Size room{pages.width(), pages.height() - panel.height() - foot.height() - 2 * gap};
  const Pictures::Picture picture =
      pictures.add_whole({.parts = parts, .camera = camera, .scale = 3, .sharpness = 2.8}, room);
  panel.picture({middle - picture.size.width / 2, panel.height() + gap + (room.height - picture.size.height) / 2},
                picture);
  const double foot_top = pages.height() - foot.height();
  panel.put({0, foot_top}, std::move(foot));
  return panel;
}

}  // namespace llang::instructions

// Instructions go through two folders. steps/ reads the model as assemblies, and plans the steps of each: which parts,
// and from which side. pages/ lays those out as panels, fills pages with the panels, and only then draws the pictures.

#include "instructions/booklet.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "instructions/pages/cover.hpp"
#include "instructions/pages/mosaic_panels.hpp"
#include "instructions/pages/step_panels.hpp"

namespace llang::instructions {
namespace {

// A program stands like a page of text, or lies like one.
Camera camera_for_listing(const Assembly& program) {
  const geometry::Box extent = draw::extent_of(program.parts, {0, 0});
  return extent.extent(2) <= extent.extent(1) ? Camera{12, 8} : Camera{50, 8};
}

// A, B, ... Z, AA, AB
std::string letters_for(std::size_t index, char first) {
  constexpr std::size_t letters = 26;
  return (index < letters ? "" : letters_for(index / letters - 1, first)) + static_cast<char>(first + index % letters);
}

class BookletWriter {
 public:
  BookletWriter(const Assemblies& assemblies, const std::vector<Sequence>& sequences, const Statements& statements,
                const Camera& camera, const DrawingOptions& options)
      : assemblies_(&assemblies),
        sequences_(&sequences),
        statements_(&statements),
        camera_(camera),
        options_(&options),
        labels_(assemblies.all.size()),
        pages_(options.paper),
        parts_(assemblies, sequences, labels_, pictures_) {}

  std::string write(const CoverFacts& facts, Progress& progress) {
    const Camera camera = sequences_->back().mosaic && !options_->camera ? Camera{65, 8} : camera_;
    pages_.add_row(cover(facts, sequences_->back().parts, camera, pages_, pictures_));
    pages_.turn();
    add_assembly(static_cast<std::uint32_t>(assemblies_->all.size() - 1));
    add_parts_list();
    if (pages_.count() > options_->max_pages) refuse_pages(options_->max_pages, pages_.count());
    pdf::Document document(pages_.paper(), facts.title);
    pages_.write(document, pictures_.draw_into(document, progress), facts.title);
    return document.finish();
  }

 private:
  [[nodiscard]] bool is_model(std::uint32_t index) const { return index + 1 == assemblies_->all.size(); }

  // A submodel is built just before the step that first needs it.
  void add_assembly(std::uint32_t index) {
    const Assembly& assembly = assemblies_->all[index];
    const Sequence& sequence = (*sequences_)[index];
    StepPanels panels(assembly, sequence, camera_, pages_, parts_, pictures_);
    std::optional<MosaicPanels> mosaic;
    if (sequence.mosaic) mosaic.emplace(assembly, sequence, *sequence.mosaic, pages_, parts_, pictures_);
    std::size_t letter = 0;
    for (auto step = sequence.steps.begin(); step != sequence.steps.end(); ++step) {
      letter = step->continues ? letter + 1 : 0;
      const auto end =
          std::find_if_not(step + 1, sequence.steps.end(), [](const Step& later) { return later.continues; });
      if (!step->continues) {
        std::for_each(step, end, [&](const Step& picture) { add_submodels_for(assembly, picture); });
        ++steps_;
      }
      if (std::exchange(at_hand_, index) != index) add_heading(index, step == sequence.steps.begin());
      const std::string number =
          std::to_string(steps_) + (letter > 0 || end != step + 1 ? letters_for(letter, 'a') : "");
      if (mosaic && step->square) {
        mosaic->add_square(*step, *step->square, number);
      } else if (statements_->empty()) {
        pages_.add_step(panels.building(*step, number));
      } else {
        std::vector<Panel> rows = panels.statement(*step, number, statement_of(assembly, *step));
        pages_.add_step(std::move(rows.front()));
        for (Panel& row : std::span(rows).subspan(1)) pages_.add_row(std::move(row));
      }
    }
  }

  void add_submodels_for(const Assembly& assembly, const Step& step) {
    for (const std::uint32_t unit : step.units) {
      const std::optional<std::uint32_t> inner = assembly.units[unit].assembly;
      if (inner && labels_[*inner].empty()) add_assembly(*inner);
    }
  }

  [[nodiscard]] std::string statement_of(const Assembly& assembly, const Step& step) const {
    const auto found = statements_->find({assembly.block_name, assembly.units[step.units[0]].own_step + 1});
    return found == statements_->end() ? "" : found->second;
  }

  void add_heading(std::uint32_t index, bool is_start) {
    if (is_model(index) && steps_ == 1) return;
    if (is_start && !is_model(index)) labels_[index] = letters_for(submodels_++, 'A');
    const Assembly& assembly = assemblies_->all[index];
    const std::string name = is_model(index) ? "The model" : format("Submodel {}: {}", labels_[index], assembly.name);
    const std::string task = is_model(index) ? "" : format("Make {}", grouped(assembly.copies));
    constexpr double padding = 6;
    Panel contents;
    if (is_start && !is_model(index)) contents.picture({0, 0}, parts_.finished(index));
    const double left = contents.width() == 0 ? 0 : contents.width() + 10;
    Panel words;
    words.paragraph({0, 0}, is_start ? name : name + ", continued", {12, black, true},
                    pages_.width() - left - 2 * padding, 2);
    if (!task.empty())
      words.text({0, words.height()}, task, assembly.copies > 1 ? pdf::Font{14, signal_red, true} : pdf::Font{10});
    const double top = std::max(0.0, (contents.height() - words.height()) / 2);
    contents.put({left, top}, std::move(words));
    Panel heading;
    if (is_start) heading.bookmark(name);
    heading.rectangle({0, 0, pages_.width(), contents.height() + 2 * padding}, {.fill = box_blue}, 4);
    heading.put({padding, padding}, std::move(contents));
    pages_.add_heading(std::move(heading));
  }

  void add_parts_list() {
    constexpr double gap = 8;
    const std::vector<inventory::Lot>& lots = assemblies_->lots;
    Indices order(lots.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::uint32_t lot) { return std::tie(lots[lot].colour_name, lots[lot].title); });
    std::vector<Panel> entries;
    for (const std::uint32_t lot : order)
      entries.push_back(parts_.entry(lot, lots[lot].quantity, (pages_.width() - 2 * gap) / 3 - 0.1));
    Panel heading;
    heading.bookmark("All parts");
    heading.text({0, 0}, "All parts", {16, black, true});
    pages_.turn();
    pages_.add_heading(std::move(heading));
    for (Panel& row : in_rows(std::move(entries), pages_.width(), gap)) pages_.add_row(std::move(row));
  }

  const Assemblies* assemblies_;
  const std::vector<Sequence>* sequences_;
  const Statements* statements_;
  Camera camera_;
  const DrawingOptions* options_;
  std::vector<std::string> labels_;  // empty until the assembly is begun
  Pictures pictures_;
  Pages pages_;
  PartPanels parts_;
  std::uint64_t steps_ = 0;
  std::size_t submodels_ = 0;
  std::optional<std::uint32_t> at_hand_;
};

Diagnostics warning_of_unheld(const std::vector<Sequence>& sequences) {
  std::uint64_t steps = 0;
  for (const Sequence& sequence : sequences) steps += std::ranges::count(sequence.steps, false, &Step::is_held);
  if (steps == 0) return {};
  return {warning("not-held",
                  format("in {} nothing was found to hold a part; the page says so", counted(steps, "step")),
                  "lrun inspect tells whether the finished model holds together")};
}

}  // namespace

Booklet make_booklet(ldraw::Model& model, const Statements& statements, parts::Catalogue& catalogue, Host& host,
                     const DrawingOptions& options) {
  inspect::Work work(host, limits::steps_of_inspection);
  draw::Shapes shapes(catalogue);
  std::set<std::string> blocks;
  for (const auto& [place, words] : statements) blocks.insert(place.first);
  const Assemblies assemblies = read_assemblies(model, catalogue, shapes, options.max_parts, blocks, work);
  const Assembly& whole = assemblies.all.back();
  if (whole.parts.empty()) {
    throw Failure(ExitStatus::WrongProgram,
                  error("this model has no parts, so there is nothing to give instructions for",
                        "a run gives only what the program prints or puts; lrun show takes a model as it is"));
  }
  const Camera camera = options.camera.value_or(statements.empty() ? Camera{} : camera_for_listing(whole));
  const std::vector<Sequence> sequences =
      plan(assemblies, model, catalogue, work, {camera, !statements.empty(), is_printed(model), options.max_pages});
  const CoverFacts facts = cover_facts(options.title, assemblies, model, catalogue);
  Booklet booklet{BookletWriter(assemblies, sequences, statements, camera, options).write(facts, work),
                  shapes.warnings()};
  std::ranges::move(warning_of_unheld(sequences), std::back_inserter(booklet.warnings));
  return booklet;
}

}  // namespace llang::instructions

// A model is read twice: as it is shown, and as it is listed (see ldraw/parts_list.hpp). The pictures come from the
// first, and the counts from the second, so that they are those of the order. Both keep their line numbers, by which
// each listed part is given to the shown part on its line, or else to the next: a hose to its first segment.
#include "instructions/steps/assemblies.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/disjoint_sets.hpp"
#include "base/file_names.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "inspect/joints/links.hpp"
#include "ldraw/list_commands.hpp"
#include "ldraw/parts_list.hpp"

namespace llang::instructions {
namespace {

// A line of the model, at one of the places where it counts.
struct Node {
  ldraw::NestedLine line;
  std::uint32_t first_part = 0;
  std::uint32_t end_part = 0;
  Indices children;  // by rising line; none for a part
};

struct Shown {
  ldraw::PlacedPart placed;
  const draw::Shape* shape = nullptr;
  Indices lots;
};

struct OwnStep {
  std::uint32_t number = 0;
  bool is_kept = false;
};

class AssemblyReader {
 public:
  AssemblyReader(ldraw::Model& model, parts::Catalogue& catalogue, draw::Shapes& shapes,
                 const std::set<std::string>& blocks_of_code, inspect::Work& work)
      : model_(&model), catalogue_(&catalogue), shapes_(&shapes), blocks_of_code_(&blocks_of_code), work_(&work) {}

  Assemblies read(std::uint64_t most_parts) && {
    work_->now("placing the parts");
    const auto add = [&](const ldraw::PlacedPart& part) {
      work_->poll();
      add_shown(part);
    };
    colours_ = draw::colour_table(ldraw::flatten_model(*model_, most_parts, add, &nesting_));
    read_list(most_parts);
    shapes_->make(colours_, *work_);

    // A model that only places one submodel is that submodel.
    const Node* main = nodes_.data();
    while (main->children.size() == 1 && nodes_[main->children[0]].line.submodel != nullptr &&
           is_rigid(nodes_[main->children[0]]))
      main = &nodes_[main->children[0]];
    result_.all[add_assembly(*main)].copies = 1;
    for (std::size_t left = result_.all.size(); left > 0; --left) {
      const Assembly& outer = result_.all[left - 1];
      for (const Unit& unit : outer.units) {
        // A hose has no shape but its segments.
        if (unit.lots.size() == 1 && result_.lot_parts[unit.lots[0]].empty())
          std::ranges::copy(outer.parts_of(unit), std::back_inserter(result_.lot_parts[unit.lots[0]]));
        if (unit.assembly) result_.all[*unit.assembly].copies += outer.copies;
      }
    }
    return std::move(result_);
  }

 private:
  static bool is_rigid(const Node& node) { return geometry::is_rigid(node.line.placement.rotation); }

  void add_shown(const ldraw::PlacedPart& part) {
    if (shown_.size() == limits::parts_in_instructions) {
      throw Failure(
          ExitStatus::WrongProgram,
          past_limit(format("this model has more parts than the limit of {} for instructions",
                            grouped(limits::parts_in_instructions)),
                     "make a booklet for each piece of it, or name an .html file, whose slider builds it", {}));
    }
    const auto index = static_cast<std::uint32_t>(shown_.size());
    shown_.push_back({part, shapes_->ask_for(part, *model_)});
    // Loose lines stand on no one line. They come last.
    const std::uint32_t last_step = nodes_[0].children.empty() ? 0 : nodes_[nodes_[0].children.back()].line.step;
    const ldraw::Nesting loose{{UINT32_MAX, last_step}};
    std::uint32_t node = 0;
    nodes_[node].end_part = index + 1;
    for (const ldraw::NestedLine& line : nesting_.empty() ? loose : nesting_) {
      if (nodes_[node].children.empty() || nodes_[nodes_[node].children.back()].line.number != line.number) {
        nodes_[node].children.push_back(static_cast<std::uint32_t>(nodes_.size()));
        nodes_.push_back({line, index});
      }
      node = nodes_[node].children.back();
      nodes_[node].end_part = index + 1;
    }
  }

  [[nodiscard]] std::uint32_t shown_part_at(const ldraw::Nesting& nesting) const {
    const Node* node = nodes_.data();
    for (const ldraw::NestedLine& line : nesting) {
      if (node->children.empty()) break;
      const auto next = std::ranges::lower_bound(node->children, line.number, {},
                                                 [this](std::uint32_t child) { return nodes_[child].line.number; });
      if (next == node->children.end()) return node->end_part - 1;
      node = &nodes_[*next];
      if (node->line.number != line.number) break;
    }
    return nesting.empty() ? node->end_part - 1 : node->first_part;
  }

  void read_list(std::uint64_t most_parts) {
    if (shown_.empty()) return;
    result_.list = ldraw::as_parts_list(*model_);
    std::vector<std::pair<std::uint32_t, ldraw::PlacedPart>> listed;
    const auto note = [&](const ldraw::PlacedPart& part) {
      if (!part.modifiers.is_ignored) listed.emplace_back(shown_part_at(nesting_), part);
    };
    result_.lots = inventory::merged(
        inventory::count_lots(*result_.list, *catalogue_, most_parts, note, &nesting_).listed, *catalogue_);
    inventory::LotIndex index(result_.lots, *catalogue_);
    for (const auto& [shown, part] : listed) {
      const std::size_t lot = index.of({part.name, result_.list.get(), part.definition}, part.pose.colour);
      shown_[shown].lots.push_back(static_cast<std::uint32_t>(lot));
    }
    for (const inventory::Lot& lot : result_.lots) {
      std::vector<draw::Part>& parts = result_.lot_parts.emplace_back();
      if (!ldraw::is_drawn_from_segments(lot.number))
        parts.push_back({{}, shapes_->ask_for(lot.part), draw::colour_of(lot.colour, colours_)});
    }
  }

  [[nodiscard]] std::span<const Shown> parts_in(const Node& node) const {
    return std::span(shown_).first(node.end_part).subspan(node.first_part);
  }

  [[nodiscard]] std::size_t listed_in(const Node& node) const {
    return std::ranges::count_if(parts_in(node), [](const Shown& part) { return !part.lots.empty(); });
  }

  [[nodiscard]] bool has_steps(const Node& node) const {
    return !node.children.empty() && nodes_[node.children.front()].line.step != nodes_[node.children.back()].line.step;
  }

  // If only submodels with steps are built apart.
  [[nodiscard]] std::size_t units_in(const Node& node) const {
    if (node.children.empty() || has_steps(node)) return std::min<std::size_t>(1, listed_in(node));
    std::size_t units = 0;
    for (const std::uint32_t child : node.children) units += units_in(nodes_[child]);
    return units;
  }

  bool holds_together(const Node& node) {
    const auto [known, is_new] = holds_together_.try_emplace(node.line.submodel);
    if (!is_new) return known->second;
    std::vector<ldraw::PlacedPart> parts;
    for (const Shown& part : parts_in(node)) parts.push_back(part.placed);
    Indices each(parts.size());
    std::iota(each.begin(), each.end(), 0);
    DisjointSets pieces(parts.size());
    for (const inspect::Link& link : inspect::find_links({*model_, parts}, each, *catalogue_, *work_)) {
      if (link.kind != inspect::Link::Kind::Touching) pieces.unite(link.first, link.second);
    }
    return known->second = pieces.size_of(0) == parts.size();
  }

  bool is_built_apart(const Node& node, bool is_in_kept_step) {
    constexpr std::size_t fewest_without_steps = 6;
    if (node.children.empty() || !is_rigid(node)) return false;
    if (has_steps(node) || blocks_of_code_->contains(node.line.submodel->name)) return listed_in(node) > 1;
    return !is_in_kept_step && units_in(node) >= fewest_without_steps && holds_together(node);
  }

  // One submodel makes two assemblies if it is used in two colours, or also as its mirror image.
  std::uint32_t add_assembly(const Node& node) {
    ldraw::Placement placement = node.line.placement;
    const bool is_mirrored = geometry::determinant(placement.rotation) < 0;
    if (is_mirrored) placement = placement * ldraw::Placement{{}, {-1, 0, 0, 0, 1, 0, 0, 0, 1}};
    Indices lots;
    for (std::uint32_t part = node.first_part; part < node.end_part; ++part)
      lots.insert(lots.end(), shown_[part].lots.begin(), shown_[part].lots.end());
    const Sameness sameness{node.line.submodel, is_mirrored, std::move(lots)};
    if (const auto known = known_.find(sameness); known != known_.end()) return known->second;

    Assembly assembly;
    if (node.line.submodel != nullptr) assembly.block_name = node.line.submodel->name;
    assembly.name = without_ending(assembly.block_name) + (is_mirrored ? ", mirrored" : "");
    const ldraw::Placement to_own_axes = geometry::inverse(placement);
    for (std::uint32_t part = node.first_part; part < node.end_part; ++part) {
      ldraw::Pose& pose = assembly.placed.emplace_back(shown_[part].placed).pose;
      pose.placement = to_own_axes * pose.placement;
      assembly.parts.push_back({pose.placement, shown_[part].shape, draw::colour_of(pose.colour, colours_)});
    }
    for (auto first = node.children.begin(); first != node.children.end();) {
      const std::uint32_t step = nodes_[*first].line.step;
      const auto end = std::find_if(first, node.children.end(),
                                    [&](std::uint32_t child) { return nodes_[child].line.step != step; });
      std::size_t units = 0;
      for (const std::uint32_t child : std::span(first, end)) units += units_in(nodes_[child]);
      const OwnStep own{step, !blocks_of_code_->empty() || (has_steps(node) && units <= most_in_an_own_step)};
      assembly.own_steps.emplace_back();
      for (; first != end; ++first) add_units(nodes_[*first], node.first_part, own, assembly);
    }
    result_.all.push_back(std::move(assembly));
    return known_[sameness] = static_cast<std::uint32_t>(result_.all.size() - 1);
  }

  static std::string without_ending(const std::string& name) {
    return extension_of(name).size() == 4 ? std::string(without_extension(name)) : name;
  }

  void add_units(const Node& node, std::uint32_t first_part, const OwnStep& own, Assembly& assembly) {
    Unit unit{
        .first_part = node.first_part - first_part, .end_part = node.end_part - first_part, .own_step = own.number};
    Indices& step = assembly.own_steps.back();
    if (is_built_apart(node, own.is_kept)) {
      unit.assembly = add_assembly(node);
    } else if (!node.children.empty()) {
      for (const std::uint32_t child : node.children) add_units(nodes_[child], first_part, own, assembly);
      return;
    } else if (unit.lots = shown_[node.first_part].lots; unit.lots.empty() && !step.empty()) {
      assembly.units.back().end_part = unit.end_part;
      return;
    }
    step.push_back(static_cast<std::uint32_t>(assembly.units.size()));
    assembly.units.push_back(std::move(unit));
  }

  using Sameness = std::tuple<const ldraw::Block*, bool, Indices>;

  ldraw::Model* model_;
  parts::Catalogue* catalogue_;
  draw::Shapes* shapes_;
  const std::set<std::string>* blocks_of_code_;
  inspect::Work* work_;
  ldraw::Nesting nesting_;
  draw::ColourTable colours_;
  std::vector<Shown> shown_;
  std::vector<Node> nodes_{Node{}};  // the main model is first
  std::map<Sameness, std::uint32_t> known_;
  std::map<const ldraw::Block*, bool> holds_together_;
  Assemblies result_;
};

}  // namespace

bool is_printed(const ldraw::Model& model) { return ldraw::title_of(model.main().blocks.front()) == "L Lang output"; }

Assemblies read_assemblies(ldraw::Model& model, parts::Catalogue& catalogue, draw::Shapes& shapes,
                           std::uint64_t most_parts, const std::set<std::string>& blocks_of_code, inspect::Work& work) {
  return AssemblyReader(model, catalogue, shapes, blocks_of_code, work).read(most_parts);
}

}  // namespace llang::instructions

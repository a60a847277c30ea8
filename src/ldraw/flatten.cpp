#include "ldraw/flatten.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"

namespace llang::ldraw {
namespace {

[[noreturn]] void refuse(Diagnostic reason) { throw Failure(ExitStatus::WrongProgram, std::move(reason)); }

Place place_of(const Document& document, std::uint32_t part) {
  Place place = document.place_of(part);
  place.excerpt = abridged(document.line_text(document.parts[part].line), 80);
  return place;
}

[[noreturn]] void refuse_numbers(const Document& document, std::uint32_t part) {
  refuse(error("this part's colour or place is no number that can be used",
               format("move the part in its editor to within the limit of {} LDraw units, and save",
                      grouped(static_cast<std::uint64_t>(limits::coordinate))),
               place_of(document, part)));
}

Pose within(const Pose& outer, const Pose& inner) {
  return {inherit(inner.colour, outer.colour), outer.placement * inner.placement};
}

}  // namespace

Diagnostic submodels_too_deep(Place place) {
  return past_limit(format("submodels are nested deeper than the limit of {}", grouped(limits::nesting)),
                    "release some of the submodels into their parents", std::move(place));
}

void flatten_model(Model& model, std::uint64_t most_parts, Flattener::MarksSubmodel marks_submodel,
                   const std::function<void(const PlacedPart&)>& visit) {
  try {
    Flattener flattener(model, most_parts, std::move(marks_submodel));
    const Block& main = model.main().blocks.front();
    if (main.declared_part || (main.has_geometry && main.parts().empty())) return visit({main.name, &main});
    flattener.flatten(main, visit);
  } catch (Failure& failure) {
    if (failure.diagnostics.front().code != "limit") failure.status = ExitStatus::WrongCall;
    throw;
  }
}

Flattener::Flattener(Model& model, std::uint64_t most_parts, MarksSubmodel marks_submodel)
    : model_(&model), most_parts_(most_parts), marks_submodel_(std::move(marks_submodel)) {}

bool Flattener::is_part(const Block& block) {
  if (block.declared_part || !block.has_geometry) return block.declared_part;
  const auto [entry, is_new] = is_part_.try_emplace(&block);
  if (is_new) entry->second = !holds_marker(block);
  return entry->second;
}

bool Flattener::holds_marker(const Block& block) {
  if (!marks_submodel_) return false;
  std::unordered_set<const Block*> seen{&block};
  for (std::vector<const Block*> waiting{&block}; !waiting.empty();) {
    const Block& next = *waiting.back();
    waiting.pop_back();
    for (const PartLine& part : next.parts()) {
      if (part.name == PartLine::malformed) continue;
      const Block* const inner = model_->resolve(*next.document, part.name).block;
      if (inner == nullptr || inner->declared_part) {
        const std::string& name = next.document->names[part.name];
        if (marks_submodel_(name) && !is_piece_of_shape(next, name)) return true;
      } else if (seen.insert(inner).second) {
        waiting.push_back(inner);
      }
    }
  }
  return false;
}

void Flattener::flatten(const Block& block, const std::function<void(const PlacedPart&)>& visit) {
  measure(block, 0);
  for (std::uint32_t part = block.first_part; part < block.end_part(); ++part) {
    if (const auto member = read_member(*block.document, part)) walk(*member, {}, visit);
  }
}

Flattener::Size Flattener::measure(const Block& block, std::size_t depth) {
  const auto [entry, is_new] = sizes_.try_emplace(&block);
  if (!is_new) return entry->second;
  const Document& document = *block.document;
  Size size{.known = true};
  for (std::uint32_t part = block.first_part; part < block.end_part(); ++part) {
    const std::uint32_t name = document.parts[part].name;
    if (name == PartLine::malformed || model_->resolve(document, name).problem)
      refuse(model_->problem_at(document, part));
    const Block* const inner = model_->resolve(document, name).block;
    std::uint64_t more = 1;
    if (inner != nullptr && !is_part(*inner)) {
      if (depth >= limits::nesting) refuse(submodels_too_deep(place_of(document, part)));
      const Size inner_size = measure(*inner, depth + 1);
      if (!inner_size.known) {
        refuse(error(format("the submodel \"{}\" contains itself, so its parts have no end", abridged(inner->name)),
                     "take it out of itself", place_of(document, part)));
      }
      size.nesting = std::max(size.nesting, inner_size.nesting + 1);
      if (depth + size.nesting > limits::nesting) refuse(submodels_too_deep(place_of(document, part)));
      more = inner_size.parts;
    }
    if (more > most_parts_ - size.parts) {
      refuse(naming(Setting::MaxParts,
                    past_limit(format("this model has more parts than the limit of {}", grouped(most_parts_)),
                               "raise the limit with {}", place_of(document, part))));
    }
    size.parts += more;
  }
  return sizes_[&block] = size;
}

// Empty submodels are left out, and one that wraps a single member is that member. Either would otherwise let the work
// grow far beyond the number of parts.
std::optional<Flattener::Member> Flattener::read_member(const Document& document, std::uint32_t part) {
  const PartLine& line = document.parts[part];
  const Block* const inner = model_->resolve(document, line.name).block;
  const bool is_submodel = inner != nullptr && !is_part(*inner);
  if (is_submodel && members_of(*inner).empty()) return std::nullopt;
  const std::optional<Pose> pose = part_pose(document.line_text(line.line));
  if (!pose) refuse_numbers(document, part);
  if (!is_submodel || members_of(*inner).size() > 1) {
    return Member{{document.names[line.name], inner, *pose}, is_submodel, &document, part};
  }
  Member only = members_of(*inner).front();
  only.part.pose = within(*pose, only.part.pose);
  return only;
}

const std::vector<Flattener::Member>& Flattener::members_of(const Block& submodel) {
  if (const auto known = members_.find(&submodel); known != members_.end()) return known->second;
  std::vector<Member> members;
  members.reserve(submodel.parts().size());
  for (std::uint32_t part = submodel.first_part; part < submodel.end_part(); ++part) {
    if (const auto member = read_member(*submodel.document, part)) members.push_back(*member);
  }
  return members_[&submodel] = std::move(members);
}

void Flattener::walk(const Member& member, const Pose& outer, const std::function<void(const PlacedPart&)>& visit) {
  const Pose pose = within(outer, member.part.pose);
  if (!is_within_reach(pose.placement)) refuse_numbers(*member.document, member.line);
  if (!member.is_submodel) return visit({member.part.name, member.part.definition, pose});
  for (const Member& inner : members_of(*member.part.definition)) walk(inner, pose, visit);
}

}  // namespace llang::ldraw

#include "ldraw/flatten.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "ldraw/colour_scopes.hpp"
#include "ldraw/loose_lines.hpp"

namespace llang::ldraw {
namespace {

[[noreturn]] void refuse(Diagnostic reason) { throw Failure(ExitStatus::WrongProgram, std::move(reason)); }

Place place_of(const Document& document, std::uint32_t part) {
  Place place = document.place_of(part);
  place.excerpt = abridged(document.line_text(document.parts[part].line), 80);
  return place;
}

Diagnostic bad_numbers(const Document& document, std::uint32_t part) {
  return error("this part's colour or place is no number that can be used",
               format("move the part in its editor to within the limit of {} LDraw units, and save",
                      grouped(static_cast<std::uint64_t>(limits::coordinate))),
               place_of(document, part));
}

bool stays_whole(const Block& block) { return block.declared_part || block.has_geometry; }

PlacedPart within(const PlacedPart& outer, PlacedPart inner) {
  inner.pose = {inherit(inner.pose.colour, outer.pose.colour), outer.pose.placement * inner.pose.placement};
  inner.modifiers.is_inverted ^= outer.modifiers.is_inverted;
  inner.modifiers.is_ignored |= outer.modifiers.is_ignored;
  return inner;
}

bool defines_colours(const Model& model) {
  return std::ranges::any_of(model.documents(), [](const auto& document) {
    return std::ranges::any_of(document->blocks, [](const Block& block) { return !block.colours.empty(); });
  });
}

std::string flatten_main(Model& model, std::uint64_t most_parts, const PartVisitor& visit, Nesting* nesting) {
  const Block& main = model.main().blocks.front();
  if (main.declared_part || (main.has_geometry && main.parts().empty())) {
    visit({main.name, &main});
    return {};
  }
  Flattener flattener(model, most_parts, Flattener::BadLines::SkipWithWarning);
  flattener.count(main);  // which reads the other files
  const Block* const loose = loose_lines(model, main);
  ColourScopes colours(model);
  const bool has_own_colours = defines_colours(model);
  if (has_own_colours) {
    flattener.flatten(
        main, [](const PlacedPart& /*part*/) {}, &colours);
    if (loose != nullptr) colours.part_for(*loose);
    colours.settle();
  }
  flattener.flatten(main, visit, has_own_colours ? &colours : nullptr, nesting);
  if (loose != nullptr) visit({loose->name, loose});
  return colours.header();
}

}  // namespace

Diagnostic submodels_too_deep(Place place) {
  return past_limit(format("submodels are nested deeper than the limit of {}", grouped(limits::nesting)),
                    "release some of the submodels into their parents", std::move(place));
}

std::string flatten_model(Model& model, std::uint64_t most_parts, const PartVisitor& visit, Nesting* nesting) {
  try {
    return flatten_main(model, most_parts, visit, nesting);
  } catch (Failure& failure) {
    const bool is_models_fault =
        failure.status == ExitStatus::WrongProgram && failure.diagnostics.front().code != "limit";
    if (is_models_fault) failure.status = ExitStatus::WrongCall;
    throw;
  }
}

Flattener::Flattener(Model& model, std::uint64_t most_parts, BadLines bad_lines)
    : model_(&model), most_parts_(most_parts), bad_lines_(bad_lines) {}

std::uint64_t Flattener::count(const Block& block) { return measure(block, 0).parts; }

void Flattener::flatten(const Block& block, const PartVisitor& visit, ColourScopes* colours, Nesting* nesting) {
  count(block);
  colours_ = colours;
  nesting_ = nesting;
  const std::size_t outer_colours = colours_ == nullptr ? 0 : colours_->depth();
  std::size_t defined = 0;
  for (std::uint32_t part = block.first_part; part < block.end_part(); ++part) {
    define_colours(block, defined, block.document->parts[part].line.number);
    if (const auto member = read_member(block, part, true)) walk(*member, {}, visit);
  }
  define_colours(block, defined, UINT32_MAX);
  if (colours_ != nullptr) colours_->leave(outer_colours);
}

void Flattener::define_colours(const Block& block, std::size_t& defined, std::uint32_t before_line) {
  if (colours_ == nullptr) return;
  while (defined < block.colours.size() && block.colours[defined].line < before_line) {
    colours_->define(block.colours[defined++]);
  }
}

void Flattener::skip(const Document& document, std::uint32_t part, Diagnostic problem) {
  if (bad_lines_ == BadLines::Refuse) refuse(std::move(problem));
  if (!skipped_.insert(&document.parts[part]).second) return;
  model_->warn(warning("skipped-line", problem.message + ", so it is left out", problem.help, problem.place));
}

bool Flattener::is_left_out(const Block& block, std::uint32_t part, bool is_outermost) {
  const Document& document = *block.document;
  const PartLine& line = document.parts[part];
  const Modifiers& modifiers = document.modifiers_at(line.line.offset);
  // LeoCAD shows a model at its last step, and a submodel without whatever any step hides.
  const std::size_t last_step = is_outermost ? block.step_ends.size() : SIZE_MAX;
  if (modifiers.hidden_from_step != 0 && modifiers.hidden_from_step <= last_step) return true;
  if (modifiers.is_textured) return true;  // it is among the loose lines
  if (line.name != PartLine::malformed && !model_->resolve(document, line.name).problem) return false;
  const bool is_bad_line = line.name == PartLine::malformed || model_->resolve(document, line.name).is_bad_line;
  if (!is_bad_line) refuse(model_->problem_at(document, part));
  skip(document, part, model_->problem_at(document, part));
  return true;
}

Flattener::Size Flattener::measure(const Block& block, std::size_t depth) {
  const auto [entry, is_new] = sizes_.try_emplace(&block);
  if (!is_new) return entry->second;
  const Document& document = *block.document;
  Size size{.known = true};
  for (std::uint32_t part = block.first_part; part < block.end_part(); ++part) {
    if (is_left_out(block, part, depth == 0)) continue;
    const Block* const inner = model_->resolve(document, document.parts[part].name).block;
    std::uint64_t more = 1;
    if (inner != nullptr && !stays_whole(*inner)) {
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
std::optional<Flattener::Member> Flattener::read_member(const Block& block, std::uint32_t part, bool is_outermost) {
  if (is_left_out(block, part, is_outermost)) return std::nullopt;
  const Document& document = *block.document;
  const PartLine& line = document.parts[part];
  const Block* const inner = model_->resolve(document, line.name).block;
  const bool is_submodel = inner != nullptr && !stays_whole(*inner);
  if (is_submodel && members_of(*inner).empty()) return std::nullopt;
  const std::optional<Pose> pose = part_pose(document.line_text(line.line));
  if (!pose) {
    if (has_usable_numbers(document.line_text(line.line))) refuse(bad_numbers(document, part));
    skip(document, part, bad_numbers(document, part));
    return std::nullopt;
  }
  const bool is_posed = inner != nullptr && !inner->posed_part.empty();
  const PlacedPart placed{is_posed ? inner->posed_part : std::string_view(document.names[line.name]),
                          inner,
                          *pose,
                          document.modifiers_at(line.line.offset),
                          &document,
                          part};
  const auto step =
      static_cast<std::uint32_t>(std::ranges::upper_bound(block.step_ends, part) - block.step_ends.begin());
  if (!is_submodel || members_of(*inner).size() > 1 || !inner->colours.empty()) {
    return Member{placed, is_submodel, line.line.number, step};
  }
  const Member& only = members_of(*inner).front();
  return Member{within(placed, only.part), only.is_submodel, line.line.number, step};
}

const std::vector<Flattener::Member>& Flattener::members_of(const Block& submodel) {
  if (const auto known = members_.find(&submodel); known != members_.end()) return known->second;
  std::vector<Member> members;
  members.reserve(submodel.parts().size());
  for (std::uint32_t part = submodel.first_part; part < submodel.end_part(); ++part) {
    if (const auto member = read_member(submodel, part, false)) members.push_back(*member);
  }
  return members_[&submodel] = std::move(members);
}

void Flattener::walk(const Member& member, const PlacedPart& outer, const PartVisitor& visit) {
  PlacedPart part = member.part;
  if (colours_ != nullptr) part.pose.colour = colours_->code_for(part.pose.colour);
  part = within(outer, part);
  if (!is_within_reach(part.pose.placement)) refuse(bad_numbers(*part.document, part.line));
  if (nesting_ != nullptr)
    nesting_->push_back(
        {member.line_number, member.step, member.is_submodel ? part.definition : nullptr, part.pose.placement});
  if (member.is_submodel) {
    walk_within(part, visit);
  } else {
    if (colours_ != nullptr && part.definition != nullptr) part.definition = &colours_->part_for(*part.definition);
    visit(part);
  }
  if (nesting_ != nullptr) nesting_->pop_back();
}

void Flattener::walk_within(const PlacedPart& submodel, const PartVisitor& visit) {
  const std::size_t outer_colours = colours_ == nullptr ? 0 : colours_->depth();
  std::size_t defined = 0;
  for (const Member& inner : members_of(*submodel.definition)) {
    define_colours(*submodel.definition, defined, inner.line_number);
    walk(inner, submodel, visit);
  }
  define_colours(*submodel.definition, defined, UINT32_MAX);
  if (colours_ != nullptr) colours_->leave(outer_colours);
}

}  // namespace llang::ldraw

#include "check/marked_model.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/bundle.hpp"
#include "ldraw/line.hpp"

namespace llang::check {
namespace {

using ldraw::Block;
using ldraw::Document;

constexpr ldraw::Colour red = 4;
constexpr ldraw::Colour pale = ldraw::white;

// A part, a triangle or a quadrilateral. Edges keep their colours.
bool is_surface(std::string_view line) {
  const std::string_view type = ldraw::take_word(line);
  return type == "1" || type == "3" || type == "4";
}

bool inherits_colour(std::string_view line) {
  return is_surface(line) && !ldraw::take_word(line).empty() && ldraw::take_word(line) == "16";
}

std::string in_colour(std::string_view line, ldraw::Colour colour) {
  const std::string_view type = ldraw::take_word(line);
  ldraw::take_word(line);
  return format("{} {} {}", type, colour, line);
}

class MarkedModelWriter {
 public:
  MarkedModelWriter(ldraw::Model& model, std::span<const FaultyLine> marks, const partmap::PartMap& map)
      : model_(model),
        marks_(marks.begin(), marks.end()),
        stand_in_(map.glyph(last_code_point).value().number + ".dat"),
        map_(map) {}

  std::string text() {
    for (const Block& block : model_.main().blocks) bundle_.reserve(&model_, block.name, &block);
    for (const Block& block : model_.main().blocks) copy_of(block);
    for (const Block& block : model_.main().blocks) follow(block);
    std::string all;
    std::string last;
    bool has_textures = false;
    for (const Block* const block : order_) {
      last = lines(*block);
      const std::string data = bundle_.take_data();
      has_textures |= !data.empty();
      all += format("0 FILE {}\n{}{}0 NOFILE\n", copy_of(*block).name, last, data);
    }
    const std::string others = bundle_.text();
    return order_.size() == 1 && !has_textures && others.empty() ? last : all + others;
  }

 private:
  enum class Visit : std::uint8_t { NotYet, Open, Done };

  struct Copy {
    std::string name;
    Visit visit = Visit::NotYet;
    bool stands_in_model = false;  // not only within embedded parts
  };

  Copy& copy_of(const Block& block) {
    const auto [entry, is_new] = copies_.try_emplace(&block);
    if (is_new) {
      entry->second.name = bundle_.name_only(block);
      order_.push_back(&block);
    }
    return entry->second;
  }

  // As in a program: a block with geometry is one part, unless there is a token in it.
  bool is_part(const Block& block) {
    if (&block == model_.main().blocks.data()) return false;
    if (block.declared_part || !block.has_geometry) return block.declared_part;
    const auto [entry, is_new] = is_part_.try_emplace(&block);
    if (is_new) entry->second = !holds_token(block);
    return entry->second;
  }

  bool holds_token(const Block& block) {
    std::set<const Block*> seen{&block};
    for (std::vector<const Block*> waiting{&block}; !waiting.empty();) {
      const Block& next = *waiting.back();
      waiting.pop_back();
      for (const ldraw::PartLine& part : next.parts()) {
        if (part.name == ldraw::PartLine::malformed) continue;
        const Block* const inner = model_.resolve(*next.document, part.name).block;
        if (inner == nullptr || inner->declared_part) {
          const std::string& name = next.document->names[part.name];
          if (map_.is_core_token(name) && !ldraw::is_piece_of_shape(next, name)) return true;
        } else if (seen.insert(inner).second) {
          waiting.push_back(inner);
        }
      }
    }
    return false;
  }

  // Meets every block that this one uses, and notes the lines that close a circle. Depth first, with its own stack.
  void follow(const Block& root) {
    std::vector<std::pair<const Block*, std::size_t>> path;
    const auto enter = [&](const Block& block) {
      if (copy_of(block).visit != Visit::NotYet) return;
      copy_of(block).visit = Visit::Open;
      path.emplace_back(&block, 0);
    };
    for (enter(root); !path.empty();) {
      const Block& block = *path.back().first;
      if (path.back().second == block.parts().size()) {
        copy_of(block).visit = Visit::Done;
        path.pop_back();
        continue;
      }
      const ldraw::PartLine& part = block.parts()[path.back().second++];
      if (part.name == ldraw::PartLine::malformed) continue;
      const Block* const inner = model_.resolve(*block.document, part.name).block;
      if (inner == nullptr) continue;
      copy_of(*inner).stands_in_model |= !is_part(block);
      if (copy_of(*inner).visit == Visit::Open) circles_.insert(&part);
      enter(*inner);
    }
  }

  std::string lines(const Block& block) {
    const Document& document = *block.document;
    const std::vector<std::string_view> all = lines_of(block.text);
    // An embedded part keeps its print, unless it has no surface at all that would show its colour.
    const bool keeps_colours =
        is_part(block) && (!copy_of(block).stands_in_model || std::ranges::any_of(all, inherits_colour));
    // Within a submodel all inherits, so that a marked submodel is red throughout.
    const ldraw::Colour unmarked = &block == order_.front() ? pale : ldraw::inherited_colour;
    std::span<const ldraw::PartLine> parts = block.parts();
    std::string text;
    for (const std::string_view whole : all) {
      const ldraw::PartLine* part = nullptr;
      if (!parts.empty() && document.line_text(parts.front().line).data() == whole.data()) {
        part = parts.data();
        parts = parts.subspan(1);
      }
      const bool is_marked = part != nullptr && marks_.contains({display_name(document.path), part->line.number});
      std::string line = rewritten(whole, document, part, is_marked);
      if (is_surface(line) && (is_marked || !keeps_colours)) line = in_colour(line, is_marked ? red : unmarked);
      ldraw::append_copied_line(text, std::move(line));
    }
    return text;
  }

  // The line as the new file needs it, but for its colour.
  std::string rewritten(std::string_view line, const Document& document, const ldraw::PartLine* part, bool is_marked) {
    if (const auto name = ldraw::part_name(line)) {
      const std::string start(line.substr(0, line.size() - name->size()));
      if (part == nullptr) return bundle_.renamed(model_, document, line);
      const ldraw::Target& target = model_.resolve(document, part->name);
      if (circles_.contains(part) || (target.problem && is_marked)) return start + stand_in_;
      return target.block == nullptr ? std::string(line) : start + copy_of(*target.block).name;
    }
    if (is_marked) {
      std::string brick;
      ldraw::append_part_line(brick, red, {}, stand_in_);
      return std::string(trimmed(brick));
    }
    std::string_view rest = line;
    const std::string_view type = ldraw::take_word(rest);
    // Another file's mappings would now speak for the whole.
    const bool is_foreign = &document != &model_.main() && equals_ignoring_ascii_case(ldraw::take_word(rest), "!LLANG");
    const bool is_readable = type.size() == 1 && std::string_view("02345").find(type[0]) != std::string_view::npos;
    return is_readable && !is_foreign ? bundle_.renamed(model_, document, line) : format("0 // {}", line);
  }

  ldraw::Model& model_;
  std::set<FaultyLine> marks_;
  std::string stand_in_;
  const partmap::PartMap& map_;
  ldraw::Bundle bundle_;
  std::unordered_map<const Block*, bool> is_part_;
  std::unordered_map<const Block*, Copy> copies_;
  std::vector<const Block*> order_;
  std::set<const ldraw::PartLine*> circles_;
};

}  // namespace

std::string marked_model(ldraw::Model& model, std::span<const FaultyLine> marks, const partmap::PartMap& map) {
  return MarkedModelWriter(model, marks, map).text();
}

}  // namespace llang::check

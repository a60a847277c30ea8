#include "ldraw/parts_list.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>
#include <utility>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "ldraw/list_commands.hpp"

namespace llang::ldraw {
namespace {

// Instructions show a part above its place, take it back with BUFEXCHG, and place it again within an ignored range, so
// that it is listed once. The line that was listed is gone from the finished model, so the second must count for it.
class TakenBack {
 public:
  void add(std::string_view shown, std::string_view listed) {
    if (!stored_.empty()) since_stored_.emplace_back(key_of(shown), listed);
  }
  void store(const std::string& buffer) { stored_[buffer] = since_stored_.size(); }
  void retrieve(const std::string& buffer) {
    const auto stored = stored_.find(buffer);
    for (; stored != stored_.end() && since_stored_.size() > stored->second; since_stored_.pop_back())
      taken_back_.insert(std::move(since_stored_.back()));
  }
  // The line that was listed for a part like this one; each is given once.
  std::optional<std::string> claim(std::string_view shown) {
    auto entry = taken_back_.extract(key_of(shown));
    return entry ? std::optional(std::move(entry.mapped())) : std::nullopt;
  }

 private:
  static std::string key_of(std::string_view line) {
    return format("{} {}", part_pose(line).value_or(Pose{}).colour, name_key(part_name(line).value_or("")));
  }

  std::map<std::string, std::size_t> stored_;
  std::vector<std::pair<std::string, std::string>> since_stored_;
  std::multimap<std::string, std::string> taken_back_;
};

// What the rewriting of a document's blocks has to add to the new document.
struct ListNotes {
  std::unordered_set<std::uint32_t> ignored_lines;
  Diagnostics warnings;
};

class BlockLister {
 public:
  BlockLister(Model& model, const Block& block, ListNotes& notes)
      : model_(model), block_(block), notes_(notes), number_(block.line) {}

  std::string rewrite() {
    for (std::string_view rest = block_.text; !rest.empty(); text_ += '\n') {
      ++number_;
      const std::string_view line = trimmed(take_line(rest));
      if (line.starts_with('0')) {
        read_command(line);
      } else if (!line.empty()) {
        read_shown(line);
      }
    }
    if (stand_in_) warn_of_open_range(stand_in_->line);
    end_stand_in();
    for (const auto& [range, line] : ignoring_) warn_of_open_range(line);
    return std::move(text_);
  }

 private:
  using Kind = ListCommand::Kind;

  // The one part for a range. Its line is written at the range's end, since its colour may be that of what follows.
  struct StandIn {
    ListCommand command;
    std::uint32_t line = 0;
    std::size_t offset = 0;  // in text_
    std::string_view first_shown;
  };

  void read_command(std::string_view line) {
    ListCommand command = read_list_command(line);
    switch (command.kind) {
      case Kind::Store: taken_back_.store(command.range); break;
      case Kind::Retrieve: taken_back_.retrieve(command.range); break;
      case Kind::Ignore: ignoring_.try_emplace(command.range, number_); break;
      case Kind::End:
        if (stand_in_ && stand_in_->command.range == command.range) end_stand_in();
        ignoring_.erase(command.range);
        break;
      case Kind::Segments:
        if (stand_in_ && stand_in_->command.kind == Kind::Links) stand_in_.reset();
        break;
      case Kind::Generator: generator_ = std::move(command); break;
      case Kind::Generated: return begin_stand_in(std::exchange(generator_, {}));
      case Kind::Substitute: return begin_substitute(std::move(command));
      case Kind::Flexible:
      case Kind::Links: return begin_stand_in(std::move(command));
      case Kind::None:
        // These speak of the next part line, which is taken out.
        if (stand_in_ && (line.starts_with("0 !LEOCAD") || line.starts_with("0 !TEXMAP") || line.starts_with("0 !:")))
          return;
    }
    text_ += line;
  }

  void read_shown(std::string_view line) {
    const bool is_part = line.starts_with('1');
    if (stand_in_) {
      if (is_part && stand_in_->first_shown.empty()) stand_in_->first_shown = line;
    } else if (is_part) {
      text_ += listed(line, line, number_);
    } else if (ignoring_.empty()) {
      text_ += line;
    }
  }

  std::string listed(std::string_view shown, std::string_view line, std::uint32_t number) {
    const std::optional<std::string> earlier = ignoring_.empty() ? std::nullopt : taken_back_.claim(shown);
    if (!ignoring_.empty() && !earlier) {
      notes_.ignored_lines.insert(number);
    } else {
      taken_back_.add(shown, earlier ? std::string_view(*earlier) : line);
    }
    return earlier.value_or(std::string(line));
  }

  void begin_substitute(ListCommand command) {
    const bool has_ending = command.part.find('.') != std::string::npos;
    if (!has_ending && !command.part.empty() && block_.document->find_block(command.part) == nullptr)
      command.part += ".dat";
    // A submodel may name itself, to be pictured as one thing. It still takes its parts.
    if (!command.part.empty() && name_key(command.part) == name_key(block_.name)) return;
    if (is_part_file(command.part) ||
        (!command.part.empty() && (block_.document->find_block(command.part) != nullptr ||
                                   model_.search_folders(*block_.document, command.part))))
      return begin_stand_in(std::move(command));
    warn(
        format("cannot find the substitute \"{}\", so the parts that it stands for are listed", abridged(command.part)),
        "name a part or a submodel after SUB", number_);
  }

  void begin_stand_in(ListCommand command) {
    if (command.part.empty()) return;
    // A second beginning without an end between them must not swallow the second part.
    if (stand_in_ && stand_in_->command.range == command.range) end_stand_in();
    if (!stand_in_) stand_in_ = {std::move(command), number_, text_.size()};
  }

  void end_stand_in() {
    if (!stand_in_) return;
    const auto& [command, number, offset, first_shown] = *stand_in_;
    std::string line;
    append_part_line(line, command.colour.value_or(part_pose(first_shown).value_or(Pose{}).colour), {}, command.part);
    line.pop_back();
    text_.insert(offset, listed(first_shown, line, number));
    stand_in_.reset();
  }

  void warn_of_open_range(std::uint32_t line) {
    warn("this range has no end, so no part after it in its model or submodel is listed", "add its END line", line);
  }

  void warn(std::string message, std::string help, std::uint32_t line) {
    if (notes_.warnings.size() == limits::messages) return;
    notes_.warnings.push_back(
        warning("parts-list", std::move(message), std::move(help), {display_name(block_.document->path), line}));
  }

  Model& model_;
  const Block& block_;
  ListNotes& notes_;
  std::uint32_t number_;  // of the line that is being read
  std::string text_;
  std::map<std::string, std::uint32_t> ignoring_;  // the line that each open range began on
  std::optional<StandIn> stand_in_;
  ListCommand generator_;
  TakenBack taken_back_;
};

}  // namespace

std::shared_ptr<Model> as_parts_list(Model& model) {
  return model.rewritten([&model](const Document& document) {
    ListNotes notes;
    std::unique_ptr<Document> listed =
        rewritten(document, [&](const Block& block) { return BlockLister(model, block, notes).rewrite(); });
    for (const PartLine& part : listed->parts) {
      if (notes.ignored_lines.contains(part.line.number)) listed->modifiers[part.line.offset].is_ignored = true;
    }
    listed->warnings.insert(listed->warnings.end(), notes.warnings.begin(), notes.warnings.end());
    return listed;
  });
}

}  // namespace llang::ldraw

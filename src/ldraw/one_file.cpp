#include "ldraw/one_file.hpp"

#include <algorithm>
#include <array>

#include "base/file_names.hpp"
#include "base/files.hpp"
#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/bundle.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

// The word after the 0; none in a line that draws.
std::string_view command_of(std::string_view line) { return take_word(line) == "0" ? take_word(line) : ""; }

bool draws(std::string_view line) {
  const std::string_view type = take_word(line);
  return !type.empty() && !type.starts_with('0');
}

// Such a line goes with its frame. A title, a colour and a TOKEN line hold for all frames.
bool belongs_to_frame(std::string_view line) {
  constexpr std::array commands{"STEP", "ROTSTEP", "BFC", "BUFEXCHG", "!LEOCAD", "!TEXMAP", "!:"};
  return draws(line) || std::ranges::find(commands, command_of(line)) != commands.end();
}

void keep_frame(std::vector<std::string_view>& lines, std::uint64_t wanted, const Document& document) {
  const auto last_end = std::find_if(lines.rbegin(), lines.rend(), ends_frame);
  const bool has_open_frame = last_end == lines.rend() || std::any_of(lines.rbegin(), last_end, draws);
  const std::uint64_t frames =
      static_cast<std::uint64_t>(std::ranges::count_if(lines, ends_frame)) + (has_open_frame ? 1 : 0);
  if (wanted == UINT64_MAX) wanted = frames;
  if (wanted > frames) {
    throw Failure(ExitStatus::WrongCall,
                  error(format("there is no frame {}: this model has {}", wanted, counted(frames, "frame")), {},
                        {display_name(document.path)}));
  }
  std::uint64_t frame = 1;
  std::vector<std::string_view> kept;
  for (const std::string_view line : lines) {
    if (ends_frame(line)) {
      ++frame;
    } else if (frame == wanted || !belongs_to_frame(line)) {
      kept.push_back(line);
    }
  }
  lines = std::move(kept);
}

// A "0 !LLANG" line counts even outside every block. Such lines join the block above them, and those at the top of the
// file join the first, after its title.
std::vector<std::string_view> lines_with_strays(const Document& document, std::size_t index) {
  const auto start_of = [&](std::size_t block) {
    return block == document.blocks.size()
               ? document.text.size()
               : static_cast<std::size_t>(document.blocks[block].text.data() - document.text.data());
  };
  const auto strays = [&](std::size_t from, std::size_t to) {
    std::vector<std::string_view> found;
    auto remark = std::ranges::lower_bound(document.remarks, from, {}, &Line::offset);
    for (; remark != document.remarks.end() && remark->offset < to; ++remark) {
      const std::string_view line = document.line_text(*remark);
      if (equals_ignoring_ascii_case(command_of(line), "!LLANG")) found.push_back(line);
    }
    return found;
  };
  const std::string_view text = document.blocks[index].text;
  std::vector<std::string_view> lines = lines_of(text);
  const std::vector<std::string_view> above = strays(0, index == 0 ? start_of(0) : 0);
  const bool has_title = !lines.empty() && !belongs_to_frame(lines[0]) && !command_of(lines[0]).starts_with('!');
  lines.insert(lines.begin() + (has_title ? 1 : 0), above.begin(), above.end());
  std::ranges::copy(strays(start_of(index) + text.size(), start_of(index + 1)), std::back_inserter(lines));
  return lines;
}

}  // namespace

bool ends_frame(std::string_view line) {
  return take_word(line) == "0" && take_word(line) == "!LLANG" && take_word(line) == "FRAME";
}

std::string as_one_file(Model& model, std::optional<std::uint64_t> frame) {
  const Document& document = model.main();
  Bundle bundle;
  for (const Block& block : document.blocks) bundle.reserve(&model, block.name, &block);
  // A main model with no FILE line has the name of its file, which may be "-" or "ship.io".
  const auto has_file_line = [](const Block& block) { return block.line != 0; };
  std::vector<std::string> names;
  for (const Block& block : document.blocks)
    names.push_back(has_file_line(block) ? bundle.name_only(block) : bundle.claim("model.ldr"));
  std::string all;
  for (std::size_t index = 0; index < names.size(); ++index) {
    std::vector<std::string_view> lines = lines_with_strays(document, index);
    if (index == 0 && frame) keep_frame(lines, *frame, document);
    std::string text;
    for (const std::string_view line : lines) append_copied_line(text, bundle.renamed(model, document, line));
    const std::string data = bundle.take_data();
    if (names.size() == 1 && data.empty() && bundle.entries().empty() && !has_file_line(document.blocks[0]))
      return text;
    all += format("0 FILE {}\n{}{}0 NOFILE\n", names[index], text, data);
  }
  return all + bundle.text();
}

}  // namespace llang::ldraw

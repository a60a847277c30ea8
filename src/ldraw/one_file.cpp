#include "ldraw/one_file.hpp"

#include <algorithm>

#include "base/file_names.hpp"
#include "base/files.hpp"
#include "base/format.hpp"
#include "base/lines.hpp"
#include "ldraw/bundle.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

bool is_step_or_drawn(std::string_view line) { return !line.starts_with('0') || line == "0 STEP"; }

void keep_frame(std::vector<std::string_view>& lines, std::uint64_t wanted, const Document& document) {
  const auto last_end = std::find_if(lines.rbegin(), lines.rend(), ends_frame);
  const bool has_open_frame =
      last_end == lines.rend() ||
      std::any_of(lines.rbegin(), last_end, [](std::string_view line) { return !line.starts_with('0'); });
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
    } else if (frame == wanted || !is_step_or_drawn(line)) {
      kept.push_back(line);
    }
  }
  lines = std::move(kept);
}

}  // namespace

bool ends_frame(std::string_view line) {
  return take_word(line) == "0" && take_word(line) == "!LLANG" && take_word(line) == "FRAME";
}

std::string as_one_file(Model& model, std::optional<std::uint64_t> frame) {
  const Document& document = model.main();
  Bundle bundle;
  for (const Block& block : document.blocks) bundle.reserve(&model, block.name, &block);
  std::vector<std::string> names;
  for (const Block& block : document.blocks)
    names.push_back(block.name.empty() ? bundle.claim("model.ldr") : bundle.name_only(block));
  std::string all;
  for (std::size_t index = 0; index < names.size(); ++index) {
    std::vector<std::string_view> lines = lines_of(document.blocks[index].text);
    if (index == 0 && frame) keep_frame(lines, *frame, document);
    std::string text;
    for (const std::string_view line : lines) append_copied_line(text, bundle.renamed(model, document, line));
    const std::string data = bundle.take_data();
    if (names.size() == 1 && data.empty() && bundle.entries().empty() && document.blocks[0].name.empty()) return text;
    all += format("0 FILE {}\n{}{}0 NOFILE\n", names[index], text, data);
  }
  return all + bundle.text();
}

}  // namespace llang::ldraw

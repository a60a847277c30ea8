#include "inventory/warnings.hpp"

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "parts/colour_advice.hpp"

namespace llang::inventory {
namespace {

// A picture in direct colours has thousands of them, so those of one part share a line.
std::vector<Remark> with_direct_colours_together(const std::vector<Remark>& remarks) {
  std::vector<Remark> lines;
  std::map<std::pair<std::string, std::string>, std::pair<std::size_t, std::uint64_t>> lines_and_colours;
  for (const Remark& remark : remarks) {
    if (remark.lot.colour < ldraw::first_direct_colour) {
      lines.push_back(remark);
      continue;
    }
    auto& [line, colours] =
        lines_and_colours.try_emplace({remark.lot.number, remark.text}, lines.size(), 0).first->second;
    if (++colours == 1) {
      lines.push_back(remark);
    } else {
      lines[line].lot.quantity += remark.lot.quantity;
      lines[line].lot.colour_name = counted(colours, "direct colour");
    }
  }
  return lines;
}

std::string parts_in_lots(const std::vector<Remark>& remarks) {
  std::uint64_t parts = 0;
  for (const Remark& remark : remarks) parts += remark.lot.quantity;
  return format("{} in {}", counted(parts, "part"), counted(remarks.size(), "lot"));
}

}  // namespace

Diagnostics warning_of_left_out(const std::vector<Remark>& left_out, const Place& model) {
  if (left_out.empty()) return {};
  std::vector<Remark> lines = with_direct_colours_together(left_out);
  for (auto& [lot, text] : lines) {
    lot.number = abridged(lot.number);
    if (!lot.title.empty() && lot.title != lot.number) text += format(": {}", abridged(lot.title));
  }
  const auto is_direct = [](const Remark& remark) { return remark.lot.colour >= ldraw::first_direct_colour; };
  Diagnostic list = warning("cannot-order", "left out " + parts_in_lots(left_out),
                            std::ranges::any_of(left_out, is_direct)
                                ? "no shop sells a direct colour; in a program, nearest(colour) finds one that is sold"
                                : "if you need one of these, look for it in the shop by its title",
                            model);
  list.notes = aligned(lines);
  return {list};
}

Diagnostics warning_of_colours(const std::vector<Lot>& lots, const Place& model) {
  std::vector<Remark> doubtful;
  for (const Lot& lot : lots) {
    if (lot.availability == parts::Availability::NotJudged) continue;
    if (const auto advice = parts::advice_on_colour(lot.number, lot.colour))
      doubtful.push_back({lot, format("{}; {}", advice->doubt, advice->way_out)});
  }
  if (doubtful.empty()) return {};
  Diagnostic list =
      warning(std::string(parts::doubtful_colour_code), parts_in_lots(doubtful) + " may not be for sale in that colour",
              std::string(parts::old_colours_caveat), model);
  list.notes = aligned(doubtful);
  return {list};
}

}  // namespace llang::inventory

// The calls of the door that are about real parts.

#include "api/results.hpp"
#include "base/files.hpp"
#include "base/unicode.hpp"
#include "inspect/inspect.hpp"
#include "inventory/shops.hpp"
#include "inventory/warnings.hpp"
#include "ldraw/one_file.hpp"
#include "ldraw/parts_list.hpp"
#include "llang/interpreter.hpp"
#include "parts/part_search.hpp"

namespace llang {
namespace {

Diagnostics warnings_of_frames(const ldraw::Document& document) {
  for (const ldraw::Line remark : document.remarks) {
    if (!ldraw::ends_frame(document.line_text(remark))) continue;
    return {warning("frames", "this is an animation, and the parts of all its frames are taken together",
                    "run the program again for one frame alone", {display_name(document.path), remark.number})};
  }
  return {};
}

}  // namespace

parts::Catalogue Interpreter::catalogue() {
  return parts::Catalogue([this] { return library(); }, options_.is_library_partial);
}

Inspection Interpreter::inspect(const ModelHandle& model, const InspectOptions& options) {
  Inspection inspection;
  perform([&] {
    parts::Catalogue parts = catalogue();
    inspection = inspect::inspect(*model, parts, *host_, options);
  });
  for (Diagnostic& frames : warnings_of_frames(model->main()))
    inspection.findings.insert(inspection.findings.begin(), {std::move(frames), {}});
  if (inspection.parts == 0) inspection.findings.push_back({api::no_parts({display_name(model->main().path)}), {}});
  if (options.is_strict && !inspection.findings.empty()) inspection.status = ExitStatus::WrongProgram;
  inspection.marked_model = [this, model, mark = std::move(inspection.marked_model)] {
    std::string marked;
    perform([&] { marked = mark(); });
    return marked;
  };
  return inspection;
}

void Interpreter::inventory(const ModelHandle& model, InventoryFormat form, std::uint64_t max_parts) {
  perform([&] {
    const parts::Catalogue known = catalogue();
    const ModelHandle listed = ldraw::as_parts_list(*model);
    const inventory::Lots counted = inventory::count_lots(*listed, known, max_parts);
    const std::vector<inventory::Lot> lots = inventory::merged(counted.listed, known);
    inventory::Order list;
    switch (form) {
      case InventoryFormat::Text: list.text = inventory::lots_as_text(lots); break;
      case InventoryFormat::Json: list.text = inventory::lots_as_json(lots); break;
      case InventoryFormat::BrickLink:
        list = inventory::order_from(parts::Shop::BrickLink, counted.listed, known, *map_);
        break;
      case InventoryFormat::Rebrickable:
        list = inventory::order_from(parts::Shop::Rebrickable, counted.listed, known, *map_);
        break;
    }
    for (const inventory::Lot& lot : counted.ignored)
      list.left_out.push_back({lot, "the model tells LPub to ignore it"});

    const Place file{display_name(model->main().path)};
    warn(listed->warnings());
    warn(warnings_of_frames(model->main()));
    if (lots.empty()) warn({api::no_parts(file)});
    warn(inventory::warning_of_colours(lots, file));
    warn(inventory::warning_of_left_out(list.left_out, file));
    host_->write(list.text);
  });
}

std::string Interpreter::parts_titled(const std::string& words) {
  // A letter, or a word such as "or", is in too many titles to be of use.
  constexpr std::size_t shortest_search = 3;
  if (words.size() < shortest_search) return {};
  const parts::Catalogue parts = catalogue();
  std::vector<parts::FoundPart> found;
  const std::string number = partmap::plain_number(words);
  if (std::string title = parts.title({number + ".dat"}); !title.empty()) found.push_back({number, std::move(title)});
  if (!found.empty()) return parts::found_parts_table(found);
  found = parts::search_titles(words, library());
  if (!found.empty() && !parts::has_size(words) && (library() == nullptr || library()->is_declared_subset()))
    host_->note("note: only common parts were searched; a complete parts library has many more");
  return found.empty() ? "" : parts::found_parts_table(found);
}

}  // namespace llang

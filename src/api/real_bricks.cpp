// The calls of the door that are about real parts.

#include "base/files.hpp"
#include "base/unicode.hpp"
#include "bricks/part_search.hpp"
#include "inspect/inspect.hpp"
#include "inventory/shops.hpp"
#include "llang/interpreter.hpp"

namespace llang {
namespace {

Diagnostics warnings_of_frames(const ldraw::Document& document) {
  for (const ldraw::Line remark : document.remarks) {
    if (trimmed(document.line_text(remark)) != "0 !LLANG FRAME") continue;
    return {warning("frames", "this is an animation, and the parts of all its frames are taken together",
                    "run the program again for one frame alone", {display_name(document.path), remark.number})};
  }
  return {};
}

}  // namespace

bricks::Catalogue Interpreter::catalogue() {
  return bricks::Catalogue([this] { return library(); }, options_.is_library_partial);
}

Inspection Interpreter::inspect(const ModelHandle& model, std::uint64_t max_parts) {
  Inspection inspection;
  perform([&] {
    bricks::Catalogue parts = catalogue();
    inspection = inspect::inspect(*model, parts, max_parts);
  });
  for (Diagnostic& frames : warnings_of_frames(model->main()))
    inspection.findings.insert(inspection.findings.begin(), {std::move(frames), {}});
  inspection.marked_model = [this, model, mark = std::move(inspection.marked_model)] {
    std::string marked;
    perform([&] { marked = mark(); });
    return marked;
  };
  return inspection;
}

void Interpreter::inventory(const ModelHandle& model, InventoryFormat form, std::uint64_t max_parts) {
  perform([&] {
    const bricks::Catalogue parts = catalogue();
    const std::vector<inventory::Lot> lots = inventory::count_lots(*model, parts, max_parts);
    warn(model->warnings());
    warn(warnings_of_frames(model->main()));
    const auto order_from = [&](inventory::Shop shop) {
      inventory::Order order = inventory::order_from(shop, lots, parts, *map_);
      warn(std::move(order.warnings));
      host_->write(order.text);
    };
    switch (form) {
      case InventoryFormat::Text: return host_->write(inventory::lots_as_text(lots));
      case InventoryFormat::Json: return host_->write(inventory::lots_as_json(lots));
      case InventoryFormat::BrickLink: return order_from(inventory::Shop::BrickLink);
      case InventoryFormat::Rebrickable: return order_from(inventory::Shop::Rebrickable);
    }
  });
}

std::string Interpreter::parts_titled(const std::string& words, bool has_tokens) {
  // A letter, or a word such as "or", is in too many titles to be of use.
  constexpr std::size_t shortest_search = 3;
  if (words.size() < shortest_search) return {};
  const bricks::Catalogue parts = catalogue();
  std::vector<bricks::FoundPart> found;
  const std::string number = partmap::plain_number(words);
  if (std::string title = parts.title({number + ".dat"}); !title.empty()) found.push_back({number, std::move(title)});
  // Reading every title of a library takes a second or so.
  if (found.empty()) found = bricks::search_titles(words, has_tokens ? nullptr : library());
  return found.empty() ? "" : bricks::found_parts_table(found);
}

}  // namespace llang

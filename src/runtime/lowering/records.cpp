// A map that is written out with fixed keys is a record; see values/maps.hpp. Its keys are hashed once, into a model
// that all records with those keys share.

#include "base/limits.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/fast_paths.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/values/lists.hpp"

namespace llang::runtime {
namespace {

// Past this a map is a table of data, which is seldom made twice.
constexpr std::size_t most_fields = 64;

// The general way, which may find that a value is not as deep as it says, or else fails.
[[gnu::cold]] Value assigned_one_by_one(const Map& record) {
  Value map = new_map();
  for (const Map::Entry entry : record) assign_item(map, {&entry.kept_key, 1}, entry.value);
  return map;
}

Value filled_record(const Map& model, Operands fields, Position at) {
  cursor.at = at;
  Value record(Kind::Map, new Map(&model));
  List& made = record.sole_list();
  made.items.reserve(fields.size());
  for (const Operand& field : fields) {
    const Value& item = made.items.push_back(field.get());
    if (item.is_container()) made.nesting = std::max(made.nesting, item.list().nesting + 1);
  }
  cursor.at = at;
  if (made.nesting > limits::nesting) record = assigned_one_by_one(as_map(record));
  return record;
}

}  // namespace

// Null unless the keys are distinct texts.
const Map* Lowering::record_model(std::span<const Expression> arguments) {
  if (arguments.empty() || arguments.size() > 2 * most_fields) return nullptr;
  std::vector<const Value*> keys;
  for (std::size_t at = 0; at < arguments.size(); at += 2) {
    if (arguments[at].kind != Expression::Kind::Text) return nullptr;
    keys.push_back(slot_of(arguments[at]));
    if (!fast::plain_fingerprint(*keys.back())) return nullptr;
  }
  if (const auto known = records_.find(keys); known != records_.end()) return known->second;
  const std::size_t layout = static_cast<std::size_t>(Layout::FirstRecord) + records_.size();
  if (layout > UINT16_MAX) return nullptr;
  Value model = new_map();
  for (const Value* const key : keys) own_map(model).place(*key);
  if (as_map(model).size() != keys.size()) return nullptr;
  model.sole_list().layout = static_cast<Layout>(layout);
  return records_[keys] = &as_map(*constant(std::move(model)));
}

const Node* Lowering::record(const Expression& call) {
  const Map* const model = specialises() ? record_model(call.operands) : nullptr;
  if (model == nullptr) return nullptr;
  const std::span<Operand> fields = arena_.make_array<Operand>(model->size());
  for (std::size_t at = 0; at < fields.size(); ++at) fields[at] = value(call.operands[2 * at + 1]);
  return make_value(arena_, [model, fields, at = call.at] { return filled_record(*model, fields, at); });
}

}  // namespace llang::runtime

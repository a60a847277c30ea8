#include "base/files.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "cli/commands/commands.hpp"
#include "cli/context.hpp"

namespace llang::cli {
namespace {

ModelHandle load_operand(Context& context) {
  const Options& options = context.options;
  if (to_lower(options.operand).ends_with(".l")) {
    refuse_call(format("{} needs a model, and {} is a program", options.command->label(), options.operand),
                format("run it first: lrun {} | {} -", options.operand, options.command->label()));
  }
  return context.load_model(options.operand);
}

Inspection inspect_operand(Context& context) {
  const ModelHandle model = load_operand(context);
  const platform::Activity inspecting(
      context.messages.interrupted("inspecting " + display_name(context.options.operand)), &context.requests);
  InspectOptions options = context.options.inspect;
  options.max_parts = context.options.run.max_parts;
  Inspection inspection = context.interpreter().inspect(model, options);
  context.messages.clear_progress();
  return inspection;
}

}  // namespace

ExitStatus inspect_command(Context& context) {
  const Options& options = context.options;
  const Inspection inspection = inspect_operand(context);
  context.output.protect_files_read();
  if (options.format != Format::Json) {
    for (const Finding& finding : inspection.findings) context.messages.report(finding.diagnostic);
  }
  const std::string report = options.format == Format::Json ? as_json(inspection) : as_text(inspection);
  const bool is_model_named = options.output_ends_with(".ldr") || options.output_ends_with(".mpd");
  if (options.format ? options.format != Format::Ldraw && !is_model_named : !context.wants_model()) {
    context.write(report);
    return inspection.status;
  }
  // The report must stay out of the model.
  const bool is_model_on_stdout = options.output ? *options.output == "-" : !options.view;
  if (is_model_on_stdout) {
    context.messages.note(trimmed(report));
  } else {
    OutputFile("-", context.disk).write(report);
  }
  context.write(inspection.marked_model());
  return inspection.status;
}

ExitStatus inventory_command(Context& context) {
  const Options& options = context.options;
  const InventoryFormat by_name = options.format == Format::Json     ? InventoryFormat::Json
                                  : options.output_ends_with(".xml") ? InventoryFormat::BrickLink
                                  : options.output_ends_with(".csv") ? InventoryFormat::Rebrickable
                                                                     : InventoryFormat::Text;
  context.interpreter().inventory(load_operand(context), options.inventory_format.value_or(by_name),
                                  options.run.max_parts);
  return ExitStatus::Success;
}

}  // namespace llang::cli

#include "cli/commands/commands.hpp"

#include <array>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "cli/context.hpp"

namespace llang::cli {
namespace {

ExitStatus explain_command(Context& context) {
  context.interpreter().explain(context.load_program());
  return ExitStatus::Success;
}

ExitStatus build_command(Context& context) {
  context.interpreter().build(context.load_program(), context.options.operand, context.options.run.max_parts);
  return ExitStatus::Success;
}

ExitStatus disguise_command(Context& context) {
  const Options& options = context.options;
  const ProgramHandle program = context.load_program();
  const std::string path = options.disguise_as.value_or("");
  const ModelHandle model = context.load_model(path);
  context.interpreter().disguise(program, model, options.output.value_or(path), options.run.max_parts);
  return ExitStatus::Success;
}

ExitStatus show_command(Context& context) {
  const Options& options = context.options;
  if (to_lower(options.operand).ends_with(".l")) {
    refuse_call(format("lrun show needs a model, and {} is a program in the text form", options.operand),
                "leave out show to see what it prints, or put build in its place to see it as bricks");
  }
  context.interpreter().show(context.load_model(options.operand), options.run.frame, options.run.max_parts);
  context.output.protect_files_read();
  return ExitStatus::Success;
}

ExitStatus parts_command(Context& context) {
  context.interpreter().list_tokens(context.options.operand, context.wants_model());
  return ExitStatus::Success;
}

constexpr std::string_view common_flags = "output partmap library color help version";
// Whatever gives a model can view it, and draw it.
constexpr std::string_view drawing_flags = "size camera paper max-pages";

constexpr std::array command_table{
    Command{"", Command::Operand::FileAndArguments, "[OPTION...] PROGRAM [ARGUMENT...]",
            "run a program, and write the model it prints",
            "format arguments set frame input include vars trace watch view seed max-steps max-parts max-memory",
            run_command},
    Command{"check", Command::Operand::File, "PROGRAM", "look for mistakes, and run nothing",
            "format include watch view max-parts", check_command},
    Command{"explain", Command::Operand::File, "PROGRAM", "read the bricks aloud, in the text form", "include watch",
            explain_command},
    Command{"build", Command::Operand::File, "SOURCE.l [-o PROGRAM.ldr]", "lay a program out as bricks",
            "include watch view max-parts", build_command},
    Command{"disguise", Command::Operand::File, "PROGRAM --as MODEL [-o FILE]",
            "hide a program in another model's bricks", "include as watch view max-parts", disguise_command},
    Command{"show", Command::Operand::Model, "MODEL [-o FILE]", "draw, view or convert a model, and run nothing",
            "frame include watch view max-parts", show_command, true},
    Command{"inspect", Command::Operand::Model, "MODEL", "say whether it can be built of real bricks",
            "format include strict strength watch view max-parts", inspect_command, true},
    Command{"inventory", Command::Operand::Model, "MODEL", "list its parts, to read or to order",
            "format include watch max-parts", inventory_command, true},
    Command{"parts", Command::Operand::OptionalWord, "[WORD]", "list the tokens, or search them and real parts", "view",
            parts_command},
};

}  // namespace

bool Command::takes(std::string_view flag) const {
  const auto is_among = [](std::string_view word, std::string_view names) {
    return format(" {} ", names).find(format(" {} ", word)) != std::string::npos;
  };
  return is_among(flag, common_flags) || is_among(is_among(flag, drawing_flags) ? "view" : flag, flags);
}

std::string Command::label() const { return name.empty() ? "a run" : format("lrun {}", name); }

std::span<const Command> commands() { return command_table; }

}  // namespace llang::cli

#include "cli/arguments/help.hpp"

#include <vector>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "cli/arguments/flags.hpp"
#include "cli/commands/commands.hpp"

namespace llang::cli {

std::string help_text() {
  std::string text = "lrun runs L programs: LEGO models that print LEGO models.\n\nUsage:\n";
  for (const Command& command : commands()) {
    const std::string call = format("lrun {}{}{}", command.name, command.name.empty() ? "" : " ", command.usage);
    text += format("  {:44}{}\n", call, command.does);
  }
  text += "\nA program is an LDraw file, a Studio save (.io) or text (.l); - reads it from a pipe.\n\nOptions:\n";
  for (const Flag& flag : flags()) {
    const std::string letter = flag.letter == 0 ? "" : format("-{},", flag.letter);
    text += format("  {:23}{}\n", format("{:3} --{} {}", letter, flag.name, flag.value), flag.does);
  }
  return text + R"(
Examples:
  lrun hello.ldr > out.ldr                    run, and keep the model
  lrun greet.ldr ada --format text            pass an argument, and read the result
  lrun tower.io -o out.ldr --watch --view     see the result change with every save
  lrun repaint.l 4 -i ship.mpd -o red.png     transform a model, and draw it
  lrun show ship.io -o ship.pdf               building instructions for any model
  lrun inventory ship.mpd -o wanted.xml       a wanted list for BrickLink
  lrun parts -o palette.ldr                   every token, to copy from in an editor

Exit status: 0 success, 1 the program is wrong, 2 the call or a file is, 130 interrupted.
)";
}

std::string suggest_command(const std::string& word) {
  if (word == "run") return "running needs no command: lrun PROGRAM";
  if (word == "help" || word == "version") return format("did you mean lrun --{}?", word);
  std::vector<std::string> names;
  for (const Command& command : commands().subspan(1)) names.emplace_back(command.name);
  const auto likely = closest_spelling(word, names);
  return likely ? format("did you mean lrun {}?", *likely) : "";
}

}  // namespace llang::cli

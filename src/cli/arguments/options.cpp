#include "cli/arguments/options.hpp"

#include <algorithm>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "cli/arguments/flags.hpp"
#include "cli/commands/commands.hpp"
#include "cli/output/output_kind.hpp"
#include "platform/paths.hpp"

namespace llang::cli {
namespace {

namespace po = boost::program_options;

po::options_description describe_flags() {
  po::options_description description;
  for (const Flag& flag : flags()) {
    const std::string names = flag.letter == 0 ? std::string(flag.name) : format("{},{}", flag.name, flag.letter);
    if (flag.value.empty()) {
      description.add_options()(names.c_str(), "");
    } else {
      description.add_options()(names.c_str(), po::value<std::string>());
    }
  }
  return description;
}

// Boost would take a negative number for an option, refuse an empty list of arguments, and read --=x as x.
std::vector<po::option> take_odd_word(std::vector<std::string>& words) {
  const std::string word = words.front();
  if (word.starts_with("--=")) throw po::unknown_option(word);
  if (word == "--arguments=") {
    words.erase(words.begin());
    return {po::option("arguments", {""})};
  }
  if (word.size() < 2 || word[0] != '-' || (word[1] != '.' && (word[1] < '0' || word[1] > '9'))) return {};
  words.erase(words.begin());
  return {po::option("", {word})};
}

std::vector<po::option> split_words(std::span<const std::string> words) {
  try {
    const po::options_description description = describe_flags();
    return po::command_line_parser({words.begin(), words.end()})
        .options(description)
        .style(po::command_line_style::unix_style & ~po::command_line_style::allow_guessing)
        .extra_style_parser(take_odd_word)
        .run()
        .options;
  } catch (const po::unknown_option& unknown) {
    std::vector<std::string> names;
    for (const Flag& flag : flags()) names.push_back(format("--{}", flag.name));
    const std::string name = unknown.get_option_name();
    const auto likely = closest_spelling(name, names);
    refuse_call(format("there is no option {}", abridged(name)),
                likely ? format("did you mean {}?", *likely)
                       : "lrun --help lists the options; put -- before arguments that start with a dash");
  } catch (const po::error& wrong) {
    refuse_call(wrong.what());
  }
}

void apply(const po::option& option, Options& options) {
  const GivenFlag given{option.string_key, option.value.empty() ? "" : option.value[0]};
  if (given.name != "arguments" && option.original_tokens.size() == 2 && given.value.starts_with("--")) {
    refuse_call(format("--{} needs a value, but is followed by {}", given.name, abridged(given.value)));
  }
  std::ranges::find(flags(), given.name, &Flag::name)->apply(given, options);
}

void take_operands(std::span<const std::string> operands, Options& options) {
  options.command = &commands().front();
  for (const Command& command : commands().subspan(1)) {
    if (operands.empty() || operands[0] != command.name) continue;
    if (command.yields_to_file && platform::identity_of(operands[0])) break;
    options.command = &command;
    operands = operands.subspan(1);
    break;
  }
  const Command::Operand wanted = options.command->operand;
  if (operands.empty() && wanted == Command::Operand::Model) {
    refuse_call("no model was named", format("try {} MODEL.ldr, or - for a pipe", options.command->label()));
  }
  if (operands.empty() && wanted != Command::Operand::OptionalWord) {
    refuse_call("no program was named", "try lrun PROGRAM.ldr, or lrun --help");
  }
  if (operands.size() > 1 && wanted != Command::Operand::FileAndArguments) {
    refuse_call(format("{} has no use for \"{}\"", options.command->label(), abridged(operands[1])));
  }
  if (operands.empty()) return;
  options.operand = operands[0];
  options.run.arguments.assign(operands.begin() + 1, operands.end());
}

void unify_paths(Options& options) {
  const auto unify = [](std::string& path) { path = platform::with_slashes(std::move(path)); };
  if (options.command->operand != Command::Operand::OptionalWord) unify(options.operand);
  std::ranges::for_each(options.load.part_maps, unify);
  std::ranges::for_each(options.load.include_folders, unify);
  for (std::optional<std::string>* const path :
       {&options.output, &options.input, &options.disguise_as, &options.library}) {
    if (*path) unify(**path);
  }
}

void refuse_contradictions(const Options& options) {
  if (options.command->takes("as") && !options.disguise_as) {
    refuse_call("disguise needs a model", "name one with --as MODEL");
  }
  if (std::ranges::count(options.named_files(), "-") > 1) {
    refuse_call("standard input can stand for only one file", "name the others by their paths");
  }
  if (std::ranges::count(options.named_files(), "") > 0 || (options.output && options.output->empty())) {
    refuse_call("the name of a file is empty", "name a file, or - for a standard stream");
  }
}

}  // namespace

void refuse_call(std::string message, std::string help) {
  throw Failure(ExitStatus::WrongCall, error(std::move(message), std::move(help)));
}

Options parse_options(std::span<const std::string> words) {
  const std::vector<po::option> parsed = split_words(words);
  Options options;
  std::vector<std::string> operands;
  for (const po::option& option : parsed) {
    if (option.string_key.empty()) operands.push_back(option.value[0]);
    if (option.string_key != "help" && option.string_key != "version") continue;
    // These two are answered whatever else is wrong.
    for (const po::option& other : parsed) {
      if (&other == &option || other.string_key == "verbose" || other.string_key == "library") apply(other, options);
    }
    return options;
  }
  take_operands(operands, options);
  for (const po::option& option : parsed) {
    if (option.string_key.empty()) continue;
    if (!options.command->takes(option.string_key)) {
      refuse_call(format("--{} is no option of {}", option.string_key, options.command->label()));
    }
    if (option.string_key == "arguments" && operands.size() > 1) {
      refuse_call("the arguments are given twice", "use --arguments or words after the program, not both");
    }
    apply(option, options);
  }
  unify_paths(options);
  refuse_contradictions(options);
  match_format_to_output(options);
  for (const po::option& option : parsed) refuse_if_output_ignores(option.string_key, options);
  return options;
}

bool Options::output_ends_with(std::string_view ending) const { return output && to_lower(*output).ends_with(ending); }

std::vector<std::string> Options::named_files() const {
  std::vector<std::string> paths = load.part_maps;
  if (command->operand != Command::Operand::OptionalWord) paths.push_back(operand);
  if (input) paths.push_back(*input);
  if (disguise_as) paths.push_back(*disguise_as);
  return paths;
}

}  // namespace llang::cli

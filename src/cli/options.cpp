#include "cli/options.hpp"

#include <algorithm>
#include <array>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <charconv>
#include <sstream>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"

namespace llang::cli {
namespace {

namespace po = boost::program_options;

constexpr std::array verb_names{"", "check", "explain", "build", "disguise", "parts"};

struct Flag {
  const char* names;       // long, and perhaps short
  const char* value;       // null for a switch
  std::string_view verbs;  // their initials, with r for a run
  const char* does;

  [[nodiscard]] std::string name() const {
    return {names, std::string_view(names).substr(0, std::string_view(names).find(',')).size()};
  }
};

constexpr std::string_view every_verb = "rcebdp";
constexpr std::array flags{
    Flag{"output,o", "FILE", every_verb, "put the result in FILE; name a .png to get a picture"},
    Flag{"format", "FORMAT", "rc", "ldr, text (the printed lines) or json (the parts)"},
    Flag{"arguments", "TEXT", "r", "all the arguments at once, split at spaces"},
    Flag{"input,i", "MODEL", "r", "the model in the mailbox; - is standard input"},
    Flag{"include,I", "DIR", "rcebd", "also look in DIR for submodels"},
    Flag{"partmap", "FILE", every_verb, "add or change tokens, from a JSON file"},
    Flag{"as", "MODEL", "d", "the model to disguise the program as"},
    Flag{"vars", nullptr, "r", "list what the heads hold at the end"},
    Flag{"trace", nullptr, "r", "follow the run step by step"},
    Flag{"watch", nullptr, "rcebd", "run again whenever a file is saved"},
    Flag{"view", nullptr, "rcbdp", "open the result in a viewer"},
    Flag{"seed", "N", "r", "make the die repeat its rolls"},
    Flag{"max-steps", "N", "r", "stop after that many steps (no limit)"},
    Flag{"max-parts", "N", "rcbd", "the most parts to read or print (10000000)"},
    Flag{"max-memory", "SIZE", "r", "the most memory for values, such as 500M (2G)"},
    Flag{"color", "WHEN", every_verb, "colour in messages: auto, always or never"},
    Flag{"help,h", nullptr, every_verb, "show this help"},
    Flag{"version", nullptr, every_verb, "show the version"},
};

[[noreturn]] void refuse(std::string message, std::string help = "lrun --help lists the commands and options") {
  throw Failure(ExitStatus::WrongCall, error(std::move(message), std::move(help)));
}

po::options_description describe_flags() {
  po::options_description description;
  for (const Flag& flag : flags) {
    if (flag.value == nullptr) {
      description.add_options()(flag.names, "");
    } else {
      description.add_options()(flag.names, po::value<std::string>());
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
    std::vector<std::string> names(flags.size());
    std::ranges::transform(flags, names.begin(), [](const Flag& flag) { return "--" + flag.name(); });
    const std::string name = unknown.get_option_name();
    const auto likely = nearest(name, names);
    refuse(format("there is no option {}", abridged(name)),
           likely ? format("did you mean {}?", *likely)
                  : "lrun --help lists the options; put -- before arguments that start with a dash");
  } catch (const po::error& wrong) {
    refuse(wrong.what());
  }
}

std::size_t choice(const po::option& option, std::initializer_list<std::string_view> choices) {
  const auto* const found = std::ranges::find(choices, option.value[0]);
  if (found != choices.end()) return static_cast<std::size_t>(found - choices.begin());
  std::string names;
  for (const std::string_view name : choices) names += format("{}{}", names.empty() ? "" : ", ", name);
  refuse(format("--{} cannot be \"{}\"", option.string_key, abridged(option.value[0])), "it is one of " + names);
}

template <typename Number>
std::optional<Number> whole_number(std::string_view text) {
  Number number = 0;
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  return failure == std::errc{} && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::uint64_t count(const po::option& option) {
  const auto number = whole_number<std::uint64_t>(option.value[0]);
  if (!number)
    refuse(format("--{} cannot be \"{}\"", option.string_key, abridged(option.value[0])),
           "it is a whole number, such as 1000");
  return *number;
}

std::uint64_t size(const po::option& option) {
  const std::string text = to_lower(option.value[0]);
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  const auto number = whole_number<std::uint64_t>(std::string_view(text).substr(0, digits));
  const std::string_view unit = trimmed(std::string_view(text).substr(digits));
  const std::size_t power = unit.empty() ? 0 : std::string_view("bkmgt").find(unit[0]);
  const bool is_unit = power != std::string_view::npos &&
                       (unit.size() <= 1 || (power != 0 && (unit.substr(1) == "b" || unit.substr(1) == "ib")));
  if (!number || !is_unit || *number > UINT64_MAX >> (10 * power)) {
    refuse(format("--max-memory cannot be \"{}\"", abridged(option.value[0])),
           "it is a number of bytes, or a size such as 500M or 4G");
  }
  return *number << (10 * power);
}

void apply(const po::option& option, Options& options) {
  const std::string& name = option.string_key;
  if (name != "arguments" && option.original_tokens.size() == 2 && option.value[0].starts_with("--")) {
    refuse(format("--{} needs a value, but is followed by {}", name, abridged(option.value[0])));
  }
  if (name == "output") options.output = option.value[0];
  if (name == "format") options.format = static_cast<runtime::Format>(choice(option, {"ldr", "text", "json"}));
  if (name == "input") options.input = option.value[0];
  if (name == "include") options.include_folders.push_back(option.value[0]);
  if (name == "partmap") options.part_maps.push_back(option.value[0]);
  if (name == "as") options.disguise_as = option.value[0];
  if (name == "vars") options.run.show_variables = true;
  if (name == "trace") options.run.trace = true;
  if (name == "watch") options.watch = true;
  if (name == "view") options.view = true;
  if (name == "max-steps") options.run.max_steps = count(option);
  if (name == "max-parts") options.run.max_parts = count(option);
  if (name == "max-memory") options.run.max_memory = size(option);
  if (name == "color") choice(option, {"auto", "always", "never"});
  if (name == "seed") {
    const auto negative = whole_number<std::int64_t>(option.value[0]);
    options.run.seed = negative ? static_cast<std::uint64_t>(*negative) : count(option);
  }
  if (name == "arguments") {
    std::istringstream text(option.value[0]);
    for (std::string word; text >> word;) options.run.arguments.push_back(word);
  }
}

void take_operands(std::span<const std::string> operands, Options& options) {
  const auto* const named =
      operands.empty() ? verb_names.end() : std::find(verb_names.begin() + 1, verb_names.end(), operands[0]);
  if (named != verb_names.end()) {
    options.verb = static_cast<Verb>(named - verb_names.begin());
    operands = operands.subspan(1);
  }
  if (operands.empty() && options.verb != Verb::Parts)
    refuse("no program was named", "try lrun PROGRAM.ldr, or lrun --help");
  if (operands.size() > 1 && options.verb != Verb::Run)
    refuse(format("lrun {} has no use for \"{}\"", *named, abridged(operands[1])));
  if (operands.empty()) return;
  options.program = operands[0];
  options.run.arguments.assign(operands.begin() + 1, operands.end());
}

void refuse_contradictions(const Options& options) {
  if (options.verb == Verb::Disguise && !options.disguise_as) {
    refuse("disguise needs a model", "name one with --as MODEL");
  }
  if (std::ranges::count(options.named_files(), "-") > 1) {
    refuse("standard input can stand for only one file", "name the others by their paths");
  }
  if (std::ranges::count(options.named_files(), "") > 0 || (options.output && options.output->empty())) {
    refuse("the name of a file is empty", "name a file, or - for a standard stream");
  }
  if (options.output && to_lower(*options.output).ends_with(".io")) {
    refuse("lrun reads Studio's .io files, but does not write them", "name an .ldr file, which Studio can import");
  }
  const bool gives_model =
      options.verb != Verb::Explain && options.format.value_or(runtime::Format::Ldraw) == runtime::Format::Ldraw;
  if (!gives_model && (options.view || options.wants_picture())) {
    refuse(format("{} needs a model, and this call gives text", options.view ? "--view" : "a picture"),
           options.verb == Verb::Explain ? "name a .l file for the text" : "leave --format out");
  }
}

}  // namespace

Options parse_options(std::span<const std::string> words) {
  const std::vector<po::option> parsed = split_words(words);
  std::vector<std::string> operands;
  for (const po::option& option : parsed) {
    if (option.string_key == "help") return {Verb::Help};
    if (option.string_key == "version") return {Verb::Version};
    if (option.string_key.empty()) operands.push_back(option.value[0]);
  }
  Options options;
  take_operands(operands, options);
  const auto verb = static_cast<std::size_t>(options.verb);
  for (const po::option& option : parsed) {
    if (option.string_key.empty()) continue;
    const Flag& flag = *std::ranges::find(flags, option.string_key, &Flag::name);
    if (flag.verbs.find(every_verb[verb]) == std::string_view::npos) {
      refuse(format("--{} is no option of {}", flag.name(), verb == 0 ? "a run" : format("lrun {}", verb_names[verb])));
    }
    if (flag.name() == "arguments" && operands.size() > 1)
      refuse("the arguments are given twice", "use --arguments or words after the program, not both");
    apply(option, options);
  }
  refuse_contradictions(options);
  return options;
}

ColourChoice colour_asked_for(std::span<const std::string> words) {
  ColourChoice colour = ColourChoice::Auto;
  for (std::size_t at = 0; at < words.size() && words[at] != "--"; ++at) {
    const std::string word = words[at] == "--color" && at + 1 < words.size() ? "--color=" + words[at + 1] : words[at];
    if (word == "--color=auto") colour = ColourChoice::Auto;
    if (word == "--color=always") colour = ColourChoice::Always;
    if (word == "--color=never") colour = ColourChoice::Never;
  }
  return colour;
}

bool Options::wants_picture() const { return output && to_lower(*output).ends_with(".png"); }

std::vector<std::string> Options::named_files() const {
  std::vector<std::string> paths = part_maps;
  if (verb != Verb::Parts) paths.push_back(program);
  if (input) paths.push_back(*input);
  if (disguise_as) paths.push_back(*disguise_as);
  return paths;
}

std::string help_for_command(const std::string& word) {
  if (word == "run") return "running needs no command: lrun PROGRAM";
  if (word == "help" || word == "version") return format("did you mean lrun --{}?", word);
  const auto likely = nearest(word, std::vector<std::string>(verb_names.begin() + 1, verb_names.end()));
  return likely ? format("did you mean lrun {}?", *likely) : "";
}

std::string help_text() {
  std::string listed;
  for (const Flag& flag : flags) {
    const std::string_view names = flag.names;
    const std::string letter = names.find(',') == std::string_view::npos ? "" : format("-{},", names.back());
    const std::string spelt = format("{:3} --{} {}", letter, flag.name(), flag.value == nullptr ? "" : flag.value);
    listed += format("  {:23}{}\n", spelt, flag.does);
  }
  return R"(lrun runs L programs: LEGO models that print LEGO models.

Usage:
  lrun [OPTION...] PROGRAM [ARGUMENT...]      run a program, and write the model it prints
  lrun check PROGRAM                          look for mistakes, and run nothing
  lrun explain PROGRAM                        read the bricks aloud, in the text form
  lrun build SOURCE.l [-o PROGRAM.ldr]        lay a program out as bricks
  lrun disguise PROGRAM --as MODEL [-o FILE]  hide a program in another model's bricks
  lrun parts [WORD]                           list or search the tokens

A program is an LDraw file, a Studio save (.io) or text (.l); - reads it from a pipe.

Options:
)" + listed +
         R"(
Examples:
  lrun hello.ldr > out.ldr                    run, and keep the model
  lrun greet.ldr ada --format text            pass an argument, and read the result
  lrun tower.io -o out.ldr --watch --view     see the result change with every save
  lrun repaint.l 4 -i ship.mpd -o red.png     transform a model, and render it
  lrun parts -o palette.ldr                   every token, to copy from in an editor

Exit status: 0 success, 1 the program is wrong, 2 the call or a file is, 130 interrupted.
)";
}

}  // namespace llang::cli

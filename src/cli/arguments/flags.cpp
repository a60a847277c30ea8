#include "cli/arguments/flags.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <sstream>

#include "base/format.hpp"
#include "base/real_from_chars.hpp"
#include "base/unicode.hpp"
#include "cli/commands/commands.hpp"

namespace llang::cli {
namespace {

[[noreturn]] void refuse_value(const GivenFlag& given, std::string help) {
  refuse_call(format("--{} cannot be \"{}\"", given.name, abridged(given.value)), std::move(help));
}

std::size_t choice(const GivenFlag& given, std::initializer_list<std::string_view> choices) {
  const auto* const found = std::ranges::find(choices, given.value);
  if (found != choices.end()) return static_cast<std::size_t>(found - choices.begin());
  std::string names;
  for (const std::string_view name : choices) names += format("{}{}", names.empty() ? "" : ", ", name);
  refuse_value(given, "it is one of " + names);
}

template <typename Number>
std::optional<Number> whole_number(std::string_view text) {
  Number number = 0;
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  return failure == std::errc{} && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::uint64_t count(const GivenFlag& given) {
  const auto number = whole_number<std::uint64_t>(given.value);
  if (!number) refuse_value(given, "it is a whole number, such as 1000");
  return *number;
}

std::uint64_t byte_count(const GivenFlag& given) {
  const std::string text = to_lower(given.value);
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  const auto number = whole_number<std::uint64_t>(std::string_view(text).substr(0, digits));
  const std::string_view unit = trimmed(std::string_view(text).substr(digits));
  const std::size_t power = unit.empty() ? 0 : std::string_view("bkmgt").find(unit[0]);
  const bool is_unit = power != std::string_view::npos &&
                       (unit.size() <= 1 || (power != 0 && (unit.substr(1) == "b" || unit.substr(1) == "ib")));
  if (!number || !is_unit || *number > UINT64_MAX >> (10 * power)) {
    refuse_value(given, "it is a number of bytes, or a size such as 500M or 4G");
  }
  return *number << (10 * power);
}

void set_format(const GivenFlag& given, Options& options) {
  if (options.command->perform == inventory_command) {
    options.inventory_format =
        static_cast<InventoryFormat>(choice(given, {"text", "json", "bricklink", "rebrickable"}));
  } else {
    options.format = static_cast<Format>(choice(given, {"ldr", "text", "json"}));
  }
}

void set_arguments(const GivenFlag& given, Options& options) {
  std::istringstream text(given.value);
  for (std::string word; text >> word;) options.run.arguments.push_back(word);
}

void set_seed(const GivenFlag& given, Options& options) {
  const auto negative = whole_number<std::int64_t>(given.value);
  options.run.seed = negative ? static_cast<std::uint64_t>(*negative) : count(given);
}

void set_option_value(const GivenFlag& given, Options& options) {
  const std::size_t equals = given.value.find('=');
  if (equals == 0 || equals == std::string::npos) refuse_value(given, "it is a name, = and a value, such as height=12");
  options.run.option_values[to_lower(given.value.substr(0, equals))] = given.value.substr(equals + 1);
}

void set_frame(const GivenFlag& given, Options& options) {
  options.run.frame = given.value == "last" ? last_frame : whole_number<std::uint64_t>(given.value).value_or(0);
  if (options.run.frame == 0U) refuse_value(given, "it is a frame's number, from 1, or last");
}

// The two sides of "800x600" or "30,45".
std::pair<std::string_view, std::string_view> halves(std::string_view text, std::string_view separators) {
  const std::size_t middle = text.find_first_of(separators);
  if (middle == std::string_view::npos) return {};
  return {trimmed(text.substr(0, middle)), trimmed(text.substr(middle + 1))};
}

void set_size(const GivenFlag& given, Options& options) {
  const auto [first, second] = halves(given.value, "xX");
  const std::uint64_t width = whole_number<std::uint64_t>(first).value_or(0);
  const std::uint64_t height = whole_number<std::uint64_t>(second).value_or(0);
  if (width == 0 || height == 0) refuse_value(given, "it is a width and a height in pixels, such as 800x600");
  if (std::max(width, height) > most_pixels_a_side)
    refuse_value(given, format("a picture has at most {} pixels a side", most_pixels_a_side));
  options.drawing.width = static_cast<int>(width);
  options.drawing.height = static_cast<int>(height);
}

void set_camera(const GivenFlag& given, Options& options) {
  const auto degrees = [&](std::string_view word, double most) {
    double number = NAN;
    const auto [end, failure] = real_from_chars(word.data(), word.data() + word.size(), number);
    if (failure != std::errc{} || end != word.data() + word.size() || !(std::abs(number) <= most))
      refuse_value(given,
                   "it is degrees up (-90 to 90), a comma, and degrees to the right (-360 to 360), such as 30,45");
    return number;
  };
  const auto [up, around] = halves(given.value, ",");
  options.drawing.camera = Camera{degrees(up, 90), degrees(around, 360)};
}

void set_paper(const GivenFlag& given, Options& options) {
  options.drawing.paper = static_cast<Paper>(choice({given.name, to_lower(given.value)}, {"a4", "letter"}));
}

// colour_asked_for() has applied it already.
void check_colour(const GivenFlag& given, Options& /*options*/) { choice(given, {"auto", "always", "never"}); }

using Given = const GivenFlag&;

constexpr std::array flag_table{
    Flag{"output", 'o', "FILE", "put the result in FILE: .png, .pdf instructions, .html 3D, .io Studio",
         [](Given given, Options& options) { options.output = given.value; }},
    Flag{"format", 0, "FORMAT", "ldr, text or json; for inventory also bricklink or rebrickable", set_format},
    Flag{"arguments", 0, "TEXT", "all the arguments at once, split at spaces", set_arguments},
    Flag{"set", 0, "NAME=VALUE", "give one of the program's options a value", set_option_value},
    Flag{"input", 'i', "FILE", "the model or picture in the mailbox; - is standard input",
         [](Given given, Options& options) { options.input = given.value; }},
    Flag{"include", 'I', "DIR", "also look in DIR for submodels and imports",
         [](Given given, Options& options) { options.load.include_folders.push_back(given.value); }},
    Flag{"partmap", 0, "FILE", "add or change tokens, from a JSON file",
         [](Given given, Options& options) { options.load.part_maps.push_back(given.value); }},
    Flag{"library", 0, "PATH", "the LDraw parts library, a folder or a zip",
         [](Given given, Options& options) { options.library = given.value; }},
    Flag{"as", 0, "MODEL", "the model to disguise the program as",
         [](Given given, Options& options) { options.disguise_as = given.value; }},
    Flag{"vars", 0, "", "list what the heads hold at the end",
         [](Given, Options& options) { options.run.show_variables = true; }},
    Flag{"trace", 0, "", "follow the run step by step", [](Given, Options& options) { options.run.trace = true; }},
    Flag{"strict", 0, "", "let any warning of inspect give status 1",
         [](Given, Options& options) { options.inspect.is_strict = true; }},
    Flag{"strength", 0, "", "judge a large model's strength, however long that takes",
         [](Given, Options& options) { options.inspect.may_take_long = true; }},
    Flag{"watch", 0, "", "run again whenever a file is saved", [](Given, Options& options) { options.watch = true; }},
    Flag{"view", 0, "", "open the result in a viewer", [](Given, Options& options) { options.view = true; }},
    Flag{"size", 0, "WxH", "the pixels of a .png (1200x900)", set_size},
    Flag{"camera", 0, "UP,RIGHT", "see the model from there, in degrees (30,35)", set_camera},
    Flag{"paper", 0, "PAPER", "the pages of a .pdf: a4 or letter (a4)", set_paper},
    Flag{"frame", 0, "N", "write only that frame of an animation, or the last", set_frame},
    Flag{"seed", 0, "N", "make the die and the noise repeat", set_seed},
    Flag{"max-steps", 0, "N", "stop after that many steps (no limit)",
         [](Given given, Options& options) { options.run.max_steps = count(given); }},
    Flag{"max-parts", 0, "N", "the most parts to read or print (10000000)",
         [](Given given, Options& options) { options.run.max_parts = count(given); }},
    Flag{"max-pages", 0, "N", "the most pages of a .pdf (500)",
         [](Given given, Options& options) { options.drawing.max_pages = count(given); }},
    Flag{"max-memory", 0, "SIZE", "the most memory for values, such as 500M (2G)",
         [](Given given, Options& options) { options.run.max_memory = byte_count(given); }},
    Flag{"color", 0, "WHEN", "colour in messages: auto, always or never", check_colour},
    Flag{"help", 'h', "", "show this help", [](Given, Options& options) { options.help = true; }},
    Flag{"version", 0, "", "show the version", [](Given, Options& options) { options.version = true; }},
    Flag{"verbose", 0, "", "with --version: the library and viewers found",
         [](Given, Options& options) { options.verbose = true; }},
};

}  // namespace

std::span<const Flag> flags() { return flag_table; }

}  // namespace llang::cli

#include "runtime/machine.hpp"

#include <random>

#include "base/format.hpp"
#include "platform/stack.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"
#include "tree/builtins.hpp"

namespace llang::runtime {

// The standard fixes this engine's numbers, but not those of its distributions, so none of them is used.
struct Machine::Random {
  std::mt19937_64 engine;

  std::int64_t below(std::int64_t bound) {
    const auto span = static_cast<std::uint64_t>(bound);
    std::uint64_t roll = engine();
    // The lowest few rolls would favour some sides. The first test spares a division.
    while (roll < span && roll < (0 - span) % span) roll = engine();
    return static_cast<std::int64_t>(roll % span);
  }

  // The high digits and the low ones are rolled apart, until together they are within the bound.
  Value below_big(View bound) {
    using enum tree::Operator;
    const View base = View::integer(std::int64_t{1} << 62);
    std::size_t low_digits = 0;
    Value high = bound;
    for (; high.is(Kind::Big); ++low_digits) high = calculate(Divide, high, base);
    while (true) {
      Value roll = View::integer(below(high.integer() == INT64_MAX ? INT64_MAX : high.integer() + 1));
      for (std::size_t digit = 0; digit < low_digits; ++digit) {
        poll();
        roll = calculate(Plus, calculate(Times, roll, base), View::integer(below(base.integer())));
      }
      if (std::is_lt(compare_numbers(roll, bound))) return roll;
    }
  }
};

Machine::Machine(const tree::Program& to_run, const partmap::PartMap& part_map, parts::Catalogue& known_parts,
                 const RunOptions& run_options, Host& run_host)
    : program(to_run),
      map(part_map),
      catalogue(known_parts),
      options(run_options),
      host(run_host),
      parts(map),
      warnings(program, host),
      text_sums(program),
      printer(map, parts, catalogue, warnings, options, host, tree::calls_builtin(program, tree::builtin_id("frame"))),
      program_options(program, options.option_values),
      variables(program.variables.size()),
      frames_(new tree::Position[limits::calls]) {
  cursor = {0,
            frames_.get(),
            frames_.get(),
            frames_.get() + limits::calls,
            platform::stack_floor(),
            &host.requests,
            this,
            &parts,
            &warnings,
            &text_sums};
  input = new_list();
  arguments = new_list();
  std::string joined;
  for (const std::string& argument : options.arguments) {
    append_item(arguments, make_argument(argument));
    joined += &argument == options.arguments.data() ? argument : " " + argument;
  }
  for (std::size_t id = 0; id < variables.size(); ++id) {
    if (program.variables[id].holds_arguments) variables[id] = make_argument(joined);
  }
  memory::account.limit = options.max_memory;
}

Machine::~Machine() { cursor = outer_cursor_; }

std::string Machine::load_input() {
  if (!options.input) return {};
  ldraw::Model& model = *options.input;
  const auto add = [&](const ldraw::PlacedPart& part) {
    if (host.requests.take(Requests::Interrupt)) {
      throw Failure(ExitStatus::Interrupted, error("interrupted while reading the input"));
    }
    append_item(input, parts.placed_part(model, part));
  };
  std::string colours;
  try {
    colours = ldraw::flatten_model(model, options.max_parts, add);
  } catch (const RuntimeError& problem) {
    Diagnostic diagnostic = error(problem.message, problem.help, {display_name(model.main().path)});
    diagnostic.setting = problem.setting;
    throw Failure(ExitStatus::WrongProgram, std::move(diagnostic));
  }
  for (const Diagnostic& warning : model.warnings()) host.warn(warning);
  return colours;
}

void Machine::handle_requests() {
  if (host.requests.take(Requests::Interrupt)) throw Interrupted{};
  if (host.requests.take(Requests::Progress)) {
    printer.flush();
    host.progress(format("{} printed, at {}", counted(printer.parts_printed(), "part"),
                         describe(program.source->locate(cursor.at))));
  }
}

std::uint64_t Machine::seed() {
  if (!seed_) seed_ = options.seed ? *options.seed : std::random_device()();
  return *seed_;
}

Value Machine::random(View bound) {
  if (random_ && bound.is(Kind::Integer) && bound.integer() > 0) return View::integer(random_->below(bound.integer()));
  const Value sides = need_integer(bound, "random's n");
  if (std::is_lt(compare_numbers(sides, View::integer(1)))) {
    fail(format("random's n must be at least 1, not {}", show(bound)), "random n is a whole number from 0 to n - 1");
  }
  if (!random_) random_ = std::make_unique<Random>(Random{std::mt19937_64(seed())});
  return sides.is(Kind::Big) ? random_->below_big(sides) : Value(View::integer(random_->below(sides.integer())));
}

}  // namespace llang::runtime

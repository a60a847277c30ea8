#include "syntax/parse_bricks.hpp"

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "base/huge_pages.hpp"
#include "base/limits.hpp"
#include "syntax/brick_source.hpp"
#include "syntax/command_parser.hpp"
#include "syntax/intended_tokens.hpp"
#include "syntax/toolbox_reminder.hpp"
#include "tree/parts_on_call.hpp"
#include "tree/tree_errors.hpp"

namespace llang::syntax {
namespace {

// Counting further would take seconds, and tell nobody anything.
constexpr std::size_t most_wrong_steps = 10'000;
constexpr std::size_t most_errors_for_a_plain_model = 3;

class BrickParser {
 public:
  BrickParser(Program& program, StepReader& reader, const StepListener& listener)
      : program_(program), reader_(reader), listener_(listener), builder_(program, reader), parser_(builder_) {}

  void parse() {
    builder_.submodel(program_.model->main().blocks.front());
    while (const auto next = builder_.next_submodel()) {
      std::vector<Command> commands;
      if (next->row_step) {
        parse_step(*next, *next->row_step, commands);
      } else {
        reserve_in_huge_pages(commands, std::min(next->block->step_ends.size(), next->block->parts().size()));
        for (std::size_t number = 0; number < next->block->step_ends.size() && !parse_step(*next, number, commands);)
          ++number;
      }
      program_.submodels[next->id].commands = std::move(commands);
    }
    report();
  }

 private:
  // True if the code ends here.
  bool parse_step(const TreeBuilder::Waiting& submodel, std::size_t number, std::vector<Command>& commands) {
    if (wrong_steps_.size() == most_wrong_steps) return true;
    reader_.read(*submodel.block, number, step_);
    bool has_toolbox_part = false;
    for (const Word& word : step_.parts()) {
      ++(is_decoration(word.token) ? ordinary_parts_ : tokens_);
      has_toolbox_part |= word.with_toolbox != Token::Ordinary;
    }
    const std::size_t before = commands.size();
    bool ends_code = step_.ends_code;
    StepOutcome outcome = StepOutcome::Error;
    try {
      if (submodel.row_step) {
        commands.push_back(parser_.parse_row_step(step_));
      } else {
        ends_code = parser_.parse_step(step_, commands);
      }
      outcome = commands.size() > before ? StepOutcome::Code : StepOutcome::Nothing;
      if (outcome == StepOutcome::Code && commands.back().kind != Command::Kind::Run) ++commands_;
    } catch (const StepError& fault) {
      record(fault);
      weigh_wrong_step();
      queue_submodels_of_wrong_step();
    }
    if (outcome == StepOutcome::Nothing) warn_of_near_miss();
    if (has_toolbox_part) toolbox_reminder_.hear(step_, outcome, reader_, *program_.source);
    saw_stop_sign_ |= ends_code;
    if (listener_) listener_(step_, outcome, reader_, program_);
    return ends_code;
  }

  void record(const StepError& fault) {
    // A submodel that serves both as brackets and as commands is parsed twice.
    if (!wrong_steps_.insert(step_.position(step_.words.front())).second || errors_.size() == limits::messages) return;
    // A part that cannot be read spoils whatever follows it, so it is the step's error.
    const auto unreadable = std::ranges::find(step_.words, Token::Unreadable, &Word::token);
    if (unreadable != step_.words.end()) {
      errors_.push_back(program_.model->problem_at(*step_.block->document, unreadable->part));
    } else {
      errors_.push_back(program_.error_at(step_.position(fault.word), fault.message, fault.help));
      if (auto fix = likely_fix(step_, reader_)) errors_.back().help = std::move(*fix);
    }
  }

  // A plain model's wrong steps are a few pins and clips among bricks; a decorated program's are still mostly code.
  void weigh_wrong_step() {
    for (const Word& word : step_.words) {
      if (is_decoration(word.token) || word.token == Token::True || word.token == Token::False) {
        code_in_wrong_steps_ -= 2;
      } else if (partmap::is_fixed(word.token) || word.token == Token::Character) {
        ++code_in_wrong_steps_;
      }
    }
  }

  // With the wrong clip an assignment is mere decoration, and the program would go wrong without a word.
  void warn_of_near_miss() {
    if (near_misses_.size() == limits::messages) return;
    const std::vector<IntendedToken> misses = find_near_misses(step_, StepOutcome::Nothing, reader_);
    if (misses.empty()) return;
    near_misses_.push_back(near_miss_warning(misses.front(), step_, StepOutcome::Nothing, reader_, *program_.source));
  }

  // So that their own errors show in this pass too.
  void queue_submodels_of_wrong_step() {
    Token before = Token::End;
    for (const Word& word : step_.words) {
      if (word.token == Token::Submodel) {
        const std::optional<std::size_t> row_step = builder_.shapes().row_step(*word.block);
        const bool value_is_due = partmap::is_fixed(before) && before != Token::Then && before != Token::Else;
        builder_.submodel(*word.block, value_is_due ? row_step : std::nullopt);
      }
      if (!is_decoration(word.token)) before = word.token;
    }
  }

  void report() {
    Diagnostics all = program_.model->warnings();
    all.insert(all.end(), reader_.diagnostics().begin(), reader_.diagnostics().end());
    all.insert(all.end(), near_misses_.begin(), near_misses_.end());
    const bool looks_like_plain_model =
        wrong_steps_.size() >= commands_ && code_in_wrong_steps_ <= 0 &&
        (ordinary_parts_ > tokens_ || (commands_ == 0 && !saw_stop_sign_ && is_mostly_ordinary()));
    if (wrong_steps_.empty()) {
      errors_ = whole_tree_errors(program_);
    } else {
      std::ranges::stable_sort(errors_, {},
                               [](const Diagnostic& entry) { return std::tie(entry.place.file, entry.place.line); });
      if (looks_like_plain_model) errors_.resize(std::min(errors_.size(), most_errors_for_a_plain_model));
      if (const std::size_t more = wrong_steps_.size() - errors_.size(); more > 0) {
        errors_.back().notes.push_back(format("note: {}{} with errors not shown",
                                              wrong_steps_.size() == most_wrong_steps ? "at least " : "",
                                              counted(more, "more step")));
      }
      if (looks_like_plain_model)
        errors_.back().notes.push_back("note: this looks like a model, not a program; " + stop_sign_hint());
    }
    all.insert(all.end(), errors_.begin(), errors_.end());
    if (std::ranges::find(all, Severity::Error, &Diagnostic::severity) != all.end())
      throw Failure(ExitStatus::WrongProgram, all);
    if (commands_ == 0 && looks_like_plain_model && !saw_stop_sign_) {
      all.push_back(naming(Setting::Input, warning("no-commands", "this model holds no commands, so it prints nothing",
                                                   "to hand a model to a program, use {}; " + stop_sign_hint(),
                                                   {display_name(program_.model->main().path)})));
    } else {
      toolbox_reminder_.add_warnings(all);
    }
    program_.warnings = std::move(all);
  }

  // Of the whole main file, since an early error or an assembly keeps most of a model from being read.
  [[nodiscard]] bool is_mostly_ordinary() const {
    const ldraw::Document& document = program_.model->main();
    std::vector<std::size_t> uses(document.names.size());
    for (const ldraw::PartLine& part : document.parts) {
      if (part.name != ldraw::PartLine::malformed) ++uses[part.name];
    }
    std::size_t ordinary = 0;
    for (std::uint32_t name = 0; name < uses.size(); ++name) {
      const std::string& file = document.names[name];
      if (ldraw::is_part_file(file) && !reader_.map().is_core_token(file)) ordinary += uses[name];
    }
    return 2 * ordinary > document.parts.size();
  }

  [[nodiscard]] std::string stop_sign_hint() const {
    return format("parts that are not code belong behind {}", reader_.map().describe(Token::Stop));
  }

  Program& program_;
  StepReader& reader_;
  const StepListener& listener_;
  TreeBuilder builder_;
  CommandParser parser_;
  Step step_;
  Diagnostics errors_;
  Diagnostics near_misses_;
  ToolboxReminder toolbox_reminder_;
  std::set<Position> wrong_steps_;
  std::size_t ordinary_parts_ = 0;
  std::size_t tokens_ = 0;
  std::ptrdiff_t code_in_wrong_steps_ = 0;
  std::size_t commands_ = 0;
  bool saw_stop_sign_ = false;
};

}  // namespace

Program parse_bricks(std::shared_ptr<ldraw::Model> model, const partmap::PartMap& map, const StepListener& listener) {
  const auto reader = std::make_shared<StepReader>(model, map);
  Program program;
  program.model = std::move(model);
  program.source = std::make_unique<BrickSource>(reader);
  BrickParser(program, *reader, listener).parse();
  find_parts_on_call(program, program.model->main(), [&](std::uint32_t name) { return reader->has_met(name); });
  return program;
}

}  // namespace llang::syntax

#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "text/translator.hpp"

// Checks of a whole text program, for what would run but most likely means something else. Every run makes them, so
// each takes time in proportion to the program, and keeps quiet where it cannot be sure.
namespace llang::text {

// What the checks share.
class Inspection {
 public:
  struct Variable {
    std::size_t settings = 0;  // being a parameter is one; setting an item is none
    const syntax::Command* definition = nullptr;
    const syntax::Expression* first_read = nullptr;
    std::optional<syntax::Position> first_item_set;
    bool is_read_as_value = false;
    bool is_set_otherwise = false;  // than by a def

    // Its def, if it can hold nothing else.
    [[nodiscard]] const syntax::Command* only_function() const {
      return is_set_otherwise || settings != 1 ? nullptr : definition;
    }
  };

  Inspection(syntax::Program& inspected, TextSource& text, const Declarations& declared, const TranslationNotes& noted);

  // `make` gives the message and the help, and is called only if the warning is shown.
  using Wording = std::pair<std::string, std::string>;
  void warn(const char* code, syntax::Position at, const std::function<Wording()>& make);
  void warn_in_check(const char* code, syntax::Position at, const std::function<Wording()>& make);

  [[nodiscard]] std::string name(std::uint32_t variable) const;
  // Without its locals.
  [[nodiscard]] std::size_t parameter_count(const syntax::Command& definition) const {
    return notes.parameter_counts.at(definition.actions[0].id);
  }

  // Visits a function's commands and values, in all its braces but not in the functions within it.
  void visit_body(const syntax::Command& definition, const std::function<void(const syntax::Command&)>& on_command,
                  const std::function<void(const syntax::Expression&)>& on_value) const;

  syntax::Program& program;
  TextSource& source;
  const Declarations& declarations;
  const TranslationNotes& notes;
  std::vector<Variable> variables;
  std::vector<const syntax::Command*> definitions;
  std::vector<const syntax::Command*> call_commands;
  std::vector<const syntax::Expression*> calls;

 private:
  struct Count {
    std::size_t found = 0;
    Diagnostics* list = nullptr;
    std::size_t last_shown = 0;  // in that list
  };

  void note(const syntax::Command& command);
  void note(const syntax::Expression& value);
  void add(Diagnostics& warnings, const char* code, syntax::Position at, const std::function<Wording()>& make);

  std::map<std::string_view, Count> counts_;  // by code
};

// The tree knows no locals, only further parameters, so a surplus argument would quietly fill one.
void check_argument_counts(const Inspection& inspection, TextErrors& errors);

// Makes all of the checks below.
void add_warnings(Inspection& inspection);

void warn_of_doubtful_names(Inspection& inspection);
void warn_of_wrong_kinds(Inspection& inspection);
void warn_of_lost_changes(Inspection& inspection);
void warn_of_lost_results(Inspection& inspection);
void warn_of_returned_definitions(Inspection& inspection);

}  // namespace llang::text

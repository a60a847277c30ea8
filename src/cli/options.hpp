#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "runtime/run.hpp"

namespace llang::cli {

enum class Verb : std::uint8_t { Run, Check, Explain, Build, Disguise, Parts, Help, Version };
enum class ColourChoice : std::uint8_t { Auto, Always, Never };

struct Options {
  Verb verb = Verb::Run;
  std::string program;  // for `parts`, the word to look for
  std::optional<std::string> output;
  std::optional<runtime::Format> format;
  std::optional<std::string> input;
  std::optional<std::string> disguise_as;
  std::vector<std::string> include_folders;
  std::vector<std::string> part_maps;
  runtime::RunOptions run;  // but for its input and format
  bool watch = false;
  bool view = false;

  [[nodiscard]] bool wants_picture() const;
  // The files that the call names for reading; "-" is standard input.
  [[nodiscard]] std::vector<std::string> named_files() const;
};

// The words after the command's name. Throws a Failure for a wrong call.
Options parse_options(std::span<const std::string> words);

// Found apart from the rest, so that it holds for the messages about a wrong call too.
ColourChoice colour_asked_for(std::span<const std::string> words);

// What was likely meant by a first word that names no file; empty if nothing is likely.
std::string help_for_command(const std::string& word);

std::string help_text();

}  // namespace llang::cli

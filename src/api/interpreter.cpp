#include "llang/interpreter.hpp"

#include "api/load.hpp"
#include "api/results.hpp"
#include "api/web_page.hpp"
#include "assemble/assemble.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "check/check.hpp"
#include "check/marked_model.hpp"
#include "disguise/disguise.hpp"
#include "ldraw/flatten.hpp"
#include "ldraw/one_file.hpp"
#include "palette/token_list.hpp"
#include "parts/colours.hpp"
#include "parts/part_numbers.hpp"
#include "picture/formats.hpp"
#include "picture/picture.hpp"
#include "platform/stack.hpp"
#include "runtime/run.hpp"
#include "text/explain/explain.hpp"

namespace llang {
namespace {

void name_setting(std::string& text, Setting setting, const Host& host) {
  constexpr std::string_view gap = "{}";
  if (const std::size_t at = text.rfind(gap); at != std::string::npos) {
    text.replace(at, gap.size(), host.name_of(setting));
  }
}

void name_settings(Diagnostics& diagnostics, const Host& host) {
  for (Diagnostic& diagnostic : diagnostics) {
    if (const auto setting = std::exchange(diagnostic.setting, {})) name_setting(diagnostic.help, *setting, host);
  }
}

// As a run does before it starts.
void refuse_large_assemblies(const tree::Program& program, std::uint64_t max_parts) {
  ldraw::Flattener flattener(*program.model, max_parts);
  for (const tree::Part& part : program.parts) {
    if (part.is_assembly) flattener.count(*part.block);
  }
}

void warn_of_missing(ldraw::Model& result, const ldraw::Library& library, Host& host) {
  const std::set<std::string> missing = api::missing_parts(result, library);
  if (!missing.empty())
    host.warn(ldraw::missing_parts_warning(missing, library, std::ranges::any_of(missing, parts::is_official_file)));
}

}  // namespace

Interpreter::Interpreter(Host& host, LoadOptions options)
    : host_(&host), options_(std::move(options)), map_(std::make_unique<partmap::PartMap>()) {
  for (const std::string& path : options_.part_maps) perform([&] { map_->overlay(host.files().read(path), path); });
}

Interpreter::~Interpreter() = default;

void Interpreter::perform(const std::function<void()>& work) {
  try {
    platform::run_on_deep_stack(limits::stack_bytes, work);
  } catch (Failure& failure) {
    name_settings(failure.diagnostics, *host_);
    throw;
  }
}

void Interpreter::warn(Diagnostics warnings) {
  name_settings(warnings, *host_);
  for (const Diagnostic& warning : warnings) host_->warn(warning);
}

ldraw::Library* Interpreter::library() {
  if (library_) return library_->get();
  library_.emplace();
  try {
    if (const auto path = host_->library_path()) *library_ = std::make_unique<ldraw::Library>(host_->files(), *path);
  } catch (const Failure& failure) {
    if (failure.status == ExitStatus::Interrupted) throw;
    const Diagnostic& cause = failure.diagnostics.front();
    host_->warn(warning("no-library", cause.message, cause.help, cause.place));
  }
  return library_->get();
}

ProgramHandle Interpreter::load(const std::string& path) {
  ProgramHandle program;
  perform([&] {
    program = std::make_shared<tree::Program>(api::load_program(path, host_->files(), *map_, options_.include_folders));
  });
  warn(program->warnings);
  return program;
}

ModelHandle Interpreter::load_model(const std::string& path) {
  ModelHandle model;
  perform([&] { model = ldraw::load_model(path, host_->files(), options_.include_folders); });
  return model;
}

void Interpreter::load_input(const std::string& path, RunOptions& options) {
  perform([&] {
    std::string bytes = host_->files().read(path);
    if (picture::format_of(bytes) || picture::is_other_picture(bytes)) {
      options.picture = std::make_shared<picture::Picture>(bytes, path);
      warn(options.picture->warnings());
      return;
    }
    try {
      options.input = std::make_shared<ldraw::Model>(ldraw::read_document(std::move(bytes), path), host_->files(),
                                                     options_.include_folders);
    } catch (const Failure& failure) {
      if (failure.status != ExitStatus::Interrupted && picture::is_named_as_picture(path)) picture::refuse_format(path);
      throw;
    }
  });
}

void Interpreter::run(const ProgramHandle& program, const RunOptions& options) {
  parts::Catalogue parts = catalogue();
  perform([&] { runtime::run(*program, *map_, parts, options, *host_); });
}

CheckReport Interpreter::check(const std::string& path, std::uint64_t max_parts) {
  const auto load = [&](const syntax::StepListener& listener) {
    tree::Program program = api::load_program(path, host_->files(), *map_, options_.include_folders, listener);
    refuse_large_assemblies(program, max_parts);
    return program;
  };
  check::Report found;
  perform([&] { found = check::check(path, load, *map_, catalogue()); });
  CheckReport report{found.status, std::move(found.diagnostics)};
  name_settings(report.diagnostics, *host_);
  if (!found.bricks) return report;
  report.marked_model = [this, found = std::move(found)] {
    std::string model;
    perform([&] { model = check::marked_model(*found.bricks, found.marks, *map_); });
    return model;
  };
  return report;
}

void Interpreter::explain(const ProgramHandle& program) {
  perform([&] { host_->write(text::explain(*program)); });
}

void Interpreter::build(const ProgramHandle& program, const std::string& name, std::uint64_t max_parts) {
  perform([&] {
    refuse_large_assemblies(*program, max_parts);
    parts::Catalogue parts = catalogue();
    assemble::Assembled built = assemble::assemble(*program, *map_, parts, name);
    warn(std::move(built.warnings));
    host_->write(built.model);
  });
}

void Interpreter::disguise(const ProgramHandle& program, const ModelHandle& model, const std::string& name,
                           std::uint64_t max_parts) {
  perform([&] {
    refuse_large_assemblies(*program, max_parts);
    disguise::Disguised disguised = disguise::disguise(*program, *model, *map_, name, max_parts);
    warn(model->warnings());
    warn(std::move(disguised.warnings));
    host_->write(disguised.model);
  });
}

void Interpreter::show(const ModelHandle& model, std::optional<std::uint64_t> frame, std::uint64_t max_parts) {
  perform([&] {
    // Reading it to its end finds what is wrong with it, and the files that it names.
    std::set<ldraw::Colour> unknown;
    const std::string own_colours = ldraw::flatten_model(*model, max_parts, [&](const ldraw::PlacedPart& part) {
      if (!parts::is_defined_colour(part.pose.colour)) unknown.insert(part.pose.colour);
    });
    for (const auto& [code, name] : parts::colours_defined_by(own_colours)) unknown.erase(code);
    warn(model->warnings());
    if (!unknown.empty()) warn({parts::unknown_colour(*unknown.begin())});
    host_->write(ldraw::as_one_file(*model, frame));
  });
}

void Interpreter::list_tokens(const std::string& word, bool as_model) {
  palette::TokenSearch answer;
  try {
    answer = word.empty() ? palette::TokenSearch{{}, palette::list_tokens(*map_)} : palette::find_tokens(word, *map_);
  } catch (const Failure&) {
    const std::string titled = as_model ? "" : parts_titled(word);
    if (titled.empty()) throw;
    return host_->write(titled);
  }
  for (palette::TokenEntry& entry : answer.entries) name_setting(entry.does, Setting::Input, *host_);
  parts::Catalogue parts = catalogue();
  host_->write(as_model ? palette::palette(answer.entries, *map_, parts)
                        : answer.remark + palette::token_table(answer.entries));
  // Whoever asks for "for" or "print" wants the token, and not the thousands of parts with that word in their titles.
  if (as_model || std::ranges::count(answer.entries, to_lower(word), &palette::TokenEntry::word) > 0) return;
  if (const std::string titled = parts_titled(word); !titled.empty()) host_->write("\n" + titled);
}

void Interpreter::warn_of_missing_parts(std::string model) {
  perform([&] {
    if (library() != nullptr) warn_of_missing(*ldraw::standalone_model(std::move(model)), *library(), *host_);
  });
}

std::string Interpreter::web_page(std::string model, const PageOptions& options) {
  std::string page;
  perform([&] {
    const ModelHandle result = ldraw::standalone_model(std::move(model));
    if (library() != nullptr) warn_of_missing(*result, *library(), *host_);
    page = api::web_page(*result, library(), options);
  });
  if (library() == nullptr) {
    host_->warn(warning("no-library", "there is no parts library, so the page shows each part as a box",
                        "get complete.zip from ldraw.org, and name it in LEOCAD_LIB"));
  }
  return page;
}

}  // namespace llang

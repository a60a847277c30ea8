#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "cli/messages.hpp"
#include "cli/options.hpp"
#include "cli/output_file.hpp"
#include "cli/used_files.hpp"
#include "syntax/parse_bricks.hpp"

namespace llang::cli {

// What a verb works with. By reading through `files` and answering through write(), it gets -o, pictures, --view and
// --watch.
class Context {
 public:
  Context(const Options& call, UsedFiles& used_files, Messages& standard_error, OutputFile& result);

  // The program of the call. Its warnings are not yet reported.
  [[nodiscard]] syntax::Program read_program(const syntax::StepListener& listener = {});
  // The same, having reported them.
  [[nodiscard]] syntax::Program load_program();
  // A model named in the call, such as that of --input or --as.
  [[nodiscard]] std::shared_ptr<ldraw::Model> load_model(const std::string& path);

  // The next piece of the result.
  void write(std::string_view bytes);
  // Whether the result goes to a file or a viewer, so that a verb that could answer in words should give a model.
  [[nodiscard]] bool wants_model() const { return options.output || options.view; }

  const Options& options;
  UsedFiles& files;
  Messages& messages;
  OutputFile& output;
  partmap::PartMap map;  // with the call's part maps laid over it

 private:
  [[nodiscard]] Activity reading(const std::string& path) const;
};

}  // namespace llang::cli

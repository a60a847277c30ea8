#include "cli/verbs.hpp"
#include "disguise/disguise.hpp"

namespace llang::cli {

ExitStatus disguise_verb(Context& context) {
  const Options& options = context.options;
  const syntax::Program program = context.load_program();
  const std::string path = options.disguise_as.value_or("");
  const std::shared_ptr<ldraw::Model> model = context.load_model(path);
  context.write(disguise::disguise(program, *model, context.map, options.output.value_or(path), options.run.max_parts));
  return ExitStatus::Success;
}

}  // namespace llang::cli

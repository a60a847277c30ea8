#include "cli/verbs.hpp"
#include "palette/token_list.hpp"

namespace llang::cli {

ExitStatus parts_verb(Context& context) {
  const std::string& word = context.options.program;
  const palette::PartsAnswer answer = word.empty() ? palette::PartsAnswer{{}, palette::list_parts(context.map)}
                                                   : palette::find_parts(word, context.map);
  context.write(context.wants_model() ? palette::palette(answer.entries, context.map)
                                      : answer.remark + parts_table(answer.entries));
  return ExitStatus::Success;
}

}  // namespace llang::cli

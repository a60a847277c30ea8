#include "cli/output/page_files.hpp"

#include "base/file_names.hpp"
#include "base/format.hpp"
#include "cli/library.hpp"
#include "cli/output/output_file.hpp"
#include "platform/paths.hpp"

namespace llang::cli {
namespace {

std::string stamp_of_model(const std::string& model) { return format("{:x}", std::hash<std::string>()(model)); }

}  // namespace

std::string read_page_template() {
  const std::string folder = own_folder();
  for (const char* const place : {"/page.html", "/../share/lrun/page.html"}) {
    if (!folder.empty() && platform::identity_of(folder + place)) return Disk().read(folder + place);
  }
  refuse_call("a web page needs the file page.html, which is not installed beside lrun or in share/lrun",
              format("in a checkout, make it with: tools/page-template {}/page.html", folder));
}

PageOptions page_options(std::string template_html, const std::string& path, const std::string& model, bool follows) {
  const std::string name(file_name_of(path));
  PageOptions options{std::move(template_html), std::string(without_extension(name))};
  if (follows) options.follow = {follow_script_path(name), stamp_of_model(model)};
  return options;
}

std::string follow_script_path(const std::string& page) { return page + ".watch.js"; }

void write_follow_script(const std::string& page, const std::string& model, const Disk& disk) {
  OutputFile script(follow_script_path(page), disk);
  script.write(format("lrunSaved(\"{}\");\n", stamp_of_model(model)));
  script.commit();
}

}  // namespace llang::cli

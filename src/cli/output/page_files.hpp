#pragma once

#include <string>

#include "cli/disk.hpp"
#include "llang/page_options.hpp"

// The files around a web page: the template that it is made from, and the script by which it follows --watch.
namespace llang::cli {

// It is installed with lrun, not compiled in, so that building lrun needs no Node. Throws a Failure if it is missing.
std::string read_page_template();

// For the page at that path.
PageOptions page_options(std::string template_html, const std::string& path, const std::string& model, bool follows);
std::string follow_script_path(const std::string& page);
// Tells a page that is open that its file now holds this model.
void write_follow_script(const std::string& page, const std::string& model, const Disk& disk);

}  // namespace llang::cli

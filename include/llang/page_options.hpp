#pragma once

#include <optional>
#include <string>

namespace llang {

struct PageOptions {
  // For a page that keeps up with a changing model: see web/src/page/follow.ts.
  struct Follow {
    std::string script;  // the name of the file beside the page that holds the newest stamp
    std::string stamp;
  };

  std::string template_html;  // what tools/page-template makes
  std::string title;
  std::optional<Follow> follow;
};

}  // namespace llang

// The playground's client of the door. It takes a request in JSON and answers in JSON; both are described in
// web/src/playground/engine/protocol.ts. Nothing is kept from one request to the next.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace llang::wasm {

// The bytes of one of the page's files, or nothing if it could not get them.
using ReadFile = std::function<std::optional<std::string>(const std::string& name)>;
// It is called very often during long work, with what that is at.
using TellProgress = std::function<void(std::string_view work)>;

struct Answer {
  std::string json;
  std::string output;  // a model or a download, which is not worth escaping
};

Answer answer(const std::string& request, const ReadFile& read_file, const TellProgress& tell_progress);

}  // namespace llang::wasm

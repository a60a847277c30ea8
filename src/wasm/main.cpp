// What lrun.wasm imports and exports. The other side is web/src/playground/engine/worker.ts.
#include <cstddef>

#include "llang/interpreter.hpp"
#include "wasm/answer.hpp"

#define LRUN_IMPORT(name) extern "C" __attribute__((import_module("lrun"), import_name(#name)))

// Gives the size of a file, or -1, and has it ready for copy_file.
LRUN_IMPORT(open_file) std::ptrdiff_t open_file(const char* name, std::size_t name_size);
LRUN_IMPORT(copy_file) void copy_file(char* destination);
LRUN_IMPORT(reply) void reply(const char* json, std::size_t json_size, const char* output, std::size_t output_size);
LRUN_IMPORT(progress) void progress(const char* work, std::size_t work_size);
// It does not return.
LRUN_IMPORT(out_of_memory) void out_of_memory();

namespace {

std::optional<std::string> read_file(const std::string& name) {
  const std::ptrdiff_t size = open_file(name.data(), name.size());
  if (size < 0) return std::nullopt;
  std::string bytes(static_cast<std::size_t>(size), '\0');
  copy_file(bytes.data());
  return bytes;
}

void tell_progress(std::string_view work) { progress(work.data(), work.size()); }

}  // namespace

extern "C" __attribute__((export_name("answer"))) void answer() {
  llang::set_out_of_memory_handler(out_of_memory);
  const llang::wasm::Answer given =
      llang::wasm::answer(read_file("/request.json").value_or(""), read_file, tell_progress);
  reply(given.json.data(), given.json.size(), given.output.data(), given.output.size());
}

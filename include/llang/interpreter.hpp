// The door: all that a client, such as the command line or the web page, can ask of the core.
//
//     Interpreter interpreter(host);
//     interpreter.run(interpreter.load("tower.l"), {.arguments = {"12"}});
//
// Results go to Host::write and warnings to Host::warn. Every error that a user can cause is thrown as a Failure.
// Interpreters share nothing, so several may work at once, each for one thread at a time.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "llang/debugging.hpp"
#include "llang/drawing_options.hpp"
#include "llang/host.hpp"
#include "llang/inspection.hpp"
#include "llang/page_options.hpp"
#include "llang/run_options.hpp"

namespace llang {

namespace parts {
class Catalogue;
}
namespace ldraw {
class Library;
}
namespace partmap {
class PartMap;
}
namespace tree {
struct Program;
}

// A program that has been parsed. Like a ModelHandle, it may be used for as long as its Interpreter lives.
using ProgramHandle = std::shared_ptr<const tree::Program>;

struct LoadOptions {
  std::vector<std::string> include_folders;  // where to look for files that a model names
  std::vector<std::string> part_maps;        // the paths of JSON files, laid over the built-in maps in this order
  bool is_library_partial = false;           // if the host knows so, the library is not opened just to learn that
};

struct CheckReport {
  ExitStatus status = ExitStatus::Success;
  Diagnostics diagnostics;
  // Makes a copy of the bricks, white but for the parts at fault. Empty for the text form, and if no step was readable.
  std::function<std::string()> marked_model;
};

class Interpreter {
 public:
  // The host must outlive it.
  explicit Interpreter(Host& host, LoadOptions options = {});
  Interpreter(const Interpreter&) = delete;
  Interpreter& operator=(const Interpreter&) = delete;
  ~Interpreter();

  // A program: an LDraw file, a Studio save or the text form.
  ProgramHandle load(const std::string& path);
  // A model as data, in which tokens mean nothing.
  ModelHandle load_model(const std::string& path);
  // Puts a model, or a PNG, JPEG or BMP picture, in the mailbox.
  void load_input(const std::string& path, RunOptions& options);

  // After an error or an interrupt, what was printed until then is still a whole model.
  void run(const ProgramHandle& program, const RunOptions& options = {});
  // Errors and likely mistakes, without a run. They are in the report, and are neither thrown nor told to the host.
  CheckReport check(const std::string& path, std::uint64_t max_parts = default_max_parts);
  // Writes the program in the text form.
  void explain(const ProgramHandle& program);
  // The program in both spellings, for a debugger. If it is text, its bricks are a model of that name.
  Listing list(const ProgramHandle& program, const std::string& name);
  // Writes the program as bricks, in a model of that name.
  void build(const ProgramHandle& program, const std::string& name, std::uint64_t max_parts = default_max_parts);
  // Writes a model of that name that looks like the given one, and runs as the program.
  void disguise(const ProgramHandle& program, const ModelHandle& model, const std::string& name,
                std::uint64_t max_parts = default_max_parts);
  // Writes the model as it is, in one file with all that it names. Of an animation it may take one frame.
  void show(const ModelHandle& model, std::optional<std::uint64_t> frame = {},
            std::uint64_t max_parts = default_max_parts);
  // Whether the model can be built of real bricks. What is wrong is in the result, and is not told to the host.
  Inspection inspect(const ModelHandle& model, const InspectOptions& options = {});
  // Writes the list of the model's parts.
  void inventory(const ModelHandle& model, InventoryFormat form, std::uint64_t max_parts = default_max_parts);
  // Writes the tokens that fit the word, or all if it is empty: as a model to copy from, or as a table that is followed
  // by the real parts with such a title.
  void list_tokens(const std::string& word, bool as_model);

  // These take the whole of a model that was written to the host.
  // One warning for all its parts that the host's library cannot show; none if there is no library.
  void warn_of_missing_parts(std::string model);
  // The bytes of a PNG, of building instructions as a PDF, and of a Studio save with its thumbnail. The first two warn
  // of the parts that they cannot draw as they are.
  std::string picture(std::string model, const DrawingOptions& options = {});
  std::string instructions(std::string model, const DrawingOptions& options = {});
  std::string studio_save(std::string model, const DrawingOptions& options = {});
  // One HTML file that shows it, with the shapes of its parts from the host's library. It warns of those it lacks.
  std::string web_page(std::string model, const PageOptions& options);

 private:
  // Does the work on a deep stack, and puts the host's names for settings into what it throws.
  void perform(const std::function<void()>& work);
  void warn(Diagnostics warnings);
  // Opened when it is first needed. Null if the host has none, or one that cannot be used: that gets a warning.
  ldraw::Library* library();
  parts::Catalogue catalogue();
  // A table, or nothing.
  std::string parts_titled(const std::string& words);

  Host* host_;
  LoadOptions options_;
  std::unique_ptr<partmap::PartMap> map_;
  std::optional<std::unique_ptr<ldraw::Library>> library_;
};

// The form for editors, as docs/check.md fixes it.
std::string as_json(const Diagnostics& diagnostics);

// No exception can pass through the library for big integers. If the system refuses it memory, this is called, and must
// not return. It holds for the whole process.
void set_out_of_memory_handler(void (*handler)());

}  // namespace llang

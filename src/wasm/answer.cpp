#include "wasm/answer.hpp"

#include <new>
#include <nlohmann/json.hpp>

#include "llang/interpreter.hpp"
#include "platform/stack.hpp"
#include "wasm/page_host.hpp"

namespace llang::wasm {
namespace {

using Json = nlohmann::json;

Json to_json(const Diagnostics& diagnostics) { return Json::parse(as_json(diagnostics))["diagnostics"]; }

Json to_json(const Finding& finding) { return to_json(Diagnostics{finding.diagnostic})[0]; }

Json to_json(const Option& option) {
  constexpr std::array kinds{"integer", "real", "boolean", "text", "part"};
  return {{"name", option.name},      {"kind", kinds.at(static_cast<std::size_t>(option.kind))},
          {"value", option.value},    {"defaultValue", option.default_value},
          {"least", option.least},    {"most", option.most},
          {"choices", option.choices}};
}

Json to_json(const Debugging::Print& print) { return {{"site", print.site}, {"end", print.end}}; }

Json to_json(const Debugging::Value& value) { return {{"variable", value.variable}, {"shown", value.shown}}; }

Json to_json(const Listing::Command& command) {
  return {{"site", command.site}, {"line", command.line}, {"submodel", command.submodel}, {"step", command.step}};
}

Json to_json(const Listing::Variable& variable) { return {{"name", variable.name}, {"head", variable.head}}; }

Json to_json(const Vocabulary::BuiltIn& builtin) {
  return {{"name", builtin.name}, {"parameters", builtin.parameters}, {"gives", builtin.gives}};
}

template <typename Item>
Json each_to_json(const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(to_json(item));
  return list;
}

class Request {
 public:
  Request(const std::string& json, const ReadFile& read_file, const TellProgress& tell_progress)
      : given_(Json::parse(json)),
        files_(given_.value("files", std::vector<std::string>()), read_file),
        host_(files_, tell_progress) {}

  Answer answer() {
    ExitStatus status = ExitStatus::WrongProgram;
    try {
      perform(given_.at("task"));
      status = ExitStatus::Success;
    } catch (const Failure& failure) {
      status = failure.status;
      for (const Diagnostic& reason : failure.diagnostics) host_.warn(reason);
    } catch (const platform::StackOverflow&) {
      host_.warn(error("this is nested more deeply than this browser's stack can hold", "the command line holds more"));
    } catch (const std::bad_alloc&) {
      host_.warn(error("this browser has no more memory to give"));
    }
    result_["status"] = static_cast<int>(status);
    result_["diagnostics"] = to_json(host_.diagnostics);
    result_["notes"] = host_.notes;
    result_["notesDropped"] = host_.notes_dropped;
    result_["options"] = each_to_json(host_.options);
    result_["prints"] = each_to_json(debugging_.prints);
    if (debugging_.is_paused) {
      result_["pause"] = {
          {"step", debugging_.step}, {"sites", debugging_.sites}, {"values", each_to_json(debugging_.values)}};
    }
    return {result_.dump(-1, ' ', false, Json::error_handler_t::replace), std::move(host_.output)};
  }

 private:
  void perform(const std::string& task) {
    if (task == "vocabulary") return list_words();
    if (task == "list") return list_program();
    if (task == "run") return run();
    if (task == "inspect") return inspect();
    if (task == "wanted") return interpreter_.inventory(last_model(), InventoryFormat::BrickLink);
    if (task == "instructions") return write_instructions();
    if (task != "studio") throw Failure(ExitStatus::WrongCall, error("there is no such task"));
    host_.output = interpreter_.studio_save(last_frame_text(), {.max_parts = most_parts()});
  }

  [[nodiscard]] std::uint64_t most_parts() const { return given_.at("limits").at("parts"); }

  void list_words() {
    const Vocabulary words = vocabulary();
    result_["vocabulary"] = {{"keywords", words.keywords}, {"builtins", each_to_json(words.builtins)}};
  }

  void list_program() {
    const std::string path = given_.at("program");
    CheckReport report = interpreter_.check(path);
    if (report.status != ExitStatus::Success) {
      if (report.marked_model) host_.write(report.marked_model());
      throw Failure(report.status, std::move(report.diagnostics));
    }
    Listing listing = interpreter_.list(interpreter_.load(path), path);
    host_.diagnostics = std::move(report.diagnostics);
    host_.write(listing.bricks);
    result_["listing"] = {{"text", listing.text ? Json(*listing.text) : Json()},
                          {"faults", to_json(listing.faults)},
                          {"commands", each_to_json(listing.commands)},
                          {"variables", each_to_json(listing.variables)}};
  }

  void run_with(RunOptions options) {
    const ProgramHandle program = interpreter_.load(given_.at("program"));
    if (given_.contains("mailbox")) interpreter_.load_input(given_.at("mailbox"), options);
    given_.at("arguments").get_to(options.arguments);
    given_.at("options").get_to(options.option_values);
    options.seed = given_.at("seed").get<std::uint64_t>();
    const Json& most = given_.at("limits");
    options.max_steps = most.at("steps").get<std::uint64_t>();
    options.max_parts = most_parts();
    options.max_memory = most.at("mebibytes").get<std::uint64_t>() << 20U;
    // Steps and frames take room too, and nothing else bounds them.
    host_.most_output = (16 + options.max_parts / 10'000) << 20U;
    interpreter_.run(program, options);
  }

  void run() {
    if (given_.contains("pauseAt")) {
      const Json& goal = given_.at("pauseAt");
      PauseAt& pause = debugging_.pause_at.emplace();
      pause.after = goal.value("after", pause.after);
      pause.depth = goal.value("depth", pause.depth);
      pause.breakpoints = goal.value("breakpoints", pause.breakpoints);
      if (goal.contains("part")) pause.part = goal.at("part").get<std::uint64_t>();
    }
    run_with({.debugging = &debugging_});
  }

  // What is counted or saved of an animation is its last frame. The run's warnings have been shown already.
  std::string last_frame_text() {
    run_with({.frame = last_frame});
    host_.diagnostics.clear();
    return std::exchange(host_.output, {});
  }

  ModelHandle last_model() {
    files_.printed_model = last_frame_text();
    return interpreter_.load_model(PageFiles::printed);
  }

  void write_instructions() {
    const DrawingOptions options{.title = given_.at("title"),
                                 .paper = given_.at("paper") == "letter" ? Paper::Letter : Paper::A4,
                                 .max_parts = most_parts()};
    std::string model = last_frame_text();
    host_.requests.add(Requests::Progress);
    host_.output = interpreter_.instructions(std::move(model), options);
  }

  void inspect() {
    const Inspection found = interpreter_.inspect(last_model());
    Json findings = Json::array();
    for (const Finding& finding : found.findings) {
      findings.push_back({{"diagnostic", to_json(finding)}, {"parts", finding.parts}});
    }
    result_["inspection"] = {{"summary", as_text(found)},
                             {"parts", found.parts},
                             {"findings", std::move(findings)},
                             {"partsAtFault", found.parts_at_fault}};
  }

  Json given_;
  Json result_;
  PageFiles files_;
  PageHost host_;
  Interpreter interpreter_{host_, {.is_library_partial = true}};
  Debugging debugging_;
};

}  // namespace

Answer answer(const std::string& request, const ReadFile& read_file, const TellProgress& tell_progress) {
  return Request(request, read_file, tell_progress).answer();
}

}  // namespace llang::wasm

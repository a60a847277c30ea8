#include "cli/exit_status.hpp"

#include <exception>
#include <new>

#include "cli/output/output_file.hpp"
#include "llang/interpreter.hpp"
#include "platform/interrupts.hpp"

namespace llang::cli {
namespace {

using platform::StopRequest;

std::terminate_handler usual_termination = nullptr;

[[noreturn]] void end_for_lack_of_memory() {
  platform::exit_at_once(
      "lrun: error: the system has no more memory for lrun\n"
      "  help: raise the process's limit (ulimit -v), or set one that it can hold with --max-memory\n",
      static_cast<int>(ExitStatus::WrongProgram));
}

void terminate_cleanly() {
  try {
    if (std::current_exception()) throw;
  } catch (const std::bad_alloc&) {
    end_for_lack_of_memory();
  } catch (...) {
    platform::TemporaryPath::remove_all();
  }
  usual_termination();
}

}  // namespace

ExitStatus exit_status_of(Messages& messages, const std::function<ExitStatus()>& work) {
  ExitStatus status = ExitStatus::Success;
  try {
    status = work();
  } catch (const Failure& failure) {
    if (platform::stop_request() != StopRequest::Terminate) messages.report(failure.diagnostics);
    status = failure.status;
  } catch (const ClosedPipe&) {
    status = ExitStatus::Success;
  } catch (const std::bad_alloc&) {
    messages.clear_progress();
    end_for_lack_of_memory();
  } catch (const std::exception& unexpected) {
    messages.report(error(unexpected.what()));
    status = ExitStatus::WrongProgram;
  }
  messages.clear_progress();
  if (platform::stop_request() == StopRequest::Terminate) platform::obey_termination();
  return platform::stop_request() == StopRequest::CtrlC ? ExitStatus::Interrupted : status;
}

void handle_lack_of_memory() {
  usual_termination = std::set_terminate(terminate_cleanly);
  set_out_of_memory_handler(end_for_lack_of_memory);
}

}  // namespace llang::cli

#include "cli/ending.hpp"

#include <gmp.h>

#include <cstdlib>
#include <new>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "cli/output_file.hpp"
#include "cli/signals.hpp"

namespace llang::cli {
namespace {

std::terminate_handler usual_termination = nullptr;

[[noreturn]] void end_for_lack_of_memory() {
  abandon(
      "lrun: error: the system has no more memory for lrun\n"
      "  help: raise the process's limit (ulimit -v), or set one that it can hold with --max-memory\n",
      ExitStatus::WrongProgram);
}

void terminate_cleanly() {
  try {
    if (std::current_exception()) throw;
  } catch (const std::bad_alloc&) {
    end_for_lack_of_memory();
  } catch (...) {
    Leftover::remove_all();
  }
  usual_termination();
}

// GMP would abort, and an exception may not pass through it.
void* granted(void* block) {
  if (block == nullptr) end_for_lack_of_memory();
  return block;
}

}  // namespace

ExitStatus conclude(Messages& messages, const std::function<ExitStatus()>& work) {
  ExitStatus status = ExitStatus::Success;
  try {
    status = work();
  } catch (const Failure& failure) {
    if (stop_signal() == 0 || stop_signal() == SIGINT) messages.report(failure.diagnostics);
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
  if (stop_signal() == 0) return status;
  if (stop_signal() != SIGINT) die_by(stop_signal());
  return ExitStatus::Interrupted;
}

void handle_lack_of_memory() {
#ifdef __GLIBC__
  // Only one thread works at a time. An arena of its own would reserve address space that `ulimit -v` may not allow.
  mallopt(M_ARENA_MAX, 1);
#endif
  usual_termination = std::set_terminate(terminate_cleanly);
  mp_set_memory_functions(
      [](std::size_t size) { return granted(std::malloc(size)); },
      [](void* block, std::size_t /*old_size*/, std::size_t size) { return granted(std::realloc(block, size)); },
      nullptr);
}

}  // namespace llang::cli

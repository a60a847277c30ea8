// Windows delivers Ctrl-C and timers on threads of its own, while lrun's thread goes on. So where a signal handler has
// the process to itself, these take a lock, and an Activity or a TemporaryPath waits for that lock before it ends.
#include "platform/windows/stopping.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

#include "platform/interrupt_handling.hpp"
#include "platform/interrupts.hpp"
#include "platform/process.hpp"
#include "platform/terminal.hpp"

namespace llang::platform {
namespace {

constexpr DWORD first_tick_ms = 1000;
constexpr DWORD between_ticks_ms = 250;
// What a shell reports for SIGTERM.
constexpr int terminated_status = 143;

std::atomic<StopRequest> asked_to_stop{StopRequest::None};
int ticks_waited = 0;

[[noreturn]] void cut_short(StopRequest request) {
  if (request != StopRequest::CtrlC) obey_termination();
  exit_interrupted();
}

void on_stop_request(StopRequest request) {
  const std::scoped_lock held(interrupt_lock());
  Requests* const requests = innermost_requests();
  if (requests == nullptr) cut_short(request);
  asked_to_stop = request;
  requests->add(Requests::Interrupt);
}

BOOL WINAPI on_console_event(DWORD event) {
  const bool is_key = event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
  on_stop_request(is_key ? StopRequest::CtrlC : StopRequest::Terminate);
  // The window is closing, and returning would end the process before it has tidied up.
  if (!is_key) Sleep(INFINITE);
  return TRUE;
}

void CALLBACK on_tick(void* /*context*/, BOOLEAN /*is_timer*/) {
  const std::scoped_lock held(interrupt_lock());
  if (asked_to_stop != StopRequest::None && ++ticks_waited > most_ticks_to_stop) cut_short(asked_to_stop);
  Requests* const requests = innermost_requests();
  if (asked_to_stop == StopRequest::None && requests != nullptr) requests->add(Requests::Progress);
}

DWORD WINAPI listen_to_parent(void* /*context*/) {
  const StopChannel channel(GetCurrentProcessId());
  std::array objects{handle_of(channel.interrupt), handle_of(channel.terminate), handle_of(channel.kill)};
  // Only a kill counts after the first request.
  const DWORD first = WaitForMultipleObjects(objects.size(), objects.data(), FALSE, INFINITE);
  if (first == WAIT_FAILED) return 0;
  if (first != WAIT_OBJECT_0 + 2) {
    on_stop_request(first == WAIT_OBJECT_0 ? StopRequest::CtrlC : StopRequest::Terminate);
    WaitForSingleObject(objects.back(), INFINITE);
  }
  obey_termination();
}

std::wstring channel_name(DWORD child, const wchar_t* request) {
  return L"Local\\lrun-" + std::to_wstring(child) + L'-' + request;
}

}  // namespace

// Never destroyed, since an interrupt may come while the process is ending.
std::recursive_mutex& interrupt_lock() {
  static auto* const lock = new std::recursive_mutex;
  return *lock;
}

StopChannel::StopChannel(DWORD child)
    : interrupt(owning(CreateEventW(nullptr, TRUE, FALSE, channel_name(child, L"interrupt").c_str()))),
      terminate(owning(CreateMutexW(nullptr, TRUE, channel_name(child, L"terminate").c_str()))),
      kill(owning(CreateEventW(nullptr, TRUE, FALSE, channel_name(child, L"kill").c_str()))) {}

void follow_parent() { owning(CreateThread(nullptr, 0, listen_to_parent, nullptr, 0, nullptr)); }

void handle_interrupts() {
  SetConsoleCtrlHandler(on_console_event, TRUE);
  // Whoever started lrun may have turned Ctrl-C off.
  SetConsoleCtrlHandler(nullptr, FALSE);
}

StopRequest stop_request() { return asked_to_stop; }

void obey_termination() { exit_at_once({}, terminated_status); }

void exit_at_once(std::string_view message, int status) {
  interrupt_lock().lock();
  TemporaryPath::remove_all();
  write_to_standard_error(message);
  // Unlike ExitProcess, it waits for no lock that the other thread may hold.
  TerminateProcess(GetCurrentProcess(), static_cast<UINT>(status));
  std::abort();
}

void set_progress_timer(bool is_on) {
  static HANDLE timer = nullptr;
  if (timer != nullptr) DeleteTimerQueueTimer(nullptr, std::exchange(timer, nullptr), nullptr);
  if (is_on) CreateTimerQueueTimer(&timer, nullptr, on_tick, nullptr, first_tick_ms, between_ticks_ms, 0);
}

void wait_for_interrupt_handlers() { const std::scoped_lock held(interrupt_lock()); }

void TemporaryPath::remove() const {
  // On the stack, since memory may have run out. \\?\ paths may hold no forward slashes.
  std::array<wchar_t, 4096> wide{};
  const bool is_long = path_.size() >= MAX_PATH && path_[1] == ':';
  const std::size_t start = is_long ? std::wstring_view(LR"(\\?\)").copy(wide.data(), 4) : 0;
  if (MultiByteToWideChar(CP_UTF8, 0, path_.c_str(), -1, &wide[start], static_cast<int>(wide.size() - start)) == 0)
    return;
  std::ranges::replace(wide, L'/', L'\\');
  if (DeleteFileW(wide.data()) == 0) RemoveDirectoryW(wide.data());
}

}  // namespace llang::platform

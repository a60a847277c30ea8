// The part of interrupts.hpp that is the same on every system. A process has one set of signals, so this is global.
#include "platform/interrupts.hpp"

#include "llang/diagnostic.hpp"
#include "platform/interrupt_handling.hpp"

namespace llang::platform {
namespace {

std::atomic<const Activity*> innermost_activity{nullptr};
std::atomic<TemporaryPath*> newest_temporary{nullptr};

}  // namespace

Activity::Activity(std::string message_if_cut_short, Requests* requests)
    : message_(std::move(message_if_cut_short)), requests_(requests), outer_(innermost_activity.exchange(this)) {
  if (requests_ != nullptr) set_progress_timer(true);
}

Activity::~Activity() {
  innermost_activity = outer_;
  if (requests_ != nullptr) set_progress_timer(false);
  wait_for_interrupt_handlers();
}

const Activity* Activity::innermost() { return innermost_activity; }

Requests* innermost_requests() {
  const Activity* const activity = Activity::innermost();
  return activity != nullptr ? activity->requests() : nullptr;
}

void exit_interrupted() {
  const Activity* const activity = Activity::innermost();
  exit_at_once(activity != nullptr ? activity->message() : "lrun: error: interrupted\n",
               static_cast<int>(ExitStatus::Interrupted));
}

TemporaryPath::TemporaryPath(std::string path) : path_(std::move(path)), older_(newest_temporary.load()) {
  newest_temporary = this;
}

TemporaryPath::~TemporaryPath() {
  remove();
  std::atomic<TemporaryPath*>* link = &newest_temporary;
  while (*link != this) link = &link->load()->older_;
  *link = older_.load();
  wait_for_interrupt_handlers();
}

void TemporaryPath::remove_all() {
  for (const TemporaryPath* next = newest_temporary; next != nullptr; next = next->older_) next->remove();
}

}  // namespace llang::platform

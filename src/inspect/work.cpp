#include "inspect/work.hpp"

#include "base/format.hpp"

namespace llang::inspect {

void Work::poll() {
  if (host_->requests.take(Requests::Interrupt))
    throw Failure(ExitStatus::Interrupted, error(format("interrupted while {}", doing_)));
  if (!host_->requests.take(Requests::Progress)) return;
  host_->progress(parts_ == 0 ? std::string(doing_)
                              : format("{}, at part {} of {}", doing_, grouped(part_ + 1), grouped(parts_)));
}

}  // namespace llang::inspect

#include "base/progress.hpp"

#include "base/format.hpp"

namespace llang {

void Progress::poll() {
  if (host_->requests.take(Requests::Interrupt))
    throw Failure(ExitStatus::Interrupted, error(format("interrupted while {}", doing_)));
  if (!host_->requests.take(Requests::Progress)) return;
  host_->progress(all_ == 0 ? std::string(doing_)
                            : format("{}, at {} {} of {}", doing_, noun_, grouped(done_ + 1), grouped(all_)));
}

}  // namespace llang

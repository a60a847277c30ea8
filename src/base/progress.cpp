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

std::function<void(std::size_t)> reporter(Progress* progress, std::string_view doing, std::uint64_t all,
                                          std::string_view noun) {
  if (progress == nullptr) return {};
  return [=](std::size_t done) {
    progress->now(doing, done, all, noun);
    progress->poll();
  };
}

}  // namespace llang

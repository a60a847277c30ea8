#pragma once

#include <atomic>

// How a signal handler gets a word in. Long work polls `attention::wanted()` and acts at a safe point.
namespace llang::attention {

enum Request : unsigned { Interrupt = 1U, Progress = 2U };

inline std::atomic<unsigned> requests{0};

inline void request(Request what) { requests.fetch_or(what); }
inline bool wanted() { return requests.load(std::memory_order_relaxed) != 0; }
inline bool pending(Request what) { return (requests.load(std::memory_order_relaxed) & what) != 0; }
// Whether that was asked for; it then no longer is.
inline bool take(Request what) { return (requests.fetch_and(~static_cast<unsigned>(what)) & what) != 0; }

}  // namespace llang::attention

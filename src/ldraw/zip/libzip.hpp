// LIBZIP(zip_close) is that function of libzip, whether the library is linked in or loaded on first use.
#pragma once

#include <zip.h>

#ifdef LRUN_LIBZIP
#include "base/format.hpp"
#include "llang/diagnostic.hpp"
#include "platform/shared_library.hpp"

namespace llang::ldraw {

// libzip and the OpenSSL behind it take longer to load than a small program takes to run, so only archives pay.
inline void* libzip_symbol(const char* name) {
  void* const symbol = platform::find_symbol(LRUN_LIBZIP, name);
  if (symbol == nullptr) {
    throw Failure(ExitStatus::WrongCall, error(format("Studio saves need {}, which cannot be loaded", LRUN_LIBZIP),
                                               "install libzip, or export the model as LDraw"));
  }
  return symbol;
}

}  // namespace llang::ldraw

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name
#define LIBZIP(function) reinterpret_cast<decltype(&function)>(llang::ldraw::libzip_symbol(#function))
#else
#define LIBZIP(function) (&(function))
#endif

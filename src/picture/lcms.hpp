// LCMS(cmsCloseProfile) is that function of Little CMS, whether the library is linked in or loaded on first use.
#pragma once

#define CMS_NO_REGISTER_KEYWORD
#include <lcms2.h>

#ifdef LRUN_LCMS
#include "base/format.hpp"
#include "llang/diagnostic.hpp"
#include "platform/shared_library.hpp"

namespace llang::picture {

// Debian has it only as a shared library, which most runs have no use for.
inline void* lcms_symbol(const char* name) {
  void* const symbol = platform::find_symbol(LRUN_LCMS, name);
  if (symbol == nullptr) {
    throw Failure(ExitStatus::WrongCall,
                  error(format("this picture's colour profile needs {}, which cannot be loaded", LRUN_LCMS),
                        "install Little CMS, or save the picture without a profile"));
  }
  return symbol;
}

}  // namespace llang::picture

#define LCMS(function) reinterpret_cast<decltype(&function)>(llang::picture::lcms_symbol(#function))
#else
#define LCMS(function) (&(function))
#endif

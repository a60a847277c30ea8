#include "platform/shared_library.hpp"

#include <dlfcn.h>

namespace llang::platform {

void* find_symbol(const char* library, const char* name) {
  void* const handle = dlopen(library, RTLD_NOW);
  return handle == nullptr ? nullptr : dlsym(handle, name);
}

}  // namespace llang::platform

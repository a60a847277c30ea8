#include <gmp.h>

#include <cstdlib>

#include "llang/interpreter.hpp"

namespace llang {
namespace {

void (*out_of_memory_handler)() = nullptr;

void* granted(void* block) {
  if (block == nullptr) out_of_memory_handler();
  return block;
}

}  // namespace

void set_out_of_memory_handler(void (*handler)()) {
  out_of_memory_handler = handler;
  mp_set_memory_functions(
      [](std::size_t size) { return granted(std::malloc(size)); },
      [](void* block, std::size_t /*old_size*/, std::size_t size) { return granted(std::realloc(block, size)); },
      nullptr);
}

}  // namespace llang

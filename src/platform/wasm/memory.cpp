#include "platform/memory.hpp"

namespace llang::platform {

void prefer_huge_pages(void* /*block*/, std::size_t /*bytes*/) {}

}  // namespace llang::platform

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Most of a source's time goes to the standard headers, so a stage's sources are compiled in batches.
set(CMAKE_UNITY_BUILD ON CACHE BOOL "Compile several sources as one")
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12 CACHE STRING "How many sources to compile as one")

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
# A fused multiply-add rounds differently, and a program must print the same on every processor.
add_compile_options(-ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports overlaps that cannot happen in std::string's operator+ (GCC bug 105329).
  add_compile_options(-Wno-restrict)
endif()
if(LRUN_STRICT)
  add_compile_options(-Werror)
endif()
if(LRUN_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # The tests start lrun thousands of times, and relocating the sanitizers' tables would be most of each start.
    add_link_options(-no-pie -static-libasan -static-libubsan)
  endif()
endif()

# Less to map and to relocate at start-up.
include(CheckLinkerFlag)
check_linker_flag(CXX "LINKER:--fatal-warnings,--gc-sections,-z,pack-relative-relocs" LRUN_CAN_PACK)
if(LRUN_CAN_PACK AND NOT LRUN_SANITIZE)
  add_link_options("$<$<CONFIG:Release>:LINKER:--gc-sections,-z,pack-relative-relocs>")
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

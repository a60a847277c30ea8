cmake_minimum_required(VERSION 3.21)
project(lrun VERSION 1.1.0 DESCRIPTION "The interpreter for L, whose programs are LEGO models" LANGUAGES CXX)

option(LRUN_TESTS "Build the tests" ON)
option(LRUN_STRICT "Treat warnings as errors" OFF)
option(LRUN_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)

add_subdirectory(src)
# These set up a library for their whole translation unit, so they cannot share a unity batch.
set_source_files_properties(src/base/format.cpp src/text/parse/grammar.cpp DIRECTORY src
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(LRUN_TESTS)
  enable_testing()
  add_subdirectory(tests)
  set_source_files_properties(tests/support/main.cpp DIRECTORY tests PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

if(NOT EMSCRIPTEN)
  include(cmake/Packaging.cmake)
endif()

# No ordinary build compiles these, but the object libraries show them to clang-tidy. tools/fuzz links and runs them.
option(LRUN_FUZZ "Link the libFuzzer targets; it needs Clang" OFF)

add_library(fuzz_support OBJECT EXCLUDE_FROM_ALL promises.cpp)
target_include_directories(fuzz_support PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(fuzz_support PUBLIC llang_api)
if(LRUN_FUZZ)
  target_sources(fuzz_support PRIVATE ../support/archives.cpp ../support/bricks.cpp ../support/memory_files.cpp
                                      ../support/running.cpp)
endif()

foreach(name reader archive picture steps text run)
  add_library(fuzz_${name}_object OBJECT EXCLUDE_FROM_ALL ${name}_fuzzer.cpp)
  target_link_libraries(fuzz_${name}_object PUBLIC fuzz_support)
  if(LRUN_FUZZ)
    add_executable(fuzz_${name})
    target_link_libraries(fuzz_${name} PRIVATE fuzz_${name}_object fuzz_support ${ZIP_LIBRARY})
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  endif()
endforeach()

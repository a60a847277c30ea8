# Tests are found by name: NAME_test.cpp for Catch2, or NAME_test.sh to drive the finished command.
find_package(Catch2 REQUIRED)
find_package(rapidcheck QUIET)
if(NOT TARGET rapidcheck)
  find_library(RAPIDCHECK_LIBRARY rapidcheck REQUIRED)
  add_library(rapidcheck INTERFACE)
  target_link_libraries(rapidcheck INTERFACE ${RAPIDCHECK_LIBRARY})
endif()

file(GLOB_RECURSE units CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_executable(lrun_tests ${units} ${support})
target_include_directories(lrun_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(lrun_tests SYSTEM PRIVATE ${STB_INCLUDE_DIR})
target_link_libraries(lrun_tests PRIVATE llang_api Catch2::Catch2 rapidcheck nlohmann_json::nlohmann_json
                                         ${ZIP_LIBRARY} libjpeg lcms ${LCMS_LIBRARY})
target_compile_definitions(lrun_tests PRIVATE LRUN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Optimising the tests would take longer than running them.
target_compile_options(lrun_tests PRIVATE -O0)

foreach(unit ${units})
  cmake_path(GET unit STEM stem)
  add_test(NAME ${unit} COMMAND lrun_tests --filenames-as-tags "[#${stem}]")
  set_tests_properties(${unit} PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED: ")
endforeach()

file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.sh)
foreach(script ${scripts})
  add_test(NAME ${script} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${script} PROPERTIES ENVIRONMENT LRUN=$<TARGET_FILE:lrun> SKIP_RETURN_CODE 77)
endforeach()

add_subdirectory(fuzz)

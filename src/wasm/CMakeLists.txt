# lrun.wasm, for the playground. It comes without Emscripten's JavaScript: web/ gives it the few imports that it has.
add_executable(lrun_wasm main.cpp)
target_link_libraries(lrun_wasm PRIVATE llang_wasm)
set_target_properties(lrun_wasm PROPERTIES OUTPUT_NAME lrun SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_options(lrun_wasm PRIVATE --no-entry -sSTACK_SIZE=64MB -sINITIAL_MEMORY=80MB -sALLOW_MEMORY_GROWTH
                                      -sMAXIMUM_MEMORY=2GB)

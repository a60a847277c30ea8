# One library a stage, made of its folder's sources. A stage may use only those above it.
function(add_stage name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
  if(name STREQUAL "platform")
    file(GLOB sources CONFIGURE_DEPENDS platform/*.cpp platform/${LRUN_PLATFORM}/*.cpp)
    if(NOT ZIP_SONAME AND NOT LCMS_SONAME)
      list(FILTER sources EXCLUDE REGEX "/shared_library\\.cpp$")
    endif()
  endif()
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$|/embed/")
  add_library(llang_${name} STATIC ${sources})
  target_include_directories(llang_${name} PUBLIC ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(llang_${name} PUBLIC ${ARGN})
endfunction()

# Makes partmaps/NAME.txt a literal, which the stage can include as NAME.inc. It is a string_view, since a compiler
# gives up on counting so many characters for a constant.
function(embed_text stage name)
  set(file ${PROJECT_SOURCE_DIR}/partmaps/${name}.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  file(CONFIGURE OUTPUT texts/${name}.inc CONTENT "R\"text(@text@)text\"sv\n" @ONLY)
  target_include_directories(llang_${stage} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/texts)
  target_compile_options(llang_${stage} PRIVATE -Wno-overlength-strings)
endfunction()

# The same for a file of any bytes. One literal compiles far sooner than a list of numbers.
function(embed_bytes stage name file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} digits HEX)
  string(REGEX REPLACE ".." "\\\\x\\0" escapes "${digits}")
  file(CONFIGURE OUTPUT bytes/${name}.inc CONTENT "\"@escapes@\"sv\n" @ONLY)
  target_include_directories(llang_${stage} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/bytes)
  target_compile_options(llang_${stage} PRIVATE -Wno-overlength-strings)
endfunction()

if(WIN32)
  set(LRUN_PLATFORM windows)
elseif(EMSCRIPTEN)
  set(LRUN_PLATFORM wasm)
else()
  set(LRUN_PLATFORM posix)
endif()
add_stage(platform Threads::Threads ${CMAKE_DL_LIBS} $<$<PLATFORM_ID:Windows>:ntdll>)
if(LRUN_SANITIZE)
  target_compile_definitions(llang_platform PRIVATE LRUN_SANITIZE)
endif()

add_stage(base llang_platform Boost::headers fmt_headers)

add_stage(ldraw llang_base)
target_link_libraries(llang_ldraw PRIVATE libzip)
embed_text(ldraw studio-colours)

add_library(llang_facts STATIC partmap/embed/facts.cpp)
target_link_libraries(llang_facts PUBLIC llang_base PRIVATE nlohmann_json::nlohmann_json)
if(CMAKE_CROSSCOMPILING)
  set(LRUN_HOST_BUILD ${PROJECT_SOURCE_DIR}/build/release CACHE PATH "A build for this machine, with embed_partmaps")
  add_executable(embed_partmaps IMPORTED)
  set_target_properties(embed_partmaps PROPERTIES IMPORTED_LOCATION ${LRUN_HOST_BUILD}/src/embed_partmaps)
else()
  add_executable(embed_partmaps partmap/embed/main.cpp)
  target_link_libraries(embed_partmaps PRIVATE llang_facts)
endif()
file(GLOB partmaps CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/partmaps/*.json)
add_custom_command(OUTPUT embedded_facts.cpp COMMAND embed_partmaps embedded_facts.cpp ${partmaps}
                   DEPENDS embed_partmaps ${partmaps} COMMENT "Embedding the part maps" VERBATIM)
add_stage(partmap llang_ldraw llang_facts)
target_sources(llang_partmap PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded_facts.cpp)

add_stage(geometry llang_ldraw)
# Nothing reads errno after a square root, which so needs no call.
target_compile_options(llang_geometry PRIVATE -fno-math-errno)

add_stage(parts llang_partmap llang_geometry)
embed_text(parts colours)
embed_text(parts part-colours)
embed_text(parts regular-parts)
embed_text(parts shop-numbers)

add_stage(masonry llang_parts)

add_stage(picture llang_base)
target_link_libraries(llang_picture PRIVATE libjpeg lcms zlib)
target_include_directories(llang_picture SYSTEM PRIVATE ${STB_INCLUDE_DIR})
set_source_files_properties(picture/stb_image.cpp picture/write_png.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_stage(pdf llang_picture)
embed_bytes(pdf font ${LRUN_FONT})
target_include_directories(llang_pdf SYSTEM PRIVATE ${STB_INCLUDE_DIR})
set_source_files_properties(pdf/typeface.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_stage(tree llang_parts)
add_stage(syntax llang_tree)

add_stage(runtime llang_tree llang_masonry llang_picture gmp)
target_link_libraries(llang_runtime PRIVATE nlohmann_json::nlohmann_json)
# A value is written as two words. Reading it back as one vector would stall the processor each time.
target_compile_options(llang_runtime PRIVATE -fno-tree-slp-vectorize)
# Nothing reads errno after a square root, which so needs no call.
target_compile_options(llang_runtime PRIVATE -fno-math-errno)
if(LRUN_SANITIZE)
  # ASan leaves its guards on the stack when an exception unwinds more than 64 MiB, and then trips over them.
  target_compile_options(llang_runtime PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=asan-stack=0>
                                               "$<$<CXX_COMPILER_ID:Clang>:SHELL:-mllvm -asan-stack=0>")
endif()

add_stage(text llang_tree)
# The standard modules, as the rows of a table of names and sources.
file(GLOB module_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/modules/*.l)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${module_files})
foreach(file ${module_files})
  cmake_path(GET file STEM name)
  file(READ ${file} source)
  string(APPEND module_rows "{\"${name}\", R\"module(${source})module\"},\n")
endforeach()
file(CONFIGURE OUTPUT modules/modules.inc CONTENT "@module_rows@" @ONLY)
target_include_directories(llang_text PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/modules)
target_compile_options(llang_text PRIVATE -Wno-overlength-strings)

add_stage(check llang_syntax)

add_stage(assemble llang_syntax llang_text)
add_stage(disguise llang_assemble)
add_stage(palette llang_assemble)

add_stage(statics llang_base)
target_include_directories(llang_statics SYSTEM PRIVATE ${EIGEN_INCLUDE_DIR})
set_source_files_properties(statics/cholesky.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_stage(inspect llang_parts llang_statics)
add_stage(inventory llang_parts)
target_link_libraries(llang_inventory PRIVATE nlohmann_json::nlohmann_json)

add_stage(draw llang_parts)
target_compile_options(llang_draw PRIVATE -fno-math-errno)

add_stage(instructions llang_draw llang_inspect llang_inventory llang_pdf)

add_stage(api llang_instructions llang_text llang_runtime llang_check llang_disguise llang_palette)
target_link_libraries(llang_api PRIVATE nlohmann_json::nlohmann_json)

# Any compiler can check the playground's client, but only a browser has use for it, and none for the command line.
add_stage(wasm llang_api nlohmann_json::nlohmann_json)
set_target_properties(llang_wasm PROPERTIES EXCLUDE_FROM_ALL ON)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

add_stage(cli llang_api Boost::program_options)

add_executable(lrun cli/main.cpp)
target_link_libraries(lrun PRIVATE llang_cli)
target_compile_definitions(lrun PRIVATE LRUN_VERSION="${PROJECT_VERSION}")
set_target_properties(lrun PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT LRUN_SANITIZE)
  target_link_options(lrun PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed)
endif()
if(WIN32 OR (LRUN_LIBRARIES AND CMAKE_SYSTEM_NAME STREQUAL "Linux"))
  target_link_options(lrun PRIVATE -static)
endif()

# 64-bit Windows, with MinGW-w64's headers and libraries. Clang compiles the C++, because MinGW's GCC makes a function
# call of each use of a thread_local, and the walker uses them at every step.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER clang++)
set(CMAKE_CXX_COMPILER_TARGET x86_64-w64-mingw32)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

# Clang does not find Debian's MinGW by itself.
execute_process(COMMAND ${CMAKE_C_COMPILER} -print-libgcc-file-name OUTPUT_VARIABLE libgcc COMMAND_ERROR_IS_FATAL ANY)
cmake_path(GET libgcc PARENT_PATH gcc)
set(CMAKE_CXX_FLAGS_INIT "-nostdlibinc -isystem ${gcc}/include/c++ -isystem ${gcc}/include/c++/x86_64-w64-mingw32")
string(APPEND CMAKE_CXX_FLAGS_INIT " -idirafter /usr/x86_64-w64-mingw32/include -Qunused-arguments -fuse-ld=lld")
# The static libstdc++ has a second copy of type_info's operator== (GCC bug 110572).
set(CMAKE_EXE_LINKER_FLAGS_INIT "-L${gcc} -pthread -Wl,--allow-multiple-definition")

# macOS 13 and later on Apple silicon, by zig. tools/support/cross.sh writes these commands.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_PROCESSOR arm64)
set(CMAKE_C_COMPILER aarch64-macos-cc)
set(CMAKE_CXX_COMPILER aarch64-macos-c++)
find_program(CMAKE_AR aarch64-macos-ar REQUIRED)
find_program(CMAKE_RANLIB aarch64-macos-ranlib REQUIRED)
# CMake insists on this tool, which only shared libraries need.
find_program(CMAKE_INSTALL_NAME_TOOL false REQUIRED)

# Loading shared libraries would take longer than running a small program, so lrun keeps them few: Boost, GMP and the
# C++ library are linked in, fmt is compiled in, and libzip (which brings OpenSSL) is loaded when an archive is opened.
set(Boost_USE_STATIC_LIBS ON)
find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(Threads REQUIRED)
find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)

find_library(GMP_LIBRARY gmp REQUIRED)
find_library(GMP_ARCHIVE libgmp.a)
option(LRUN_STATIC_GMP "Link GMP in, where the system has it as an archive" ON)
if(LRUN_STATIC_GMP AND GMP_ARCHIVE)
  set(GMP_LIBRARY ${GMP_ARCHIVE})
endif()

find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
file(REAL_PATH "${ZIP_LIBRARY}" zip_file)
string(REGEX MATCH "libzip\\.so\\.[0-9]+" ZIP_SONAME "${zip_file}")
if(NOT ZIP_SONAME)
  set(ZIP_SONAME "${zip_file}")
endif()

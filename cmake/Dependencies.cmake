# The libraries that lrun uses, as the targets Boost::headers, Boost::program_options, nlohmann_json::nlohmann_json,
# Threads::Threads, fmt_headers, gmp, libjpeg, libzip, lcms and zlib; and EIGEN_INCLUDE_DIR, STB_INCLUDE_DIR and LRUN_FONT.
set(LRUN_LIBRARIES "" CACHE PATH "The folder that tools/cross-libraries filled, for a build that needs no shared library")
option(LRUN_STATIC_GMP "Link GMP in, where the system has it as an archive" ON)

find_package(Threads REQUIRED)

# The font is compiled in, so a build for another system takes this machine's.
find_file(LRUN_FONT OpenSans-Regular.ttf PATHS /usr/share/fonts /usr/local/share/fonts
          PATH_SUFFIXES truetype/open-sans open-sans NO_CMAKE_FIND_ROOT_PATH DOC "OpenSans-Regular.ttf, the font of a PDF")
if(NOT EXISTS "${LRUN_FONT}")
  message(FATAL_ERROR "lrun needs the font Open Sans. Install Debian's fonts-open-sans, or give the whole path of "
                      "OpenSans-Regular.ttf with -DLRUN_FONT=PATH")
endif()

function(import_library name headers)
  add_library(${name} INTERFACE IMPORTED)
  target_include_directories(${name} SYSTEM INTERFACE ${headers})
  target_link_libraries(${name} INTERFACE ${ARGN})
endfunction()

if(CMAKE_CROSSCOMPILING)
  if(NOT LRUN_LIBRARIES)
    message(FATAL_ERROR "A build for another system needs LRUN_LIBRARIES: see tools/cross-libraries")
  endif()
  foreach(name Boost::headers nlohmann_json::nlohmann_json fmt_headers)
    import_library(${name} ${LRUN_LIBRARIES}/headers)
  endforeach()
  # libc++ no longer has std::unary_function.
  target_compile_definitions(Boost::headers INTERFACE BOOST_NO_CXX98_FUNCTION_BASE)
  set(EIGEN_INCLUDE_DIR ${LRUN_LIBRARIES}/headers/eigen3)
  set(STB_INCLUDE_DIR ${LRUN_LIBRARIES}/headers/stb)
  import_library(Boost::program_options "" ${LRUN_LIBRARIES}/program_options/lib/libboost_program_options.a)
  import_library(gmp ${LRUN_LIBRARIES}/gmp/include ${LRUN_LIBRARIES}/gmp/lib/libgmp.a)
  import_library(libjpeg ${LRUN_LIBRARIES}/jpeg/include ${LRUN_LIBRARIES}/jpeg/lib/libjpeg.a)
else()
  # Loading shared libraries would take longer than running a small program, so Boost, GMP and libjpeg are linked
  # in, and fmt is compiled in.
  set(Boost_USE_STATIC_LIBS ON)
  find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)
  find_package(nlohmann_json 3.9 REQUIRED)
  find_path(FMT_INCLUDE_DIR fmt/core.h REQUIRED)
  import_library(fmt_headers ${FMT_INCLUDE_DIR})
  find_path(EIGEN_INCLUDE_DIR Eigen/SparseCholesky PATH_SUFFIXES eigen3 REQUIRED)
  find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)

  find_path(GMP_INCLUDE_DIR gmp.h REQUIRED)
  find_library(GMP_LIBRARY gmp REQUIRED)
  find_library(GMP_ARCHIVE libgmp.a)
  if(LRUN_STATIC_GMP AND GMP_ARCHIVE)
    set(GMP_LIBRARY ${GMP_ARCHIVE})
  endif()
  import_library(gmp ${GMP_INCLUDE_DIR} ${GMP_LIBRARY})

  find_path(JPEG_INCLUDE_DIR jpeglib.h REQUIRED)
  find_library(JPEG_LIBRARY NAMES libjpeg.a jpeg REQUIRED)
  import_library(libjpeg ${JPEG_INCLUDE_DIR} ${JPEG_LIBRARY})
endif()

# Finds the library NAME as PREFIX_LIBRARY. If that is one of Linux's shared libraries, the target does not link it, but
# defines the macro as its name, PREFIX_SONAME, by which lrun loads it on first use.
function(import_on_first_use target prefix name macro)
  find_path(${prefix}_INCLUDE_DIR ${name}.h REQUIRED)
  find_library(${prefix}_LIBRARY ${name} REQUIRED)
  file(REAL_PATH "${${prefix}_LIBRARY}" file)
  string(REGEX MATCH "lib${name}\\.so\\.[0-9]+" soname "${file}")
  set(${prefix}_SONAME "${soname}" PARENT_SCOPE)
  if(soname)
    import_library(${target} ${${prefix}_INCLUDE_DIR})
    target_compile_definitions(${target} INTERFACE ${macro}="${soname}")
  else()
    import_library(${target} ${${prefix}_INCLUDE_DIR} ${${prefix}_LIBRARY})
  endif()
endfunction()

# ZIP_LIBRARY and LCMS_LIBRARY are what links these two in. Linux's shared libzip brings OpenSSL with it, and Debian has
# no archive of either.
if(LRUN_LIBRARIES)
  set(ZIP_LIBRARY zip mbedcrypto bz2 z)
  list(TRANSFORM ZIP_LIBRARY REPLACE "(.+)" "${LRUN_LIBRARIES}/zip/lib/lib\\1.a")
  import_library(zlib ${LRUN_LIBRARIES}/zip/include ${LRUN_LIBRARIES}/zip/lib/libz.a)
  import_library(libzip ${LRUN_LIBRARIES}/zip/include ${ZIP_LIBRARY})
  set(LCMS_LIBRARY ${LRUN_LIBRARIES}/lcms/lib/liblcms2.a)
  import_library(lcms ${LRUN_LIBRARIES}/lcms/include ${LCMS_LIBRARY})
else()
  find_path(ZLIB_INCLUDE_DIR zlib.h REQUIRED)
  find_library(ZLIB_LIBRARY NAMES libz.a z REQUIRED)
  import_library(zlib ${ZLIB_INCLUDE_DIR} ${ZLIB_LIBRARY})
  import_on_first_use(libzip ZIP zip LRUN_LIBZIP)
  import_on_first_use(lcms LCMS lcms2 LRUN_LCMS)
endif()

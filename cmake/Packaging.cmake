include(GNUInstallDirs)

configure_file(packaging/lrun.1.in lrun.1 @ONLY)
install(TARGETS lrun)
install(FILES ${PROJECT_BINARY_DIR}/lrun.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/lrun.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME lrun)
# Debian's zsh looks in site-functions under /usr/local, but in vendor-completions under /usr.
install(FILES packaging/_lrun DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
install(FILES packaging/_lrun DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
install(FILES README.md packaging/linked-libraries.txt DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(FILES ${PROJECT_BINARY_DIR}/starter-library.zip ${PROJECT_BINARY_DIR}/page.html
        DESTINATION ${CMAKE_INSTALL_DATADIR}/lrun OPTIONAL)

configure_file(packaging/make_data_files.cmake.in make_data_files.cmake @ONLY)
set(CPACK_INSTALL_SCRIPTS ${PROJECT_BINARY_DIR}/make_data_files.cmake)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The lrun project")
set(CPACK_PACKAGE_DESCRIPTION "lrun runs, checks, explains and builds L programs: LDraw or Studio models
whose bricks are commands, and whose output is another model.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION interpreters)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "leocad, ldraw-parts")

# These are loaded at run time, so dpkg-shlibdeps cannot see them. Their packages' names differ between releases.
foreach(library ZIP LCMS)
  if(${library}_SONAME)
    file(REAL_PATH "${${library}_LIBRARY}" file)
    execute_process(COMMAND dpkg-query --search ${file} OUTPUT_VARIABLE owner ERROR_QUIET)
    string(REGEX MATCH "^lib[^:]+" package "${owner}")
    if(NOT package)
      string(REGEX REPLACE "([0-9])\\.so\\." "\\1-" package "${${library}_SONAME}")
      string(REPLACE ".so." "" package "${package}")
    endif()
    list(APPEND loaded_packages ${package})
  endif()
endforeach()
list(JOIN loaded_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)

include(CPack)

# What `cmake --install` puts in place, and the Debian package that CPack makes of it.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS ${programs})
install(TARGETS longhand longhand_core EXPORT longhand INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
if(with_ginac)
  install(TARGETS longhand_ginac LIBRARY DESTINATION lib/longhand)
endif()
install(FILES src/longhand/chapter.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/longhand)
install(DIRECTORY docs exercises reports TYPE DOC PATTERN Doxyfile EXCLUDE PATTERN update EXCLUDE)
install(FILES README.md LICENSE TYPE DOC)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/longhand)
write_basic_package_version_file(longhand-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT longhand NAMESPACE longhand:: FILE longhand-targets.cmake DESTINATION ${package_dir})
install(FILES cmake/longhand-config.cmake cmake/linked.cmake ${PROJECT_BINARY_DIR}/longhand-config-version.cmake
        DESTINATION ${package_dir})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Longhand project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Writes worked solutions in Markdown and LaTeX, checks a student's answers, and makes handouts.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "texlive-latex-recommended, texlive-fonts-recommended, lmodern, gmsh, \
libfmt-dev, libtomlplusplus-dev, libmuparser-dev, libminizip-dev, zlib1g-dev, \
libboost-iostreams-dev, libboost-filesystem-dev")

# CHOLMOD is loaded at run time, so dpkg-shlibdeps cannot see it. Its package's name changes with each version.
find_program(DPKG_QUERY dpkg-query)
if(DPKG_QUERY AND with_cholmod)
  file(REAL_PATH ${CHOLMOD_LIBRARY} cholmod_file)
  execute_process(COMMAND ${DPKG_QUERY} --search ${cholmod_file} OUTPUT_VARIABLE owner ERROR_QUIET)
  if(owner MATCHES "^([^: ]+):")
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${CMAKE_MATCH_1}")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libopenblas0)
  endif()
endif()
include(CPack)

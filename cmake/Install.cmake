# `cmake --install` and `cpack`. Every installed file finds the others by a relative path, so a prefix can be moved.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# These two are fixed, since the program looks for its theories in ../share/scholium.
set(program_folder bin)
set(theory_folder share/scholium)
set(archive_folder ${CMAKE_INSTALL_LIBDIR}/scholium)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Scholium)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR})
set(internal_folder ${header_folder}/scholium/internal)
set(generated ${PROJECT_BINARY_DIR}/package)

install(TARGETS scholium DESTINATION ${program_folder})
install(TARGETS scholium_kernel scholium_tactics scholium_repl DESTINATION ${archive_folder})
install(DIRECTORY theories/ DESTINATION ${theory_folder} FILES_MATCHING PATTERN *.thy)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/scholium PATTERN build EXCLUDE)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/scholium OPTIONAL)

install(FILES ${public_headers} DESTINATION ${header_folder}/scholium)
install(FILES ${stamp_header} DESTINATION ${internal_folder})
foreach(header IN LISTS api_headers)
  if(NOT header IN_LIST public_headers)
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES ${header} DESTINATION ${internal_folder}/${folder})
  endif()
endforeach()

configure_package_config_file(cmake/package/ScholiumConfig.cmake.in ${generated}/ScholiumConfig.cmake
                              INSTALL_DESTINATION ${package_folder} NO_CHECK_REQUIRED_COMPONENTS_MACRO
                              PATH_VARS program_folder theory_folder archive_folder header_folder internal_folder)
write_basic_package_version_file(${generated}/ScholiumConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${generated}/ScholiumConfig.cmake ${generated}/ScholiumConfigVersion.cmake DESTINATION ${package_folder})

configure_file(cmake/package/scholium.1.in ${generated}/scholium.1 @ONLY)
install(FILES ${generated}/scholium.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES cmake/package/scholium.bash DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/bash-completion/completions
        RENAME scholium)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME scholium)
set(CPACK_PACKAGE_CONTACT "The Scholium developers" CACHE STRING "The maintainer that the .deb names")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, g++, libgmp-dev")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Scholium checks theories of higher-order logic in Isabelle's language. The package has\n\
the program, its library of theories, and the headers for writing tactics in C++.")
include(CPack)

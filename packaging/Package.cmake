# What `cmake --install` puts where, and the Debian package that `cpack` makes of it.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(docs ${CMAKE_INSTALL_DATAROOTDIR}/doc/fcas-workbench)

install(TARGETS fcas fcas-workbench)
install(DIRECTORY resources/docs/ DESTINATION ${docs}/manual)
install(DIRECTORY resources/examples resources/rules resources/standards DESTINATION ${CMAKE_INSTALL_DATADIR}/fcas-workbench)
install(DIRECTORY resources/library-example DESTINATION ${CMAKE_INSTALL_DATADIR}/fcas-workbench COMPONENT Library)
install(FILES ${here}/copyright DESTINATION ${docs})
install(DIRECTORY ${here}/licences DESTINATION ${docs})
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

install(FILES ${here}/fcas-workbench.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${here}/fcas-workbench.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${here}/org.fcas.workbench.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES resources/icons/fcas-workbench.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES resources/icons/fcas-workbench.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/128x128/apps)
foreach(page fcas.1 fcas-workbench.1)
    set(packed ${PROJECT_BINARY_DIR}/${page}.gz)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${here}/${page})
    execute_process(COMMAND gzip -9nc ${here}/${page} OUTPUT_FILE ${packed} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${packed} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${here}/changelog)
execute_process(COMMAND gzip -9nc ${here}/changelog OUTPUT_FILE ${PROJECT_BINARY_DIR}/changelog.gz COMMAND_ERROR_IS_FATAL ANY)
install(FILES ${PROJECT_BINARY_DIR}/changelog.gz DESTINATION ${docs})

set(CPACK_GENERATOR DEB)
# The package holds the programs. The library is installed from a build.
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} Unspecified /)
set(CPACK_PACKAGE_NAME fcas-workbench)
set(CPACK_PACKAGE_CONTACT "FCAS Workbench project <fcas-workbench@example.invalid>"
    CACHE STRING "The maintainer that the package names")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "studies of metering and market rules for frequency control")
set(CPACK_PACKAGE_DESCRIPTION "A desktop workbench and command line for electricity-market engineers. It
measures the error of sampled metering, verifies frequency response, and
studies an inertia market, regulation mileage and five-minute settlement.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-translations-l10n)
include(CPack)

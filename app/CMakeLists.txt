# Each program is a library and a few lines of main(), so that the tests can drive the real thing.
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
file(GLOB_RECURSE window_sources CONFIGURE_DEPENDS window/*.cpp window/*.h)
add_library(fcas_app STATIC ${cli_sources} ${window_sources})
target_link_libraries(fcas_app PUBLIC fcas_widgets PRIVATE Qt6::Svg)
fcas_compile_by_folder(fcas_app ${cli_sources} ${window_sources})

# The target update_translations brings the .ts files up to date with the source.
find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)
set(german ${PROJECT_SOURCE_DIR}/translations/fcas_de.ts)
add_custom_target(update_translations
    COMMAND Qt6::lupdate -I . core widgets app -extensions cpp,h -locations none -no-obsolete -ts ${german}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/translations)
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/translations/fcas_de.qm
    COMMAND Qt6::lrelease -silent ${german} -qm ${PROJECT_BINARY_DIR}/translations/fcas_de.qm
    DEPENDS ${german})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/docs/*.md
     ${PROJECT_SOURCE_DIR}/resources/docs/pictures/*.png)
file(GLOB tools CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/tools/*.svg)
file(GLOB schemas CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/schemas/*.json)
qt_add_resources(fcas_app manual PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${manual} ${tools} ${schemas} ${PROJECT_SOURCE_DIR}/resources/icons/fcas-workbench.png)
file(GLOB licences CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/packaging/licences/*.txt)
qt_add_resources(fcas_app licences PREFIX / BASE ${PROJECT_SOURCE_DIR}/packaging
                 FILES ${licences} ${PROJECT_SOURCE_DIR}/packaging/copyright)
qt_add_resources(fcas_app translations PREFIX /translations BASE ${PROJECT_BINARY_DIR}/translations
                 FILES ${PROJECT_BINARY_DIR}/translations/fcas_de.qm)

add_executable(fcas CliMain.cpp)
target_link_libraries(fcas PRIVATE fcas_app)
fcas_describe_program(fcas "FCAS Workbench command line")

add_executable(fcas-workbench WIN32 WindowMain.cpp)
target_link_libraries(fcas-workbench PRIVATE fcas_app)
fcas_describe_program(fcas-workbench "FCAS Workbench")

# Each program is a library and a few lines of main(), so that the tests can drive the real thing.
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
file(GLOB window_sources CONFIGURE_DEPENDS window/*.cpp window/*.h)
add_library(fcas_app STATIC ${cli_sources} ${window_sources})
target_link_libraries(fcas_app PUBLIC fcas_widgets)
target_precompile_headers(fcas_app PRIVATE <QtWidgets> <any> <span> <variant>)

add_executable(fcas CliMain.cpp)
target_link_libraries(fcas PRIVATE fcas_app)

add_executable(fcas-workbench WIN32 WindowMain.cpp)
target_link_libraries(fcas-workbench PRIVATE fcas_app)

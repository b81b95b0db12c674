# Finds every library. One whose makers supply no CMake files, or whose files are often left out, is found by its header.
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets PrintSupport Svg)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(pugixml REQUIRED)
find_package(spdlog REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)

# Makes the target Found::NAME from a header, and from a library with any of the names that follow.
function(fcas_find name header)
    find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES qt6 qcustomplot-qt6 REQUIRED)
    add_library(Found::${name} INTERFACE IMPORTED)
    target_include_directories(Found::${name} INTERFACE ${${name}_INCLUDE_DIR})
    if(ARGN)
        find_library(${name}_LIBRARY NAMES ${ARGN} REQUIRED)
        target_link_libraries(Found::${name} INTERFACE ${${name}_LIBRARY})
    endif()
endfunction()

fcas_find(FastFloat fast_float/fast_float.h)
fcas_find(GLPK glpk.h glpk)
fcas_find(Random123 Random123/philox.h)
fcas_find(XlsxWriter xlsxwriter.h xlsxwriter)
fcas_find(Zip zip.h zip)
# A static copy of these two leaves zlib to its user.
target_link_libraries(Found::XlsxWriter INTERFACE ZLIB::ZLIB)
target_link_libraries(Found::Zip INTERFACE ZLIB::ZLIB)

# The plain name is last, as it is often a build for Qt 5.
fcas_find(QCustomPlot qcustomplot.h QCustomPlotQt6 qcustomplot-qt6 qcustomplot)
target_compile_definitions(Found::QCustomPlot INTERFACE QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(Found::QCustomPlot INTERFACE Qt6::Widgets Qt6::PrintSupport)

# A compiled toml++ saves build time, but its headers alone will do.
find_package(tomlplusplus QUIET)
if(NOT tomlplusplus_FOUND)
    fcas_find(Toml toml++/toml.h)
    add_library(tomlplusplus::tomlplusplus ALIAS Found::Toml)
endif()

# Version 2 of the font, whose licence lets it be built into a program. Debian 12 has it under "liberation2".
find_path(FCAS_FONT_DIR LiberationSans-Regular.ttf PATHS /usr/share/fonts /usr/local/share/fonts
          PATH_SUFFIXES truetype/liberation2 truetype/liberation liberation-sans-fonts liberation truetype
          NO_CMAKE_FIND_ROOT_PATH REQUIRED DOC "The folder that holds Liberation Sans, version 2")
file(STRINGS ${FCAS_FONT_DIR}/LiberationSans-Regular.ttf open_licence REGEX "SIL Open Font License")
if(NOT open_licence)
    set(old_font ${FCAS_FONT_DIR})
    unset(FCAS_FONT_DIR CACHE)
    message(FATAL_ERROR "${old_font} holds version 1 of Liberation Sans. Install version 2, or name its folder with -DFCAS_FONT_DIR=.")
endif()

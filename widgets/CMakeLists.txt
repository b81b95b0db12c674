file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(fcas_widgets STATIC ${sources})
fcas_compile_by_folder(fcas_widgets ${sources})
target_link_libraries(fcas_widgets
    PUBLIC fcas_core Qt6::Widgets
    PRIVATE Found::QCustomPlot Qt6::PrintSupport Qt6::Svg)

qt_add_resources(fcas_widgets fonts PREFIX /fonts BASE ${FCAS_FONT_DIR}
                 FILES ${FCAS_FONT_DIR}/LiberationSans-Regular.ttf ${FCAS_FONT_DIR}/LiberationSans-Bold.ttf
                       ${FCAS_FONT_DIR}/LiberationSans-Italic.ttf ${FCAS_FONT_DIR}/LiberationSans-BoldItalic.ttf)

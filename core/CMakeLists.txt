# Found by pattern, so that a new study is one folder and one line in studies/Studies.cpp.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/core/api/")
add_library(fcas_core STATIC ${sources})
fcas_compile_by_folder(fcas_core ${sources})
# It also goes into the shared library.
set_target_properties(fcas_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(fcas_core PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(fcas_core PUBLIC FCAS_VERSION="${PROJECT_VERSION}")
target_link_libraries(fcas_core
    PUBLIC Qt6::Core
    PRIVATE Eigen3::Eigen hwy::hwy_contrib hwy::hwy pugixml::pugixml spdlog::spdlog Threads::Threads
            tomlplusplus::tomlplusplus Found::FastFloat Found::GLPK Found::Random123 Found::XlsxWriter Found::Zip
            LibLZMA::LibLZMA ZLIB::ZLIB)
# Qt asks for position-independent code, in which GCC would otherwise inline no function that has a public name.
target_compile_options(fcas_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_precompile_headers(fcas_core PRIVATE <QCoreApplication> <QJsonArray> <QJsonObject> <QStringList>
                          <algorithm> <any> <cmath> <functional> <memory> <optional> <span> <variant> <vector>)

file(GLOB built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/rules/* ${PROJECT_SOURCE_DIR}/resources/examples/*
     ${PROJECT_SOURCE_DIR}/resources/standards/* ${PROJECT_SOURCE_DIR}/resources/office/* ${PROJECT_SOURCE_DIR}/resources/web/*)
qt_add_resources(fcas_core built_in PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${built_in})

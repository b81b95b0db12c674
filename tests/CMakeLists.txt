find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)

# One executable, because linking dominates the build. Each *Test.cpp is one CTest entry.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS core/*Test.cpp widgets/*Test.cpp app/*Test.cpp)
file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_executable(fcas-tests ${test_sources} ${support_sources})
target_link_libraries(fcas-tests PRIVATE fcas_app Qt6::Test Eigen3::Eigen hwy::hwy QuaZip::QuaZip)
target_compile_definitions(fcas-tests PRIVATE FCAS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(fcas-tests PRIVATE <QtTest> <QtWidgets> <any> <random> <span> <variant>)
if(NOT MSVC)
    # The tests' own code is not where the time goes, and this halves their build.
    target_compile_options(fcas-tests PRIVATE -O0)
endif()
add_dependencies(fcas-tests fcas)

foreach(source IN LISTS test_sources)
    cmake_path(GET source STEM name)
    add_test(NAME ${name} COMMAND fcas-tests ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endforeach()

file(GLOB benchmark_sources CONFIGURE_DEPENDS benchmarks/*.cpp benchmarks/*.h)
add_executable(fcas-benchmarks ${benchmark_sources})
target_link_libraries(fcas-benchmarks PRIVATE fcas_app)
target_compile_definitions(fcas-benchmarks PRIVATE FCAS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(fcas-benchmarks PRIVATE <QtWidgets> <any> <span> <variant>)
add_dependencies(fcas-benchmarks fcas)

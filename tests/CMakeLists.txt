find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
# Debian's own Python has the packages that open our output, and another may come first on the path.
find_program(FCAS_PYTHON NAMES python3 python HINTS /usr/bin)

# The tests' own code is not where the time goes, so leaving it unoptimised halves their build.
function(fcas_is_test_code target)
    target_compile_options(${target} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    target_compile_definitions(${target} PRIVATE FCAS_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FCAS_PYTHON="${FCAS_PYTHON}")
endfunction()

function(fcas_add_test name label)
    add_test(NAME ${name} COMMAND ${ARGN})
    # Under the sanitizers the studies run some twenty times slower.
    set(limit_s 900)
    if(FCAS_ASAN OR FCAS_UBSAN)
        set(limit_s 3600)
    endif()
    set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT ${limit_s}
                         ENVIRONMENT QTEST_FUNCTION_TIMEOUT=${limit_s}000)
endfunction()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(fcas_test_support STATIC ${support_sources})
fcas_is_test_code(fcas_test_support)
target_link_libraries(fcas_test_support PUBLIC fcas_core Qt6::Test ZLIB::ZLIB)
# The exception: the bench simulates thousands of plants.
set_source_files_properties(support/SimulatedPlant.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                            COMPILE_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O2>)
target_precompile_headers(fcas_test_support PRIVATE <QtTest> <any> <random> <span> <variant>)

# Core alone. A suite is up to three CTest entries, by the tags on its functions (see support/Testing.h).
file(GLOB_RECURSE core_suites CONFIGURE_DEPENDS core/*Test.cpp)
if(FCAS_ASAN)
    set_source_files_properties(core/studies/LimitsTest.cpp PROPERTIES COMPILE_DEFINITIONS FCAS_SANITIZED
                                SKIP_PRECOMPILE_HEADERS ON)
endif()
add_executable(fcas-core-tests core/Main.cpp ${core_suites})
fcas_is_test_code(fcas-core-tests)
fcas_describe_program(fcas-core-tests "Tests of FCAS Workbench")
target_link_libraries(fcas-core-tests PRIVATE fcas_test_support Eigen3::Eigen hwy::hwy)
target_precompile_headers(fcas-core-tests PRIVATE <QtTest> <any> <random> <span> <variant>)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${core_suites})
foreach(source IN LISTS core_suites)
    cmake_path(GET source STEM name)
    file(READ ${source} text)
    if(text MATCHES "private slots:(.*\n)?    void [a-zA-Z0-9]+\\(\\)")
        fcas_add_test(${name} unit fcas-core-tests ${name} --only unit)
    endif()
    if(text MATCHES "SLOW void")
        fcas_add_test(${name}.slow slow fcas-core-tests ${name} --only slow)
    endif()
    if(text MATCHES "END_TO_END void")
        fcas_add_test(${name}.end-to-end end-to-end fcas-core-tests ${name} --only end-to-end)
    endif()
endforeach()

# The widgets, the window, the command line and the public library.
file(GLOB_RECURSE program_suites CONFIGURE_DEPENDS widgets/*Test.cpp app/*Test.cpp)
add_executable(fcas-tests app/Main.cpp app/WindowDriver.cpp ${program_suites})
fcas_is_test_code(fcas-tests)
target_link_libraries(fcas-tests PRIVATE fcas_app fcas_test_support Fcas::Fcas Found::QCustomPlot)
target_precompile_headers(fcas-tests PRIVATE <QtTest> <QtWidgets> <any> <random> <span> <variant>)
add_dependencies(fcas-tests fcas fcas-workbench)
foreach(source IN LISTS program_suites)
    cmake_path(GET source STEM name)
    fcas_add_test(${name} end-to-end fcas-tests ${name})
endforeach()

foreach(variant GERMAN WIDE_FONT)
    fcas_add_test(LayoutTest.${variant} end-to-end ${CMAKE_COMMAND} -E env FCAS_TEST_${variant}=1
                  $<TARGET_FILE:fcas-tests> LayoutTest)
endforeach()

add_executable(fcas-pictures pictures/Main.cpp app/WindowDriver.cpp)
fcas_is_test_code(fcas-pictures)
target_link_libraries(fcas-pictures PRIVATE fcas_app fcas_test_support)
fcas_add_test(Pictures end-to-end fcas-pictures ${CMAKE_CURRENT_BINARY_DIR}/pictures)

add_subdirectory(releases)

fcas_add_test(LayersCheck end-to-end ${FCAS_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/ci/layers_test.py)
fcas_add_test(LicencesCheck end-to-end ${FCAS_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/ci/licences_test.py)
if(NOT FCAS_ASAN AND NOT FCAS_UBSAN)
    fcas_add_test(InstalledLibrary end-to-end ${FCAS_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/ci/installed_library_test.py
                  ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR})
endif()

# Built here as well, so that the example is held to the same warnings and checks as the rest.
add_library(fcas_library_example OBJECT ${PROJECT_SOURCE_DIR}/resources/library-example/CheckPlant.cpp)
target_link_libraries(fcas_library_example PRIVATE Fcas::Fcas)

file(GLOB benchmark_sources CONFIGURE_DEPENDS benchmarks/*.cpp benchmarks/*.h)
add_executable(fcas-benchmarks ${benchmark_sources} support/Offers.cpp support/Packing.cpp)
fcas_compile_by_folder(fcas-benchmarks ${benchmark_sources})
target_link_libraries(fcas-benchmarks PRIVATE fcas_app hwy::hwy ZLIB::ZLIB)
target_compile_definitions(fcas-benchmarks PRIVATE FCAS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(fcas-benchmarks fcas)

if(FCAS_FUZZ)
    target_compile_options(fcas_core PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(fcas_core INTERFACE -fsanitize=fuzzer-no-link)
endif()
# Without libFuzzer it is still compiled, so that it cannot rot.
add_library(fcas_fuzz_entry OBJECT fuzz/Entry.cpp)
target_link_libraries(fcas_fuzz_entry PUBLIC fcas_core)
if(FCAS_FUZZ)
    add_executable(fcas-fuzz support/Readers.cpp support/Packing.cpp)
    target_link_libraries(fcas-fuzz PRIVATE fcas_fuzz_entry ZLIB::ZLIB -fsanitize=fuzzer)
endif()

# A program of its own, as ThreadSanitizer cannot share a build with the others or see into Qt's widgets.
if(FCAS_TSAN)
    target_compile_options(fcas_core PUBLIC -fsanitize=thread -g1 -O1)
    add_executable(fcas-thread-tests core/Main.cpp core/base/PipelineTest.cpp core/base/PoolTest.cpp
                   core/series/ThreadsTest.cpp core/study/JobRunnerTest.cpp)
    target_link_libraries(fcas-thread-tests PRIVATE fcas_test_support -fsanitize=thread)
    add_test(NAME ThreadSanitizer COMMAND fcas-thread-tests)
    set_tests_properties(ThreadSanitizer PROPERTIES ENVIRONMENT
        "QTEST_DISABLE_STACK_DUMP=1;TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/tsan.supp")
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)
find_package(ZLIB REQUIRED)

# One executable, because linking dominates the build. Each *Test.cpp is one CTest entry.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS core/*Test.cpp widgets/*Test.cpp app/*Test.cpp)
file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_executable(fcas-tests ${test_sources} ${support_sources})
target_link_libraries(fcas-tests PRIVATE fcas_app Qt6::Test Eigen3::Eigen hwy::hwy ZLIB::ZLIB)
target_compile_definitions(fcas-tests PRIVATE FCAS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(fcas-tests PRIVATE <QtTest> <QtWidgets> <any> <random> <span> <variant>)
if(NOT MSVC)
    # The tests' own code is not where the time goes, and this halves their build.
    target_compile_options(fcas-tests PRIVATE -O0)
endif()
add_dependencies(fcas-tests fcas fcas-workbench)
# Debian's own Python has the packages that open our output, and another may come first on the path.
find_program(FCAS_PYTHON NAMES python3 python HINTS /usr/bin)
target_compile_definitions(fcas-tests PRIVATE FCAS_PYTHON="${FCAS_PYTHON}")

foreach(source IN LISTS test_sources)
    cmake_path(GET source STEM name)
    add_test(NAME ${name} COMMAND fcas-tests ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT QTEST_FUNCTION_TIMEOUT=900000)
    if(FCAS_ASAN OR FCAS_UBSAN)
        # The studies run some twenty times slower.
        set_tests_properties(${name} PROPERTIES TIMEOUT 3600 ENVIRONMENT QTEST_FUNCTION_TIMEOUT=3600000)
    endif()
endforeach()

file(GLOB benchmark_sources CONFIGURE_DEPENDS benchmarks/*.cpp benchmarks/*.h)
add_executable(fcas-benchmarks ${benchmark_sources} support/Packing.cpp)
target_link_libraries(fcas-benchmarks PRIVATE fcas_app ZLIB::ZLIB)
target_compile_definitions(fcas-benchmarks PRIVATE FCAS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(fcas-benchmarks PRIVATE <QtWidgets> <any> <span> <variant>)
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
    add_executable(fcas-thread-tests core/base/PipelineTest.cpp core/series/ThreadsTest.cpp core/study/JobRunnerTest.cpp
                   support/Main.cpp support/Packing.cpp support/Scratch.cpp support/Testing.cpp)
    target_compile_definitions(fcas-thread-tests PRIVATE FCAS_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FCAS_PYTHON="${FCAS_PYTHON}")
    target_link_libraries(fcas-thread-tests PRIVATE fcas_core Qt6::Widgets Qt6::Test ZLIB::ZLIB -fsanitize=thread)
    add_test(NAME ThreadSanitizer COMMAND fcas-thread-tests)
    set_tests_properties(ThreadSanitizer PROPERTIES ENVIRONMENT
        "QTEST_DISABLE_STACK_DUMP=1;TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/tsan.supp")
endif()

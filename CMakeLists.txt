cmake_minimum_required(VERSION 3.25)
project(FcasWorkbench VERSION 0.3.0 LANGUAGES C CXX)

option(FCAS_TESTS "Build the tests and benchmarks" ON)
option(FCAS_UNITY "Compile the files of a folder together, which is much faster than one by one" ON)
option(FCAS_WERROR "Treat compiler warnings as errors" OFF)
option(FCAS_ASAN "Build with AddressSanitizer" OFF)
option(FCAS_UBSAN "Build with UndefinedBehaviorSanitizer" OFF)
option(FCAS_TSAN "Build the tests of jobs and series with ThreadSanitizer" OFF)
option(FCAS_FUZZ "Build fcas-fuzz, which needs Clang's libFuzzer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_AUTOMOC ON)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without these two allowances ccache gives up on files that use a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE_PROGRAM})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${FCAS_WERROR}>:/WX>)
else()
    # Designated initialisers leave fields at their defaults on purpose. Fused multiply-adds are off so that
    # one seed gives one result on every processor.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -ffp-contract=off
                        $<$<BOOL:${FCAS_WERROR}>:-Werror>)
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

if(FCAS_ASAN)
    add_compile_options(-fsanitize=address)
    add_link_options(-fsanitize=address)
endif()
if(FCAS_UBSAN)
    add_compile_options(-fsanitize=undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_link_options(-fsanitize=undefined)
endif()
if(FCAS_ASAN OR FCAS_UBSAN)
    add_compile_options(-g1 -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS -DQT_FORCE_ASSERTS)
    string(REPLACE "-O2" "-O1" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

include(packaging/Dependencies.cmake)
include(packaging/windows/Program.cmake)

# Most of a small file's compile time goes on the templates that it shares with its neighbours. The price of
# compiling them together is that two files of one folder cannot have private helpers of the same name.
function(fcas_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${FCAS_UNITY} UNITY_BUILD_MODE GROUP)
    list(FILTER ARGN INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS ARGN)
        cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE folder)
        cmake_path(GET folder PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER ${folder} folder)
        # Highway reads a kernel's file again for each instruction set, Eigen's module is very slow to compile, and
        # windows.h makes macros of ordinary words.
        file(STRINGS ${source} stands_alone REGEX "hwy/foreach_target.h|Eigen/MatrixFunctions|<windows.h>")
        if(NOT stands_alone)
            # No more than twelve go together, so that a small change is still quick to build.
            list(LENGTH in_${folder} place)
            math(EXPR batch "${place} / 12")
            list(APPEND in_${folder} ${source})
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}_${batch})
        endif()
    endforeach()
endfunction()

include(GNUInstallDirs)
add_subdirectory(core)
add_subdirectory(core/api)
add_subdirectory(widgets)
add_subdirectory(app)
include(packaging/Package.cmake)
if(FCAS_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

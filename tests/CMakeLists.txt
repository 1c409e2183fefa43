find_package(Catch2 CONFIG REQUIRED)
include(Catch)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp */*_test.cpp)
add_executable(cutbed_tests ${sources} support/sandbox.cpp support/test_beds.cpp)
cutbed_compile_together(cutbed_tests)
if(NOT CUTBED_UNITY STREQUAL "target")
    # Most folders of tests are too small to be worth a unit of their own.
    set_target_properties(cutbed_tests PROPERTIES UNITY_BUILD_MODE BATCH UNITY_BUILD_BATCH_SIZE 16)
endif()
target_precompile_headers(cutbed_tests PRIVATE support/catch.hpp)
# The time of a test goes into the library, and optimising its assertions would take minutes.
target_compile_options(cutbed_tests PRIVATE -O0)
target_include_directories(cutbed_tests PRIVATE .)
target_link_libraries(cutbed_tests PRIVATE cutbed fmt::fmt nlohmann_json::nlohmann_json Threads::Threads)

# The naive solvers that the tests compare with are slow, so they are optimised after all.
set(oracles support/cell_by_cell.cpp support/plain_dynamic_program.cpp support/plain_staged_recursion.cpp)
target_sources(cutbed_tests PRIVATE ${oracles})
set_source_files_properties(${oracles} PROPERTIES COMPILE_OPTIONS -O2
                            SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)

# With support/catch.hpp, all that differs between Catch2 2 and 3.
if(Catch2_VERSION VERSION_LESS 3)
    file(CONFIGURE OUTPUT catch_main.cpp CONTENT "#define CATCH_CONFIG_MAIN\n#include <catch2/catch.hpp>\n")
    target_sources(cutbed_tests PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/catch_main.cpp")
    set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/catch_main.cpp" PROPERTIES
                                SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
    target_link_libraries(cutbed_tests PRIVATE Catch2::Catch2)
else()
    target_link_libraries(cutbed_tests PRIVATE Catch2::Catch2WithMain)
endif()

add_library(fault_injector MODULE support/fault_injector.cpp)
target_compile_features(fault_injector PRIVATE cxx_std_20)
# A fortified header would define openat64 inline, as the injector does.
# The function flock has the name of a struct, which GCC reports as shadowing.
target_compile_options(fault_injector PRIVATE -fno-sanitize=all -U_FORTIFY_SOURCE -Wno-shadow
                       $<$<CXX_COMPILER_ID:Clang>:-Wno-unused-command-line-argument>)
target_link_options(fault_injector PRIVATE -fno-sanitize=all)
target_link_libraries(fault_injector PRIVATE ${CMAKE_DL_LIBS})

# A sanitizer would add its own memory to what the tests of `run` measure.
add_executable(hungry_solver run/hungry_solver.cpp)
target_compile_features(hungry_solver PRIVATE cxx_std_20)
target_compile_options(hungry_solver PRIVATE -O0 -fno-sanitize=all
                       $<$<CXX_COMPILER_ID:Clang>:-Wno-unused-command-line-argument>)
target_link_options(hungry_solver PRIVATE -fno-sanitize=all)

add_dependencies(cutbed_tests cutbed_program fault_injector hungry_solver)
target_compile_definitions(cutbed_tests PRIVATE
    CUTBED_PROGRAM="$<TARGET_FILE:cutbed_program>"
    CUTBED_FAULT_INJECTOR="$<TARGET_FILE:fault_injector>"
    CUTBED_HUNGRY_SOLVER="$<TARGET_FILE:hungry_solver>"
    CUTBED_SOURCE="${PROJECT_SOURCE_DIR}")
catch_discover_tests(cutbed_tests TEST_SPEC "~[threads]" PROPERTIES TIMEOUT 600)
catch_discover_tests(cutbed_tests TEST_SPEC "[threads]" PROPERTIES TIMEOUT 600 LABELS threads)

# Another python3 may come first on the path and lack the system's modules.
find_program(CUTBED_PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB scripts CONFIGURE_DEPENDS project/test_*.py reference/test_*.py)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    add_test(NAME ${name} COMMAND "${CUTBED_PYTHON}" -B "${script}")
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "CUTBED=$<TARGET_FILE:cutbed_program>")
endforeach()

# These two belong to projects of their own. This puts their sources before the warnings and the linter.
add_library(portability_probe OBJECT portability/probe.cpp)
target_link_libraries(portability_probe PRIVATE cutbed fmt::fmt)
add_library(solver_example OBJECT "${PROJECT_SOURCE_DIR}/examples/solver/solver.cpp")
target_link_libraries(solver_example PRIVATE cutbed)

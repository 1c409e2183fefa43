enable_language(C)

add_executable(create_files create_files.cpp)
target_compile_features(create_files PRIVATE cxx_std_20)
target_link_libraries(create_files PRIVATE Threads::Threads)

add_executable(plain_sloppgen plain_sloppgen.c)
target_compile_options(plain_sloppgen PRIVATE -ffp-contract=off)
target_link_libraries(plain_sloppgen PRIVATE m)

add_executable(plain_solver plain_solver.cpp "${PROJECT_SOURCE_DIR}/tests/support/plain_dynamic_program.cpp")
target_include_directories(plain_solver PRIVATE "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(plain_solver PRIVATE cutbed fmt::fmt)

add_custom_target(baselines DEPENDS create_files plain_sloppgen plain_solver)

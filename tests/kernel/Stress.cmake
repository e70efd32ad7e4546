# The kernel's tests again, on a kernel whose hashes all collide and whose reference counts soon reach their limit.
file(GLOB_RECURSE stress_sources CONFIGURE_DEPENDS
     ${PROJECT_SOURCE_DIR}/kernel/*.cpp ${CMAKE_CURRENT_LIST_DIR}/*_test.cpp)
add_executable(test_kernel_stress ${stress_sources})
target_compile_features(test_kernel_stress PRIVATE cxx_std_20)
target_compile_definitions(test_kernel_stress PRIVATE SCHOLIUM_INSIDE_KERNEL SCHOLIUM_STRESS_KERNEL
                                                      DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_compile_options(test_kernel_stress PRIVATE -O0)
target_include_directories(test_kernel_stress PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/tests/support)
target_link_libraries(test_kernel_stress PRIVATE doctest::doctest Threads::Threads)
add_test(NAME test_kernel_stress COMMAND test_kernel_stress)
# A node whose count reaches the limit is kept for ever, which here is common.
set_tests_properties(test_kernel_stress PROPERTIES LABELS unit ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
scholium_compile_by_folder(test_kernel_stress)
target_sources(test_kernel_stress PRIVATE $<TARGET_OBJECTS:test_main>)
add_dependencies(unit_tests test_kernel_stress)

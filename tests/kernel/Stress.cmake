# The kernel's tests again, on a kernel whose hashes all collide and whose reference counts soon reach their limit.
file(GLOB stress_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/kernel/*.cpp ${CMAKE_CURRENT_LIST_DIR}/*_test.cpp)
add_executable(test_kernel_stress ${stress_sources} $<TARGET_OBJECTS:test_main>)
target_compile_features(test_kernel_stress PRIVATE cxx_std_20)
target_compile_definitions(test_kernel_stress PRIVATE SCHOLIUM_STRESS_KERNEL DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_compile_options(test_kernel_stress PRIVATE -O0)
target_include_directories(test_kernel_stress PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/tests/support)
target_link_libraries(test_kernel_stress PRIVATE doctest::doctest Threads::Threads)
add_test(NAME test_kernel_stress COMMAND test_kernel_stress)

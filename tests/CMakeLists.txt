find_package(doctest REQUIRED)

add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC doctest::doctest scholium_kernel)

add_custom_target(unit_tests)

# One program for each folder of tests, named after it: tests/tactics/simp becomes test_tactics_simp.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(source IN LISTS test_sources)
  get_filename_component(folder ${source} DIRECTORY)
  string(REPLACE "/" "_" target "test_${folder}")
  if(NOT TARGET ${target})
    string(REGEX MATCH "^[a-z]+" layer ${folder})
    add_executable(${target})
    target_link_libraries(${target} PRIVATE test_main scholium_${layer})
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/support)
    target_compile_definitions(${target} PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
    target_compile_options(${target} PRIVATE -O0)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${SCHOLIUM_UNITY})
    scholium_set_warnings(${target})
    add_dependencies(unit_tests ${target})
    add_test(NAME ${target} COMMAND ${target} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(${target} PROPERTIES LABELS unit)
  endif()
  target_sources(${target} PRIVATE ${source})
endforeach()

find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

# One test for each folder of theories: tests/theories/simp becomes theories_simp.
file(GLOB_RECURSE test_theories CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} theories/*.thy)
list(TRANSFORM test_theories REPLACE "^theories/([^/]+)/.*" "\\1" OUTPUT_VARIABLE areas)
list(REMOVE_DUPLICATES areas)
foreach(area IN LISTS areas)
  add_test(NAME theories_${area}
           COMMAND Python3::Interpreter run_theories.py $<TARGET_FILE:scholium> theories/${area} --fresh
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endforeach()

include(kernel/Stress.cmake)

add_test(NAME kernel_keeps_its_nodes
         COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only -I. -x c++ kernel/storage/nodes.hpp
         WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
set_tests_properties(kernel_keeps_its_nodes PROPERTIES PASS_REGULAR_EXPRESSION "only the kernel may make terms")

if(SCHOLIUM_SANITIZE MATCHES "address" AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  add_subdirectory(fuzz)
endif()

# Tests of the whole program: tests/program/cache_test.py becomes program_cache.
file(GLOB program_tests CONFIGURE_DEPENDS program/*_test.py)
foreach(script IN LISTS program_tests)
  get_filename_component(module ${script} NAME_WE)
  string(REGEX REPLACE "(.*)_test" "program_\\1" test ${module})
  add_test(NAME ${test} COMMAND Python3::Interpreter -B -m unittest ${module}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/program)
  set_tests_properties(${test} PROPERTIES ENVIRONMENT SCHOLIUM=$<TARGET_FILE:scholium>)
endforeach()

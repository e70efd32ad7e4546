# Plugins that misbehave. Those that behave are in examples/custom_tactic, which .ci/install builds and runs.
set(plugins faulty postulating)
foreach(plugin IN LISTS plugins)
  add_library(test_plugin_${plugin} MODULE ${plugin}.cpp)
  set_target_properties(test_plugin_${plugin} PROPERTIES PREFIX "" OUTPUT_NAME ${plugin})
  target_link_libraries(test_plugin_${plugin} PRIVATE Scholium::plugin)
  target_compile_options(test_plugin_${plugin} PRIVATE -O0)
  scholium_set_warnings(test_plugin_${plugin})
endforeach()

find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
set(environment SCHOLIUM=$<TARGET_FILE:scholium> SCHOLIUM_TEST_PLUGINS=${CMAKE_CURRENT_BINARY_DIR}
                PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/program)
foreach(name IN ITEMS plugins manuals)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest ${name}_test
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
endforeach()

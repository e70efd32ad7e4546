# Only the front of the program guides the search: counting branches in the tactics would slow it and lead it astray.
target_compile_options(scholium_repl PRIVATE -fsanitize=fuzzer-no-link)

foreach(fuzzer IN ITEMS article_fuzzer theory_fuzzer)
  add_executable(${fuzzer} ${fuzzer}.cpp)
  scholium_set_warnings(${fuzzer})
  target_link_libraries(${fuzzer} PRIVATE scholium_repl)
  target_link_options(${fuzzer} PRIVATE -fsanitize=fuzzer)
endforeach()
target_compile_definitions(theory_fuzzer PRIVATE SCHOLIUM_LIBRARY="${PROJECT_SOURCE_DIR}/theories")

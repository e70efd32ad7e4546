cmake_minimum_required(VERSION 3.21)
project(CustomTactic LANGUAGES CXX)

if(NOT TARGET Scholium::plugin)  # An enclosing project may have fetched it.
  find_package(Scholium 0.1 REQUIRED)
endif()

add_library(first MODULE first.cpp)
target_link_libraries(first PRIVATE Scholium::plugin)

add_library(forward MODULE forward.cpp)
target_link_libraries(forward PRIVATE Scholium::plugin)

add_executable(embed embed.cpp)
target_link_libraries(embed PRIVATE Scholium::library)

enable_testing()
add_test(NAME first COMMAND Scholium::program check --plugin $<TARGET_FILE:first> ${PROJECT_SOURCE_DIR}/First.thy)
add_test(NAME forward COMMAND Scholium::program check --plugin $<TARGET_FILE:forward> ${PROJECT_SOURCE_DIR}/Forward.thy)
add_test(NAME embed COMMAND embed)
set_tests_properties(embed PROPERTIES PASS_REGULAR_EXPRESSION
                     "proved: rev \\(xs @ \\[x\\]\\) = x # rev xs\nrefused: the tactic fails on:\n 1\\. rev xs = xs")

# Each forgery must be refused by the compiler for the reason given. Without one, the same file compiles.
add_library(honest OBJECT forge.cpp)
target_link_libraries(honest PRIVATE Scholium::plugin)

function(add_forgery name reason)
  add_library(${name} OBJECT EXCLUDE_FROM_ALL forge.cpp)
  target_link_libraries(${name} PRIVATE Scholium::plugin)
  string(TOUPPER ${name} macro)
  target_compile_definitions(${name} PRIVATE ${macro})
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} --build ${CMAKE_BINARY_DIR} --target ${name})
  set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "forge.cpp:[0-9:]+ error: [^\n]*(${reason})"
                       ENVIRONMENT LC_ALL=C RESOURCE_LOCK build_folder)
endfunction()

add_forgery(forge_by_constructor "private")
add_forgery(forge_by_member "private")
add_forgery(forge_by_assignment "no viable overloaded '='|discards qualifiers")

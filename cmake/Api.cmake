# The public headers, and the targets that other projects use. ScholiumConfig.cmake.in makes the same targets for an
# installed copy.

# Sets `result` to the given headers and all that they include of this project, as paths from its root.
function(scholium_include_closure result)
  set(pending ${ARGN})
  set(found)
  while(pending)
    list(POP_FRONT pending header)
    if(NOT header IN_LIST found AND EXISTS ${PROJECT_SOURCE_DIR}/${header})
      list(APPEND found ${header})
      file(STRINGS ${PROJECT_SOURCE_DIR}/${header} includes REGEX "^#include \"")
      list(TRANSFORM includes REPLACE "^#include \"([^\"]+)\".*" "\\1")
      list(APPEND pending ${includes})
    endif()
  endwhile()
  list(SORT found)
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# Writes the header with the stamp that ties a plugin to exactly these headers.
function(scholium_write_stamp output)
  set(hashes)
  foreach(header IN LISTS ARGN)
    file(SHA256 ${PROJECT_SOURCE_DIR}/${header} hash)
    string(APPEND hashes ${hash})
  endforeach()
  string(SHA256 hash "${hashes}")
  string(SUBSTRING ${hash} 0 12 headers_hash)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
  configure_file(cmake/stamp.hpp.in ${output} @ONLY)
endfunction()

# Links the whole prover into `program`, and offers it to the plugins that the program loads, so that
# both use one kernel.
function(scholium_export_to_plugins program)
  set(hidden ${PROJECT_SOURCE_DIR}/cmake/program.version)
  target_link_options(${program} PRIVATE
                      LINKER:--whole-archive $<TARGET_FILE:scholium_repl> $<TARGET_FILE:scholium_tactics>
                      $<TARGET_FILE:scholium_kernel> LINKER:--no-whole-archive
                      LINKER:--export-dynamic LINKER:--version-script=${hidden})
  set_property(TARGET ${program} APPEND PROPERTY LINK_DEPENDS ${hidden})
endfunction()

file(GLOB public_headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} scholium/*.hpp)
scholium_include_closure(api_headers ${public_headers})

# They belong to the layer `repl`, whose methods are written against them.
set(api_view ${PROJECT_BINARY_DIR}/layers/repl)
set(stamp_header ${api_view}/scholium_stamp.hpp)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/scholium ${api_view}/scholium SYMBOLIC)
scholium_write_stamp(${stamp_header} ${api_headers})

add_library(scholium_plugin INTERFACE)
target_compile_features(scholium_plugin INTERFACE cxx_std_20)
target_include_directories(scholium_plugin INTERFACE $<TARGET_PROPERTY:scholium_repl,INTERFACE_INCLUDE_DIRECTORIES>)

add_library(scholium_library INTERFACE)
target_link_libraries(scholium_library INTERFACE scholium_repl)
target_compile_definitions(scholium_library INTERFACE SCHOLIUM_LIBRARY="${PROJECT_SOURCE_DIR}/theories")

add_executable(Scholium::program ALIAS scholium)
add_library(Scholium::plugin ALIAS scholium_plugin)
add_library(Scholium::library ALIAS scholium_library)

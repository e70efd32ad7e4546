include(${CMAKE_CURRENT_LIST_DIR}/BuildOptions.cmake)

function(scholium_set_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                                           $<$<BOOL:${SCHOLIUM_WERROR}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # It takes the alternatives that a std::variant does not hold for uninitialised values, and the sources of a unity
    # build for headers.
    target_compile_options(${target} PRIVATE -Wno-maybe-uninitialized -Wno-subobject-linkage)
  endif()
endfunction()

# Builds the folder `layer` as a library on top of the given ones. Its include path holds a link to that folder
# alone, so including a header of a layer that it does not depend on fails to compile.
function(scholium_add_layer layer)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${layer}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/repl/main/[^/]*$")
  set(view ${PROJECT_BINARY_DIR}/layers/${layer})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${layer} ${view}/${layer} SYMBOLIC)

  add_library(scholium_${layer} STATIC ${sources})
  target_compile_features(scholium_${layer} PUBLIC cxx_std_20)
  target_include_directories(scholium_${layer} PUBLIC $<BUILD_INTERFACE:${view}>)
  target_link_libraries(scholium_${layer} PUBLIC ${ARGN})
  scholium_set_warnings(scholium_${layer})
  scholium_compile_by_folder(scholium_${layer})
endfunction()

# Makes the build of `target` fail while folders include each other in a cycle.
function(scholium_refuse_cycles target)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS kernel/*.[ch]pp tactics/*.[ch]pp repl/*.[ch]pp scholium/*.[ch]pp)
  set(script ${PROJECT_SOURCE_DIR}/cmake/RefuseCycles.cmake)
  add_custom_command(OUTPUT no_cycles.stamp
                     COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${script}
                     COMMAND ${CMAKE_COMMAND} -E touch no_cycles.stamp
                     DEPENDS ${script} ${sources}
                     COMMENT "Looking for cycles between folders" VERBATIM)
  add_custom_target(scholium_no_cycles DEPENDS no_cycles.stamp)
  add_dependencies(${target} scholium_no_cycles)
endfunction()

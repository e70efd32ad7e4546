# How the sources are compiled: optimisation, unity builds and sanitizers.

string(COMPARE EQUAL "${CMAKE_BUILD_TYPE}" Release is_release)
option(SCHOLIUM_UNITY "Compile each folder as one unit: quicker from nothing, slower after an edit" ${is_release})
set(SCHOLIUM_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=, such as address,undefined")

# -O3 takes a fifth longer to compile.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(SCHOLIUM_SANITIZE)
  add_compile_options(-fsanitize=${SCHOLIUM_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${SCHOLIUM_SANITIZE})
endif()

# Most of the time for one file goes on headers and templates that its neighbours need too. The price of sharing that
# work is that names local to a file must differ within a folder.
function(scholium_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SCHOLIUM_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    file(RELATIVE_PATH relative ${PROJECT_SOURCE_DIR} ${source})
    cmake_path(GET relative PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

cmake_minimum_required(VERSION 3.21)
project(Scholium VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A proof assistant for monadic programs, with function annotations")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(SCHOLIUM_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SCHOLIUM_INSTALL "Add the rules for installing and packaging" ${PROJECT_IS_TOP_LEVEL})
option(SCHOLIUM_WERROR "Treat warnings in the source as errors" OFF)

include(cmake/Dependencies.cmake)
include(cmake/Layers.cmake)

scholium_add_layer(kernel Threads::Threads)
target_compile_definitions(scholium_kernel PRIVATE SCHOLIUM_INSIDE_KERNEL)
scholium_add_layer(tactics scholium_kernel PkgConfig::GMP)
scholium_add_layer(repl scholium_tactics)
target_link_libraries(scholium_repl PRIVATE Boost::headers nlohmann_json::nlohmann_json ${CMAKE_DL_LIBS})
target_compile_definitions(scholium_repl PRIVATE SCHOLIUM_VERSION="${PROJECT_VERSION}")

# The program finds the library beside itself.
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/theories ${PROJECT_BINARY_DIR}/theories SYMBOLIC)

file(GLOB program_sources CONFIGURE_DEPENDS repl/main/*.cpp)
add_executable(scholium ${program_sources})
scholium_set_warnings(scholium)
scholium_refuse_cycles(scholium)
target_link_libraries(scholium PRIVATE scholium_repl CLI11::CLI11 PkgConfig::READLINE mimalloc)
if(SCHOLIUM_SANITIZE)
  target_compile_definitions(scholium PRIVATE SCHOLIUM_SANITIZED)
endif()

include(cmake/Api.cmake)
scholium_export_to_plugins(scholium)

if(SCHOLIUM_INSTALL)
  include(cmake/Install.cmake)
endif()

if(SCHOLIUM_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(tests/plugins)
endif()

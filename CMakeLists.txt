cmake_minimum_required(VERSION 3.22)
project(longhand VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Two-dimensional finite element problems, worked out in full")

option(LONGHAND_BUILD_PROGRAMS "Build the longhand command and the chapters" ${PROJECT_IS_TOP_LEVEL})
option(LONGHAND_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(LONGHAND_USE_CHOLMOD "Solve large problems with CHOLMOD, where it is found" ON)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

include(cmake/dependencies.cmake)
add_subdirectory(src)
if(LONGHAND_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

cmake_minimum_required(VERSION 3.22)
project(longhand VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Two-dimensional finite element problems, worked out in full")

option(LONGHAND_BUILD_PROGRAMS "Build the longhand command and the chapters" ${PROJECT_IS_TOP_LEVEL})
option(LONGHAND_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(LONGHAND_BUILD_FUZZERS "Build the libFuzzer targets, with everything under sanitizers (Clang only)" OFF)
option(LONGHAND_USE_CHOLMOD "Solve large problems with CHOLMOD, where it is found" ON)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  # Most of the compiler's time goes into templates that every file uses, so each target is best compiled as one.
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 0 CACHE STRING "Files compiled as one, where CMAKE_UNITY_BUILD is on; 0 for all")
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # At -O3, g++ 12 imagines faults inside std::string, as in every "text" + std::string().
  add_compile_options("$<$<CONFIG:Release>:-Wno-restrict;-Wno-stringop-overflow;-Wno-array-bounds;-Wno-maybe-uninitialized>")
endif()
if(LONGHAND_BUILD_FUZZERS)
  add_compile_options(-O1 -g1 -UNDEBUG -D_GLIBCXX_ASSERTIONS -fsanitize=fuzzer-no-link,address,undefined
                      -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

include(cmake/dependencies.cmake)
add_subdirectory(src)

if(LONGHAND_BUILD_PROGRAMS)
  add_subdirectory(chapters)
  get_directory_property(chapters DIRECTORY chapters BUILDSYSTEM_TARGETS)
  set(programs longhand_command ${chapters})
  add_custom_target(programs)
  add_dependencies(programs ${programs})
  if(PROJECT_IS_TOP_LEVEL)
    include(cmake/install.cmake)
  endif()
endif()
if(LONGHAND_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

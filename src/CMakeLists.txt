# Two libraries. longhand_core touches no file, process, thread or terminal; longhand adds those, and the commands.

function(longhand_sources variable)
  list(TRANSFORM ARGN REPLACE "(.+)" "longhand/\\1/*.cpp")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# A large problem spends its time in these folders. The others mostly handle text.
longhand_sources(arithmetic support math formula element mesh model trace physics method checks accuracy solver export)
longhand_sources(outer platform app)
file(GLOB_RECURSE textual CONFIGURE_DEPENDS longhand/*.cpp)
list(REMOVE_ITEM textual ${arithmetic} ${outer})

add_library(longhand_arithmetic OBJECT ${arithmetic})
add_library(longhand_core STATIC $<TARGET_OBJECTS:longhand_arithmetic> ${textual})
add_library(longhand STATIC ${outer})
add_library(longhand::longhand ALIAS longhand)

foreach(target longhand_arithmetic longhand_core longhand)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
  target_link_libraries(${target} PUBLIC $<BUILD_INTERFACE:Eigen3::Eigen> fmt::fmt)
  if(NOT CMAKE_UNITY_BUILD) # A unity build reads these headers only once anyway.
    target_precompile_headers(${target} PRIVATE longhand/math/matrix.hpp <fmt/format.h> <algorithm> <map> <memory>)
  endif()
endforeach()

# More optimisation than this would lengthen the build, and hardly shorten a run.
target_compile_options(longhand_arithmetic PRIVATE $<$<CONFIG:Release>:-O2>)
target_compile_options(longhand_core PRIVATE $<$<CONFIG:Release>:-O1>)
target_compile_options(longhand PRIVATE $<$<CONFIG:Release>:-O1>)

target_include_directories(longhand_arithmetic SYSTEM PRIVATE ${MUPARSER_INCLUDE_DIR})
target_link_libraries(longhand_core
  PRIVATE longhand::muparser tomlplusplus::tomlplusplus $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_include_directories(longhand SYSTEM PRIVATE ${GNUPLOT_IOSTREAM_INCLUDE_DIR})
target_link_libraries(longhand
  PUBLIC longhand_core
  PRIVATE Threads::Threads Boost::iostreams Boost::filesystem $<BUILD_INTERFACE:CLI11::CLI11>)

if(with_cholmod)
  set_source_files_properties(longhand/platform/cholmod_library.cpp PROPERTIES
    COMPILE_DEFINITIONS LONGHAND_CHOLMOD_PATH="${CHOLMOD_LIBRARY}" SKIP_PRECOMPILE_HEADERS ON)
  target_compile_definitions(longhand PRIVATE LONGHAND_HAS_CHOLMOD)
  target_include_directories(longhand SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
  target_link_libraries(longhand PRIVATE ${CMAKE_DL_LIBS})
endif()

if(LONGHAND_BUILD_PROGRAMS)
  add_executable(longhand_command main.cpp)
  set_target_properties(longhand_command PROPERTIES OUTPUT_NAME longhand)
  target_compile_definitions(longhand_command PRIVATE LONGHAND_VERSION="${PROJECT_VERSION}")
  target_link_libraries(longhand_command PRIVATE longhand)

  add_executable(longhand_stages EXCLUDE_FROM_ALL ../bench/stages.cpp)
  target_link_libraries(longhand_stages PRIVATE longhand)
endif()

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

# The three parts wait for nothing, so they compile side by side.
foreach(part textual arithmetic outer)
  add_library(longhand_${part} OBJECT ${${part}})
  target_compile_features(longhand_${part} PRIVATE cxx_std_20)
  target_include_directories(longhand_${part} PRIVATE .)
  target_link_libraries(longhand_${part} PRIVATE Eigen3::Eigen fmt::fmt)
  if(NOT CMAKE_UNITY_BUILD) # A unity build reads these headers only once anyway.
    target_precompile_headers(longhand_${part} PRIVATE longhand/math/matrix.hpp <fmt/format.h> <algorithm> <map>)
  endif()
endforeach()
target_include_directories(longhand_arithmetic SYSTEM PRIVATE ${MUPARSER_INCLUDE_DIR})
target_link_libraries(longhand_textual PRIVATE tomlplusplus::tomlplusplus nlohmann_json::nlohmann_json)
target_include_directories(longhand_outer SYSTEM PRIVATE ${GNUPLOT_IOSTREAM_INCLUDE_DIR})
target_link_libraries(longhand_outer PRIVATE Threads::Threads Boost::iostreams Boost::filesystem CLI11::CLI11)

# More optimisation than this would lengthen the build, and hardly shorten a run.
target_compile_options(longhand_arithmetic PRIVATE $<$<CONFIG:Release>:-O2>)
target_compile_options(longhand_textual PRIVATE $<$<CONFIG:Release>:-O1>)
target_compile_options(longhand_outer PRIVATE $<$<CONFIG:Release>:-O1>)

add_library(longhand_core STATIC $<TARGET_OBJECTS:longhand_textual> $<TARGET_OBJECTS:longhand_arithmetic>)
target_compile_features(longhand_core PUBLIC cxx_std_20)
target_include_directories(longhand_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(longhand_core
  PUBLIC $<BUILD_INTERFACE:Eigen3::Eigen> fmt::fmt PRIVATE longhand::muparser tomlplusplus::tomlplusplus)

add_library(longhand STATIC $<TARGET_OBJECTS:longhand_outer>)
add_library(longhand::longhand ALIAS longhand)
target_link_libraries(longhand PUBLIC longhand_core PRIVATE Threads::Threads Boost::iostreams Boost::filesystem)

if(with_cholmod)
  set_source_files_properties(longhand/platform/cholmod_library.cpp PROPERTIES
    COMPILE_DEFINITIONS LONGHAND_CHOLMOD_PATH="${CHOLMOD_LIBRARY}" SKIP_PRECOMPILE_HEADERS ON)
  target_compile_definitions(longhand_outer PRIVATE LONGHAND_HAS_CHOLMOD)
  target_include_directories(longhand_outer SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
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

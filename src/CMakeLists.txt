file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS longhand/*.cpp)
add_library(longhand STATIC ${library_sources})
add_library(longhand::longhand ALIAS longhand)
target_compile_features(longhand PUBLIC cxx_std_20)
target_include_directories(longhand PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_include_directories(longhand SYSTEM PRIVATE ${MUPARSER_INCLUDE_DIR} ${GNUPLOT_IOSTREAM_INCLUDE_DIR})
target_link_libraries(longhand
  PUBLIC $<BUILD_INTERFACE:Eigen3::Eigen> fmt::fmt
  PRIVATE longhand::muparser Threads::Threads Boost::iostreams Boost::filesystem tomlplusplus::tomlplusplus
          $<BUILD_INTERFACE:CLI11::CLI11> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_precompile_headers(longhand PRIVATE <Eigen/Core> <fmt/format.h> <algorithm> <filesystem> <map> <memory> <set>)

if(with_cholmod)
  target_compile_definitions(longhand PRIVATE LONGHAND_HAS_CHOLMOD)
  set_source_files_properties(longhand/platform/cholmod_library.cpp PROPERTIES
    COMPILE_DEFINITIONS LONGHAND_CHOLMOD_PATH="${CHOLMOD_LIBRARY}" SKIP_PRECOMPILE_HEADERS ON)
  target_include_directories(longhand SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
  target_link_libraries(longhand PRIVATE ${CMAKE_DL_LIBS})
endif()

if(LONGHAND_BUILD_PROGRAMS)
  file(GLOB command_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(longhand_command ${command_sources})
  set_target_properties(longhand_command PROPERTIES OUTPUT_NAME longhand)
  target_compile_definitions(longhand_command PRIVATE LONGHAND_VERSION="${PROJECT_VERSION}")
  target_link_libraries(longhand_command PRIVATE longhand CLI11::CLI11)

  add_executable(longhand_stages EXCLUDE_FROM_ALL ../bench/stages.cpp cli/one_thread.cpp)
  target_link_libraries(longhand_stages PRIVATE longhand)
  if(CMAKE_SYSTEM_NAME STREQUAL Linux) # See cli/one_thread.cpp.
    set_property(TARGET longhand_command longhand_stages
                 APPEND PROPERTY LINK_OPTIONS LINKER:--export-dynamic-symbol=GOMP_parallel)
  endif()
endif()

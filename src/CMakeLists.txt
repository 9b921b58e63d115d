file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS longhand/*.cpp)
add_library(longhand STATIC ${library_sources})
add_library(longhand::longhand ALIAS longhand)
target_compile_features(longhand PUBLIC cxx_std_20)
target_include_directories(longhand PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_include_directories(longhand SYSTEM PRIVATE ${MUPARSER_INCLUDE_DIR} ${GNUPLOT_IOSTREAM_INCLUDE_DIR})
target_link_libraries(longhand
  PUBLIC Eigen3::Eigen fmt::fmt
  PRIVATE ${MUPARSER_LIBRARY} Threads::Threads Boost::iostreams Boost::filesystem
          $<BUILD_INTERFACE:tomlplusplus::tomlplusplus>
          $<BUILD_INTERFACE:CLI11::CLI11> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_precompile_headers(longhand PRIVATE <Eigen/Core> <fmt/format.h> <algorithm> <filesystem> <map> <memory> <set>)

if(LONGHAND_USE_CHOLMOD AND CHOLMOD_INCLUDE_DIR AND CHOLMOD_LIBRARY)
  target_compile_definitions(longhand PRIVATE LONGHAND_HAS_CHOLMOD)
  target_include_directories(longhand SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
  target_link_libraries(longhand PRIVATE ${CHOLMOD_LIBRARY} ${CMAKE_DL_LIBS})
endif()

if(LONGHAND_BUILD_PROGRAMS)
  file(GLOB command_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(longhand_command ${command_sources})
  set_target_properties(longhand_command PROPERTIES OUTPUT_NAME longhand)
  target_compile_definitions(longhand_command PRIVATE LONGHAND_VERSION="${PROJECT_VERSION}")
  target_link_libraries(longhand_command PRIVATE longhand CLI11::CLI11)
endif()

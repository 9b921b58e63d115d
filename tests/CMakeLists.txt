find_package(Catch2 REQUIRED)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(longhand_tests ${test_sources} distorted.cpp testing.cpp)
target_include_directories(longhand_tests PRIVATE .)
target_compile_definitions(longhand_tests PRIVATE
  LONGHAND_SOURCE_DIR="${PROJECT_SOURCE_DIR}" LONGHAND_BIN_DIR="$<TARGET_FILE_DIR:longhand_command>")
target_link_libraries(longhand_tests PRIVATE longhand nlohmann_json::nlohmann_json)
target_precompile_headers(longhand_tests PRIVATE <Eigen/Core> <fmt/format.h> <filesystem> <nlohmann/json.hpp>)
add_dependencies(longhand_tests programs)
# The library does the tests' work; optimising the tests themselves would only slow the build.
add_compile_options(-O0)
target_compile_options(longhand_tests PRIVATE -O0)
add_subdirectory(fuzz)

if(Catch2_VERSION VERSION_LESS 3)
  add_library(catch_main STATIC catch_main.cpp)
  target_link_libraries(catch_main PUBLIC Catch2::Catch2)
  target_link_libraries(longhand_tests PRIVATE catch_main)
else()
  target_link_libraries(longhand_tests PRIVATE Catch2::Catch2WithMain)
endif()

include(Catch)
catch_discover_tests(longhand_tests)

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
longhand_sources(ginac_module algebra/ginac)
list(REMOVE_ITEM textual ${arithmetic} ${outer} ${ginac_module})
if(NOT with_ginac)
  list(FILTER textual EXCLUDE REGEX "/longhand/(algebra|exact/pass)/[^/]*$")
endif()
if(EMSCRIPTEN)
  list(FILTER outer EXCLUDE REGEX "/platform/posix/[^/]*$")
else()
  list(FILTER outer EXCLUDE REGEX "/platform/node/[^/]*$")
  set(posix_libraries Threads::Threads Boost::iostreams Boost::filesystem)
endif()
include(../cmake/web_assets.cmake)
list(APPEND outer ${web_assets_source})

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
target_include_directories(longhand_outer SYSTEM PRIVATE ${GNUPLOT_IOSTREAM_INCLUDE_DIR} ${MINIZIP_INCLUDE_DIR})
target_link_libraries(longhand_outer PRIVATE ${posix_libraries} longhand::minizip CLI11::CLI11
                      nlohmann_json::nlohmann_json)

# The chapters link to one another by their numbers.
file(GLOB chapter_names CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/chapters ../chapters/ch[0-9][0-9]_*.cpp)
list(TRANSFORM chapter_names REPLACE "[.]cpp$" "")
list(JOIN chapter_names " " chapter_names)
target_compile_definitions(longhand_outer PRIVATE LONGHAND_CHAPTERS="${chapter_names}")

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
target_link_libraries(longhand PUBLIC longhand_core PRIVATE ${posix_libraries} longhand::minizip)

if(with_cholmod)
  set_source_files_properties(longhand/platform/posix/cholmod_library.cpp PROPERTIES
    COMPILE_DEFINITIONS LONGHAND_CHOLMOD_PATH="${CHOLMOD_LIBRARY}" SKIP_PRECOMPILE_HEADERS ON)
  target_compile_definitions(longhand_outer PRIVATE LONGHAND_HAS_CHOLMOD)
  target_include_directories(longhand_outer SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
  target_link_libraries(longhand PRIVATE ${CMAKE_DL_LIBS})
endif()

# Only this module is linked to GiNaC, and it is loaded only when exact values are asked for.
if(with_ginac)
  add_library(longhand_ginac MODULE ${ginac_module})
  target_compile_features(longhand_ginac PRIVATE cxx_std_20)
  target_compile_options(longhand_ginac PRIVATE $<$<CONFIG:Release>:-O2>)
  target_include_directories(longhand_ginac PRIVATE .)
  target_include_directories(longhand_ginac SYSTEM PRIVATE ${GINAC_INCLUDE_DIR} ${CLN_INCLUDE_DIR})
  target_link_libraries(longhand_ginac PRIVATE ${GINAC_LIBRARY} ${CLN_LIBRARY})
  set(module_folder ${PROJECT_BINARY_DIR}/lib/longhand)
  set_target_properties(longhand_ginac PROPERTIES PREFIX "" OUTPUT_NAME longhand-ginac SUFFIX .so
                        LIBRARY_OUTPUT_DIRECTORY $<1:${module_folder}>)
  target_link_options(longhand INTERFACE "$<INSTALL_INTERFACE:LINKER:-rpath$<COMMA>$<INSTALL_PREFIX>/lib/longhand>")
  if(NOT PROJECT_IS_TOP_LEVEL)
    target_link_options(longhand INTERFACE "$<BUILD_INTERFACE:LINKER:-rpath$<COMMA>${module_folder}>")
  endif()
  set_source_files_properties(longhand/platform/posix/exact_process.cpp PROPERTIES
    COMPILE_DEFINITIONS LONGHAND_HAS_GINAC SKIP_PRECOMPILE_HEADERS ON)
  add_dependencies(longhand longhand_ginac)
  target_link_libraries(longhand PRIVATE ${CMAKE_DL_LIBS})
endif()

if(EMSCRIPTEN)
  # Every program on the outer library runs under Node: web/command/ loads it. The page has the core library alone.
  set(as_module -sMODULARIZE -sINVOKE_RUN=0)
  target_link_options(longhand INTERFACE ${as_module} -sENVIRONMENT=node -sNODERAWFS -sMAXIMUM_MEMORY=4GB
                      -sEXPORTED_FUNCTIONS=_main,_fflush -sEXPORTED_RUNTIME_METHODS=callMain,FS)
  add_executable(longhand_browser browser_main.cpp)
  target_link_libraries(longhand_browser PRIVATE longhand_core nlohmann_json::nlohmann_json)
  target_link_options(longhand_browser PRIVATE ${as_module} --no-entry -sENVIRONMENT=worker -sFILESYSTEM=0
                      -sEXPORTED_FUNCTIONS=_longhand_inbox,_longhand_hold,_longhand_answer
                      -sEXPORTED_RUNTIME_METHODS=HEAPU8)
endif()

if(LONGHAND_BUILD_PROGRAMS)
  add_executable(longhand_command main.cpp)
  set_target_properties(longhand_command PROPERTIES OUTPUT_NAME longhand)
  target_compile_definitions(longhand_command PRIVATE LONGHAND_VERSION="${PROJECT_VERSION}")
  target_link_libraries(longhand_command PRIVATE longhand)

  add_executable(longhand_stages EXCLUDE_FROM_ALL ../bench/stages.cpp)
  target_link_libraries(longhand_stages PRIVATE longhand)
endif()

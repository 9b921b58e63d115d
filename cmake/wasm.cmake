# What takes the place of dependencies.cmake under Emscripten. `./run web` fills LONGHAND_WASM_LIBRARIES with include/,
# which links to the header-only libraries alone so that the system's C headers stay out, and with the sources of
# muParser and zlib.
if(NOT LONGHAND_WASM_LIBRARIES)
  message(FATAL_ERROR "Build for WebAssembly with ./run web")
endif()

add_compile_options(-fwasm-exceptions)
# conda-forge's binaryen is too old for the optimisations of a higher level.
add_link_options(-fwasm-exceptions -O1 -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=4MB)

function(add_header_library name definition)
  add_library(${name} INTERFACE IMPORTED GLOBAL)
  target_include_directories(${name} SYSTEM INTERFACE ${LONGHAND_WASM_LIBRARIES}/include)
  target_compile_definitions(${name} INTERFACE ${definition})
endfunction()
add_header_library(Eigen3::Eigen EIGEN_MPL2_ONLY)
add_header_library(fmt::fmt FMT_HEADER_ONLY)
add_header_library(tomlplusplus::tomlplusplus TOML_HEADER_ONLY=1)
add_header_library(nlohmann_json::nlohmann_json "")
add_header_library(CLI11::CLI11 "")

set(MUPARSER_INCLUDE_DIR ${LONGHAND_WASM_LIBRARIES}/muparser/include)
set(muparser_sources muParser muParserBase muParserBytecode muParserCallback muParserError muParserTokenReader)
list(TRANSFORM muparser_sources REPLACE "(.+)" "${LONGHAND_WASM_LIBRARIES}/muparser/src/\\1.cpp")
add_library(muparser STATIC ${muparser_sources})
target_include_directories(muparser PRIVATE ${MUPARSER_INCLUDE_DIR})
target_compile_features(muparser PRIVATE cxx_std_17)
target_compile_options(muparser PRIVATE -w)
add_library(longhand::muparser ALIAS muparser)

# Only what reads a zip. Debian's zlib has minizip in it.
enable_language(C)
set(zlib ${LONGHAND_WASM_LIBRARIES}/zlib)
set(MINIZIP_INCLUDE_DIR ${zlib}/contrib/minizip)
set(minizip_sources adler32 crc32 inffast inflate inftrees zutil contrib/minizip/ioapi contrib/minizip/unzip)
list(TRANSFORM minizip_sources REPLACE "(.+)" "${zlib}/\\1.c")
add_library(minizip STATIC ${minizip_sources})
set_target_properties(minizip PROPERTIES UNITY_BUILD OFF)
target_include_directories(minizip SYSTEM PUBLIC ${zlib})
target_compile_definitions(minizip PRIVATE IOAPI_NO_64)
target_compile_options(minizip PRIVATE -w)
add_library(longhand::minizip ALIAS minizip)

# The libraries that a program needs when it links Longhand. The installed package reads this file too.
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(Boost REQUIRED CONFIG COMPONENTS iostreams filesystem)

if(NOT TARGET longhand::muparser) # Not every distribution ships muParser's own CMake package.
  find_library(MUPARSER_LIBRARY muparser REQUIRED)
  add_library(longhand::muparser UNKNOWN IMPORTED)
  set_target_properties(longhand::muparser PROPERTIES IMPORTED_LOCATION ${MUPARSER_LIBRARY})
endif()

if(NOT TARGET longhand::minizip) # zlib's own, or minizip-ng under the same name. Only the second has a CMake package.
  find_package(ZLIB REQUIRED)
  find_library(MINIZIP_LIBRARY minizip REQUIRED)
  add_library(longhand::minizip UNKNOWN IMPORTED)
  set_target_properties(longhand::minizip PROPERTIES
    IMPORTED_LOCATION ${MINIZIP_LIBRARY} INTERFACE_LINK_LIBRARIES ZLIB::ZLIB)
endif()

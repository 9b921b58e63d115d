# find_package(longhand) gives the target longhand::longhand.
include(${CMAKE_CURRENT_LIST_DIR}/linked.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/longhand-targets.cmake)

# Another project that writes a chapter of its own. `try` builds it in each of the ways of getting Longhand.
cmake_minimum_required(VERSION 3.22)
project(lesson CXX)

if(LONGHAND_URL)
  include(FetchContent)
  FetchContent_Declare(longhand GIT_REPOSITORY ${LONGHAND_URL} GIT_TAG main)
  FetchContent_MakeAvailable(longhand)
else()
  find_package(longhand 1 REQUIRED)
endif()

add_executable(own_chapter own_chapter.cpp)
target_link_libraries(own_chapter PRIVATE longhand::longhand)

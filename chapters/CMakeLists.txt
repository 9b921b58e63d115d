# Each source file here is one chapter, and one program.
file(GLOB chapter_sources CONFIGURE_DEPENDS ch[0-9][0-9]_*.cpp)
foreach(source IN LISTS chapter_sources)
  get_filename_component(chapter ${source} NAME_WE)
  add_executable(${chapter} ${source})
  target_link_libraries(${chapter} PRIVATE longhand)
  # The library does a chapter's arithmetic; optimising the prose would only slow the build.
  target_compile_options(${chapter} PRIVATE -O0)
endforeach()

# Each file here is a libFuzzer target; docs/verification.md says how to run them. In an ordinary build they are
# only compiled, so that they keep up with the library.
file(GLOB fuzz_sources CONFIGURE_DEPENDS *.cpp)
if(NOT LONGHAND_BUILD_FUZZERS)
  add_library(fuzz_targets OBJECT ${fuzz_sources})
  set_target_properties(fuzz_targets PROPERTIES UNITY_BUILD OFF)
  target_link_libraries(fuzz_targets PRIVATE longhand)
  target_compile_options(fuzz_targets PRIVATE -O0)
  return()
endif()

foreach(source IN LISTS fuzz_sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(fuzz_${name} ${source})
  target_link_libraries(fuzz_${name} PRIVATE longhand)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endforeach()

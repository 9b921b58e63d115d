# Writes web_assets.cpp, which holds what an HTML file carries: KaTeX, and the scripts and styles of src/web/.
find_path(LONGHAND_KATEX_DIR katex.min.js PATHS /usr/share/javascript/katex
          DOC "The folder with katex.min.js, katex.min.css and fonts/")

# KaTeX's style sheet, with the fonts that Longhand's formulas can call for inside it, and without the others.
function(read_katex_style variable)
  file(READ ${LONGHAND_KATEX_DIR}/katex.min.css rules)
  string(REGEX REPLACE "@font-face{[^}]*}" "" rules "${rules}")
  foreach(font Main-Regular Main-Bold Main-Italic Math-Italic Math-BoldItalic SansSerif-Regular
               Size1-Regular Size2-Regular Size3-Regular Size4-Regular)
    execute_process(COMMAND base64 INPUT_FILE ${LONGHAND_KATEX_DIR}/fonts/KaTeX_${font}.woff2 OUTPUT_VARIABLE data
                    COMMAND_ERROR_IS_FATAL ANY)
    string(REPLACE "\n" "" data "${data}")
    string(REGEX REPLACE "(.*)-.*" "font-family:KaTeX_\\1" face ${font})
    if(font MATCHES Bold)
      string(APPEND face ";font-weight:700")
    endif()
    if(font MATCHES Italic)
      string(APPEND face ";font-style:italic")
    endif()
    string(APPEND rules "@font-face{${face};src:url(data:font/woff2;base64,${data})}\n")
  endforeach()
  set(${variable} "${rules}" PARENT_SCOPE)
endfunction()

if(LONGHAND_KATEX_DIR)
  file(READ ${LONGHAND_KATEX_DIR}/katex.min.js katex_script)
  string(PREPEND katex_script "/* KaTeX: MIT licence, copyright Khan Academy and other contributors. */\n")
  read_katex_style(katex_style)
  file(WRITE ${PROJECT_BINARY_DIR}/katex.css "${katex_style}") # For the browser's page.
else()
  message(WARNING "KaTeX was not found, so HTML files will show their formulas as TeX. Set LONGHAND_KATEX_DIR.")
endif()

macro(read_web_asset variable file)
  file(READ ${PROJECT_SOURCE_DIR}/src/web/${file} ${variable})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/web/${file})
endmacro()
read_web_asset(report_script generated/report.js)
read_web_asset(report_style reader/report.css)
read_web_asset(question_script generated/question.js)
read_web_asset(question_style sheet/sheet.css)

set(definitions "")
foreach(asset katex_script katex_style report_script report_style question_script question_style)
  string(APPEND definitions "const std::string_view ${asset} = R\"asset(${${asset}})asset\"sv;\n")
endforeach()
set(web_assets_source ${PROJECT_BINARY_DIR}/web_assets.cpp)
file(CONFIGURE OUTPUT ${web_assets_source} @ONLY CONTENT [[
#include "longhand/app/web_assets.hpp"
namespace longhand::web_assets {
using namespace std::string_view_literals;
@definitions@}
]])
# KaTeX's tables of characters would draw warnings.
set_source_files_properties(${web_assets_source} PROPERTIES
  COMPILE_OPTIONS -w SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)

/// \file
/// The scripts and style sheets that an HTML file carries. `cmake/web_assets.cmake` compiles them in.
#pragma once

#include <string_view>

namespace longhand::web_assets {

extern const std::string_view katex_script;    ///< Empty if the build found no KaTeX.
extern const std::string_view katex_style;     ///< With its fonts inside; likewise.
extern const std::string_view report_script;   ///< From `src/web/report.ts`.
extern const std::string_view report_style;    ///< From `src/web/reader/`.
extern const std::string_view question_script; ///< From `src/web/question.ts`.
extern const std::string_view question_style;  ///< From `src/web/sheet/`.

} // namespace longhand::web_assets

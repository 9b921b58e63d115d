#include "longhand/app/html_files.hpp"

#include "longhand/app/web_assets.hpp"
#include "longhand/classroom/papers.hpp"
#include "longhand/html/article.hpp"
#include "longhand/html/prose.hpp"
#include "longhand/marking/sheets/answer_grids.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace longhand {
namespace {

std::string html_file(const Prose& title, const std::string& body, std::string_view more_style,
                      std::string_view script) {
    return fmt::format(R"html(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; font-src data:; img-src data:">
<link rel="icon" href="data:,">
<title>{}</title>
<style>{}</style>
<style>{}{}</style>
</head>
<body>
<main>
<noscript><p>This page needs JavaScript. Save it, and open the saved file in a browser.</p></noscript>
{}</main>
<script>{}</script>
<script>{}</script>
</body>
</html>
)html",
                       title.empty() ? "Report" : xml_text(plain_text(title)), web_assets::katex_style,
                       web_assets::report_style, more_style, body, web_assets::katex_script, script);
}

} // namespace

std::string html_report(const Document& document, bool with_figures) {
    return html_file(document.title, to_html(document, with_figures), "", web_assets::report_script);
}

std::string html_question(const Assignment& assignment, bool with_figures) {
    const Student& student = assignment.student;
    const nlohmann::json form{{"heading", assignment.heading()},
                              {"file", student.name.empty() ? "" : student.file},
                              {"adviceOnDigits", advice_on_numbers(assignment.solved->problem, assignment.exercise)},
                              {"questions", answer_grids(*assignment.solved, assignment.exercise.questions)}};
    return html_file(assignment.question.title,
                     to_html(addressed(assignment.question, student), with_figures) +
                         fill_in("<section id=\"answer-form\" data-form=\"#\"></section>\n",
                                 xml_text(form.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace))),
                     web_assets::question_style, web_assets::question_script);
}

std::vector<Diagnostic> html_warnings() {
    if (!web_assets::katex_script.empty()) {
        return {};
    }
    return {{{},
             "this build of Longhand has no KaTeX, so the HTML files show their formulas as TeX",
             "apt install libjs-katex, or set LONGHAND_KATEX_DIR as docs/installing.md says, and build again"}};
}

} // namespace longhand

#include "longhand/platform/converters.hpp"

#include "longhand/document/latex.hpp"
#include "longhand/document/markdown.hpp"
#include "longhand/platform/processes.hpp"
#include "longhand/support/error.hpp"
#include "longhand/support/text.hpp"

#include <atomic>

namespace longhand {
namespace {

/// pandoc's template. Chromium ignores MathML's column alignment and rules, so the style restores them.
constexpr std::string_view html_template = R"html(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>$pagetitle$</title>
<style>
body { max-width: 56em; margin: 2em auto; padding: 0 1em;
       font: 16px/1.5 Georgia, "DejaVu Serif", serif; color: #202020; background: #fff; }
h1, h2, h3, h4 { font-family: Helvetica, Arial, sans-serif; line-height: 1.2; }
h2 { margin-top: 1.8em; border-bottom: 1px solid #ccc; }
h4 { color: #005c99; margin-bottom: 0.4em; }
code { font-size: 0.88em; color: #555; }
pre { background: #f5f5f5; padding: 0.6em 1em; overflow-x: auto; }
img { display: block; max-width: 100%; margin: 0 auto; }
blockquote { margin: 1em 0; padding: 0 1em; border-left: 3px solid #007354; }
table { display: block; overflow-x: auto; border-collapse: collapse; margin: 1em 0 1em 1em; font-size: 0.9em; }
th { border-bottom: 1px solid #202020; }
th, td { padding: 0.15em 0.55em; }
math { font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", "DejaVu Math TeX Gyre", math; }
math[display="block"] { display: inline math; math-style: normal; margin-left: 1em; }
p:has(> math[display="block"]) { overflow-x: auto; overflow-y: hidden; padding: 0.2em 0; margin: 0.5em 0; }
mtd { padding: 0.15em 0.35em; }
mtd[columnalign="right"] { text-align: right; text-align: -webkit-right; }
mtd[columnalign="left"] { text-align: left; text-align: -webkit-left; }
mtd > mstyle[mathvariant="sans-serif"] { color: #777; font-size: 80%; }
[mathvariant^="bold"] { font-weight: bold; }
menclose { border: 1px solid; padding: 0.15em; }
</style>
</head>
<body>
$body$
</body>
</html>
)html";

/// Files beside a document that only its converter needs. Their names hold nothing that a user typed.
class WorkFiles {
public:
    WorkFiles(const OutputFolder& out, const std::filesystem::path& document) : out_(out), document_(document) {
        static std::atomic<int> made = 0;
        stem_ = fill_in("longhand-work-#", ++made);
    }
    WorkFiles(const WorkFiles&) = delete;
    WorkFiles& operator=(const WorkFiles&) = delete;
    ~WorkFiles() {
        for (const char* extension : {".tex", ".aux", ".log", ".out", ".md", ".template"}) {
            std::error_code ignored;
            std::filesystem::remove(folder() / (stem_ + extension), ignored);
        }
    }

    std::string name(const std::string& extension) const { return stem_ + extension; }
    /// Writes one, and returns its name.
    std::string write(const std::string& extension, std::string_view text) const {
        out_.write(document_.parent_path() / name(extension), text);
        return name(extension);
    }
    /// Runs the converter.
    void run(const std::vector<std::string>& words, const std::string& instead) const {
        const Finished finished = run_program(words, folder());
        stop_if_interrupted();
        if (!finished.succeeded) {
            const std::size_t error = finished.output.find("\n! ");
            const std::string complaint =
                split(trimmed(finished.output.substr(error == std::string::npos ? 0 : error + 3, 300)), '\n')[0];
            throw MachineError({}, fill_in("# failed on #: #", words[0], document_.string(), complaint),
                               fill_in("check that the disk has room and that # is completely installed, or use "
                                       "--format #; earlier output is unchanged",
                                       words[0], instead));
        }
    }
    /// Gives the converter's result the document's name.
    void keep(const std::string& extension) const {
        std::filesystem::rename(folder() / name(extension), out_.staging() / (document_.string() + extension));
    }

private:
    std::filesystem::path folder() const { return out_.staging() / document_.parent_path(); }

    const OutputFolder& out_;
    std::filesystem::path document_;
    std::string stem_;
};

std::string plain_title(const Prose& title) {
    std::string text;
    for (const Span& span : spans_of(title)) {
        text += span.content;
    }
    return text.empty() ? "Report" : replaced(replaced(replaced(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

} // namespace

void make_pdf(const Document& document, bool with_figures, const OutputFolder& out, const std::filesystem::path& name) {
    const WorkFiles files(out, name);
    const std::string source = files.write(".tex", to_latex(document, with_figures));
    files.run({"pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", source}, "tex");
    files.keep(".pdf");
}

void make_html(const Document& document, bool with_figures, const OutputFolder& out,
               const std::filesystem::path& name) {
    const WorkFiles files(out, name);
    // pandoc drops the small type of a matrix's labels, but keeps a typeface, by which the style can find them.
    const std::string markdown = replaced(to_markdown(document, with_figures), R"({\scriptstyle )", R"(\mathsf{)");
    files.run({"pandoc", "--from=commonmark+pipe_tables+tex_math_dollars-raw_html", "--to=html5", "--mathml",
               "--self-contained", "--quiet", "--template=" + files.write(".template", html_template),
               "--variable=pagetitle:" + plain_title(document.title), "--output=" + files.name(".html"),
               files.write(".md", markdown)},
              "md");
    files.keep(".html");
}

} // namespace longhand

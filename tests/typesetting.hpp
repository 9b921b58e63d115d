/// \file
/// Puts a written report through the programs that readers will use.
#pragma once

#include "testing.hpp"

namespace longhand::testing {

/// Has KaTeX set every formula of these Markdown files, with `tests/katex.js`.
inline Outcome run_katex(const Scratch& scratch, const std::string& files) {
    return scratch.run(fmt::format("NODE_PATH=/usr/share/nodejs:$NODE_PATH node '{}' {}",
                                   source_path("tests/katex.js").string(), files));
}

/// Requires that pdflatex sets `FOLDER/report.tex` with nothing over the margin and no character missing, and that
/// KaTeX and pandoc each accept every formula of `FOLDER/report.md`.
inline void require_typesets(const Scratch& scratch, const std::string& folder) {
    if (has_tool("pdflatex")) {
        const Outcome latex =
            scratch.run("cd " + folder +
                        " && pdflatex -no-shell-escape -interaction=nonstopmode -halt-on-error -draftmode report.tex");
        INFO(latex.out);
        REQUIRE(latex.status == 0);
        const std::string log = contents(scratch / (folder + "/report.log"));
        CHECK_FALSE(contains(log, "Overfull"));
        CHECK_FALSE(contains(log, "Missing character"));
    }
    if (has_tool("katex")) {
        const Outcome katex = run_katex(scratch, folder + "/report.md");
        INFO(katex.err);
        REQUIRE(katex.status == 0);
        CHECK(std::stoi(katex.out) > 10);
    }
    if (has_tool("pandoc")) {
        const Outcome pandoc =
            scratch.run("pandoc --from=commonmark+pipe_tables+tex_math_dollars --mathml --fail-if-warnings " + folder +
                        "/report.md");
        INFO(pandoc.err);
        CHECK(pandoc.status == 0);
    }
}

} // namespace longhand::testing

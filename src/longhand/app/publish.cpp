#include "longhand/app/publish.hpp"

#include "longhand/app/html_files.hpp"
#include "longhand/document/latex.hpp"
#include "longhand/document/markdown.hpp"
#include "longhand/export/results_json.hpp"
#include "longhand/export/vtu.hpp"
#include "longhand/platform/pdflatex.hpp"
#include "longhand/platform/pictures.hpp"
#include "longhand/platform/terminal.hpp"
#include "longhand/support/second_core.hpp"

#include <atomic>
#include <utility>

namespace longhand {
namespace {

void draw_figures(const std::vector<Publication>& publications, const OutputOptions& options, const OutputFolder& out,
                  const Progress& progress) {
    constexpr std::size_t batch = 120; // Enough to make gnuplot's start cheap; few enough to show progress.
    std::vector<Picture> pictures;
    for (int i = 0; i < count(publications); ++i) {
        announce(progress, publications.size() == 1
                               ? "drawing"
                               : fill_in("drawing the figures of document # of #", i + 1, publications.size()));
        for (const Figure* figure : publications[i].document.figures()) {
            stop_if_interrupted();
            pictures.push_back({figure->draw(), publications[i].name.parent_path() / "figures" / figure->name,
                                options.wants("md"), options.wants("tex") || options.wants("pdf")});
        }
        if (pictures.size() >= batch || i + 1 == count(publications)) {
            render(std::exchange(pictures, {}), out);
        }
    }
}

void write_document(const Publication& publication, const OutputOptions& options, const OutputFolder& out) {
    const bool with_figures = !options.no_plots;
    const Document& document = publication.document;
    const std::string name = publication.name.string();
    if (options.wants("md")) {
        out.write(name + ".md", to_markdown(document, with_figures));
    }
    if (options.wants("tex")) {
        out.write(name + ".tex", to_latex(document, with_figures, options.body_only));
    }
    if (options.wants("pdf")) {
        make_pdf(document, with_figures, out, publication.name);
    }
    if (options.wants("html") && !publication.has_html_already) {
        out.write(name + ".html", html_report(document, with_figures));
    }
}

} // namespace

void publish(const std::vector<Publication>& publications, const OutputOptions& options, const OutputFolder& out,
             const Progress& progress) {
    if (!options.wants_document()) {
        return;
    }
    if (options.wants("html")) {
        warn(html_warnings());
    }
    if (!options.no_plots && (options.wants("md") || options.wants("tex") || options.wants("pdf"))) {
        draw_figures(publications, options, out, progress);
    }
    std::atomic<int> next = 0;
    const auto work = [&] {
        for (int i = next++; i < count(publications); i = next++) {
            announce(progress, publications.size() == 1
                                   ? "writing the report"
                                   : fill_in("writing document # of #", i + 1, publications.size()));
            write_document(publications[i], options, out);
        }
    };
    run_both(publications.size() > 1, work, work);
}

void publish_results(const SolvedProblem& solved, const OutputOptions& options, const OutputFolder& out,
                     const std::filesystem::path& subfolder) {
    if (options.wants("json")) {
        out.stream(subfolder / "results.json", [&](const Sink& sink) { write_results(solved, sink); });
    }
    if (options.wants("vtu")) {
        out.stream(subfolder / "solution.vtu", [&](const Sink& sink) { write_vtu(solved, sink); });
    }
}

} // namespace longhand

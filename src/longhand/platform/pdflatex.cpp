#include "longhand/platform/pdflatex.hpp"

#include "longhand/document/latex.hpp"
#include "longhand/platform/processes.hpp"
#include "longhand/support/error.hpp"
#include "longhand/support/text.hpp"

#include <atomic>

namespace longhand {
namespace {

/// The files that pdflatex works on, beside a document. Their names hold nothing that a user typed.
class WorkFiles {
public:
    explicit WorkFiles(std::filesystem::path folder) : folder_(std::move(folder)) {
        static std::atomic<int> made = 0;
        stem_ = fill_in("longhand-work-#", ++made);
    }
    WorkFiles(const WorkFiles&) = delete;
    WorkFiles& operator=(const WorkFiles&) = delete;
    ~WorkFiles() {
        for (const char* extension : {".tex", ".aux", ".log", ".out"}) {
            std::error_code ignored;
            std::filesystem::remove(folder_ / name(extension), ignored);
        }
    }

    std::string name(const std::string& extension) const { return stem_ + extension; }

private:
    std::filesystem::path folder_;
    std::string stem_;
};

} // namespace

void make_pdf(const Document& document, bool with_figures, const OutputFolder& out, const std::filesystem::path& name) {
    const std::filesystem::path folder = out.staging() / name.parent_path();
    const WorkFiles files(folder);
    out.write(name.parent_path() / files.name(".tex"), to_latex(document, with_figures));
    std::vector<std::string> command{"pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error",
                                     files.name(".tex")};
    if (document.has_contents()) { // A first run finds the page numbers. If it fails, so will the second.
        std::vector<std::string> draft = command;
        draft.insert(draft.begin() + 1, "-draftmode");
        run_program(draft, folder);
        stop_if_interrupted();
    }
    const Finished finished = run_program(command, folder);
    stop_if_interrupted();
    if (!finished.succeeded) {
        const std::size_t error = finished.output.find("\n! ");
        const std::string complaint =
            split(trimmed(finished.output.substr(error == std::string::npos ? 0 : error + 3, 300)), '\n')[0];
        throw MachineError({}, fill_in("pdflatex failed on #: #", name.string(), complaint),
                           "check that the disk has room and that pdflatex is completely installed, or use "
                           "--format tex; earlier output is unchanged");
    }
    std::filesystem::rename(folder / files.name(".pdf"), out.staging() / (name.string() + ".pdf"));
}

} // namespace longhand

#include "longhand/app/output_options.hpp"

#include "longhand/platform/processes.hpp"
#include "longhand/support/error.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {

bool OutputOptions::wants(std::string_view format) const {
    return std::ranges::any_of(formats, [&](const std::string& typed) { return folded(typed) == format; });
}

void OutputOptions::validate() const {
    const std::vector<std::string> known{"md", "tex", "json", "pdf", "html", "vtu"};
    for (const std::string& format : formats.empty() ? std::vector<std::string>{""} : formats) {
        if (std::ranges::count(known, folded(format)) == 0) {
            throw InputError(Origin::named("--format"), "there is no format \"" + format + "\"",
                             suggestion(format, known));
        }
    }
#ifdef __EMSCRIPTEN__
    if (wants("pdf")) {
        throw MachineError(Origin::named("--format pdf"), "under Node, Longhand starts no other program",
                           "use --format html, and print that from a browser; or --format tex, and run pdflatex");
    }
#endif
    if (wants("pdf") && !is_installed("pdflatex")) {
        throw MachineError(
            Origin::named("--format pdf"), "pdflatex is not installed",
            "apt install texlive-latex-recommended texlive-fonts-recommended lmodern, or install MacTeX; "
            "--format tex needs neither");
    }
}

} // namespace longhand

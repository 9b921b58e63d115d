#include "longhand/app/arguments.hpp"
#include "longhand/app/chapter_access.hpp"
#include "longhand/app/publish.hpp"
#include "longhand/app/solve.hpp"
#include "longhand/app/terminal.hpp"

namespace longhand {

int run_chapter(int argc, char** argv, std::string_view name, std::string_view title,
                const std::function<void(Chapter&)>& lesson) {
    return guarded([&] {
        Chapter::State state;
        OutputOptions& options = state.options;
        options.folder = fill_in("reports/#", name);
        CLI::App app(fill_in("Writes the chapter \"#\".", title), std::string(name));
        add_output_arguments(app, options, false);
        app.footer(fill_in("Without -o, the report goes into #/.\n\nExample:\n  # -o lesson --format pdf",
                           options.folder, name));
        if (!parse_arguments(app, argc, argv)) {
            return exit_done;
        }
        options.validate();

        state.document.title = literal(title);
        Chapter chapter = ChapterAccess::open(state);
        lesson(chapter);

        const OutputFolder out(options.folder);
        if (!state.examples.empty()) {
            out.write("problem.toml", state.examples.front().source);
            publish_results(state.examples.front().worked, options, out);
        }
        publish({{"report", std::move(state.document)}}, options, out);
        out.commit();
        print(files_written(options, options.folder, !state.examples.empty()));
        return exit_done;
    });
}

} // namespace longhand

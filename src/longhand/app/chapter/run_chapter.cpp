#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/app/command_line/arguments.hpp"
#include "longhand/app/publish.hpp"
#include "longhand/app/solve.hpp"
#include "longhand/platform/terminal.hpp"

#include <algorithm>
#include <fstream>

namespace longhand {
namespace {

/// Stages the main example's text, unless someone's own problem of that name would be lost.
void save_problem(const std::string& source, const std::filesystem::path& folder, const OutputFolder& out) {
    const std::string notice = "# The chapter writes this file anew each time, so copy it before you change it.";
    std::ifstream earlier(folder / "problem.toml");
    if (std::string first; std::getline(earlier, first) && first != notice) {
        warn({{Origin::named((folder / "problem.toml").string()),
               "this file is not the chapter's, so it is left as it is",
               "choose another folder with -o to get the chapter's problem"}});
        return;
    }
    out.write("problem.toml", notice + "\n" + source);
}

/// The folders of Longhand's own chapters, by their numbers, as seen from one of them. Nothing for a report that stands
/// elsewhere.
std::vector<std::string> neighbouring_chapters(std::string_view name, const std::filesystem::path& folder) {
    std::vector<std::string> names = split(LONGHAND_CHAPTERS, ' ');
    if (folder.filename() != name || std::ranges::count(names, name) == 0) {
        return {};
    }
    std::vector<std::string> folders;
    for (const std::string& other : names) { // Each is "chNN_name".
        const std::size_t number = std::stoul(other.substr(2, 2));
        folders.resize(std::max(folders.size(), number));
        if (number > 0) {
            folders[number - 1] = "../" + other;
        }
    }
    return folders;
}

} // namespace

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
        state.document.chapter_folders = neighbouring_chapters(name, options.folder);
        Chapter chapter = ChapterAccess::open(state);
        lesson(chapter);

        const OutputFolder out(options.folder);
        if (!state.examples.empty()) {
            save_problem(state.examples.front().source, options.folder, out);
            publish_results(state.examples.front().solved, options, out);
        }
        publish({{"report", std::move(state.document)}}, options, out);
        out.commit();
        print(files_written(options, options.folder, !state.examples.empty()));
        return exit_done;
    });
}

} // namespace longhand

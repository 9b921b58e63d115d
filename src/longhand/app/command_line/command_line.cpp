#include "longhand/app/command_line/command_line.hpp"

#include "longhand/app/command_line/commands.hpp"
#include "longhand/platform/terminal.hpp"
#include "longhand/support/text.hpp"

namespace longhand {
namespace {

/// CLI11 would report a misspelt command only as an argument too many.
void refuse_unknown_command(CLI::App& app, const std::string& word) {
    std::vector<std::string> names;
    for (const CLI::App* command : app.get_subcommands({})) {
        names.push_back(command->get_name());
    }
    if (!word.starts_with('-') && std::ranges::count(names, word) == 0) {
        throw InputError(Origin::named("longhand"), "there is no command \"" + word + "\"",
                         word.ends_with(".toml") ? "put a command before the file, as in `longhand solve FILE`"
                                                 : suggestion(word, names));
    }
}

int run_command_line(int argc, char** argv, std::string_view version) {
    CLI::App app("Works the finite element problems of a first course out in full.", "longhand");
    app.set_version_flag("--version", "longhand " + std::string(version));
    app.require_subcommand(0, 1);
    Action action;
    add_solving_commands(app, action);
    add_student_commands(app, action);
    add_teaching_commands(app, action);
    app.footer("Examples:\n  longhand new bracket\n  longhand solve bracket.toml -o out\n  longhand show bracket.toml "
               "e1.gp1.B\n"
               "  longhand check bracket.toml answers.toml\n\nEach command has its own --help.");
    if (argc > 1) {
        refuse_unknown_command(app, argv[1]);
    }
    if (!parse_arguments(app, argc, argv)) {
        return exit_done;
    }
    if (!action) {
        print(app.help());
        return exit_bad_input;
    }
    return action();
}

} // namespace

int run_longhand(int argc, char** argv, std::string_view version) {
    return guarded([&] { return run_command_line(argc, argv, version); });
}

} // namespace longhand

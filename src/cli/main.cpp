#include "cli/commands.hpp"
#include "longhand/app/terminal.hpp"

int main(int argc, char** argv) {
    using namespace longhand;
    return guarded([&] {
        CLI::App app("Works two-dimensional finite element problems out in full.", "longhand");
        app.set_version_flag("--version", "longhand " LONGHAND_VERSION);
        Action action;
        add_solving_commands(app, action);
        add_student_commands(app, action);
        try {
            app.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return app.exit(error) == 0 ? 0 : 2;
        }
        return action ? action() : 2;
    });
}

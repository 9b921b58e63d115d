#include "cli/commands.hpp"
#include "longhand/app/show.hpp"

namespace longhand {

void add_solving_commands(CLI::App& app, Action& action) {
    const auto [show, shown] = add_command(app, action, "show", "Print quantities in the terminal", run_show);
    add_problem_arguments(*show, shown->source);
    show->add_option("ID", shown->names, "Ids, or their beginnings; with none, the ids are listed");
    show->add_flag("--json", shown->json, "Print them as results.json does");
    show->add_option("--digits", shown->digits, "Significant digits (default 4)")->check(CLI::Range(1, 15));
    show->footer("Examples:\n  longhand show panel.toml K_F d_F\n  longhand show panel.toml e1.gp2");
}

} // namespace longhand

#include "longhand/app/command_line/commands.hpp"
#include "longhand/app/converge.hpp"
#include "longhand/app/show.hpp"
#include "longhand/app/solve.hpp"
#include "longhand/app/starter.hpp"

namespace longhand {

void add_solving_commands(CLI::App& app, Action& action) {
    const auto [start, started] =
        add_command(app, action, "new", "Write a commented problem file to start from", run_new);
    start->add_option("NAME", started->name, "The file to write; .toml is added")->required();
    CLI::Option* analysis = start
                                ->add_option("--analysis", started->analysis,
                                             "bar, truss, beam, frame, poisson-1d, plane-stress (the default), "
                                             "plane-strain, poisson, axisymmetric or axisymmetric-poisson")
                                ->type_name("NAME");
    start
        ->add_flag_callback(
            "--poisson", [request = started] { request->analysis = "poisson"; },
            "Start from heat flow: short for --analysis poisson")
        ->excludes(analysis);
    start->footer("Example:\n  longhand new homework3 --analysis truss");

    const auto [solve, solved] =
        add_command(app, action, "solve", "Work a problem out in full, into a report", run_solve);
    add_problem_arguments(*solve, solved->source);
    add_output_arguments(*solve, solved->output);
    const std::string about_exact = "Work in fractions and roots; a problem with symbols always does";
    solve->add_flag("--exact", solved->source.exact, about_exact);
    solve->footer("Without -o, the report of panel.toml goes into panel-report/.\n\nExamples:\n"
                  "  longhand solve panel.toml -o out\n  longhand solve panel.toml --format pdf --digits 6\n"
                  "  longhand solve plate.toml --trace 1,7 --set delta=0.02");

    const auto [show, shown] = add_command(app, action, "show", "Print quantities in the terminal", run_show);
    add_problem_arguments(*show, shown->source);
    show->add_option("ID", shown->names, "Ids, or their beginnings; with none, the ids are listed");
    show->add_flag("--exact", shown->source.exact, about_exact);
    show->add_flag("--json", shown->json, "Print them as results.json does");
    show->add_option("--digits", shown->digits, "Significant digits, 1 to 15 (default 4)")
        ->check(CLI::Range(1, 15).description(""))
        ->type_name("N");
    show->footer("Examples:\n  longhand show panel.toml K_F d_F\n  longhand show panel.toml e1.gp2");

    const auto [converge, study] =
        add_command(app, action, "converge", "Solve on finer and finer meshes", run_converge);
    add_problem_arguments(*converge, study->source);
    converge->add_option("--levels", study->levels, "How many meshes, the file's own included (default 4)")
        ->check(CLI::Range(1, 30).description(""))
        ->type_name("N");
    add_output_arguments(*converge, study->output, false);
    converge->footer(
        "The problem needs a block mesh. Without -o, the report of cook.toml goes into cook-convergence/.\n\n"
        "Example:\n  longhand converge cook.toml --levels 5");
}

} // namespace longhand

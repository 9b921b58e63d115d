#include "longhand/app/check.hpp"
#include "longhand/app/command_line/commands.hpp"

namespace longhand {

void add_student_commands(CLI::App& app, Action& action) {
    const auto [sheet, blank] = add_command(app, action, "sheet", "Write a blank answer sheet", run_sheet);
    add_problem_arguments(*sheet, blank->source);
    sheet->add_option("-o,--output", blank->output, "The file to write (default: standard output)")->type_name("FILE");
    sheet->add_flag("--key", blank->key, "Fill in the right answers");
    sheet->footer("Example:\n  longhand sheet panel.toml -o answers.toml");

    const auto [check, checked] =
        add_command(app, action, "check", "Mark an answer sheet, and find the first wrong step", run_check);
    add_problem_arguments(*check, checked->source);
    check->add_option("ANSWERS", checked->answers, "The answer sheet")->required();
    check->add_option("--tolerance", checked->tolerance, "Scale the allowance of about 1% by this factor");
    check->add_flag("--reveal", checked->reveal, "Show the right values too");
    check->add_flag("--json", checked->json, "Print the verdicts as JSON");
    check->footer("Examples:\n  longhand check panel.toml answers.toml\n"
                  "  longhand check panel.toml answers.toml --reveal --tolerance 0.1");
}

} // namespace longhand

#include "longhand/app/command_line/commands.hpp"
#include "longhand/app/handout.hpp"
#include "longhand/app/mark.hpp"

namespace longhand {

void add_teaching_commands(CLI::App& app, Action& action) {
    const auto [handout, set] =
        add_command(app, action, "handout", "Write a class set of questions and solutions", run_handout);
    add_problem_arguments(*handout, set->source);
    CLI::Option* count = handout->add_option("--count", set->count, "How many variants to write")->type_name("N");
    handout->add_option("--roster", set->roster, "A CSV file of students, who get one variant each")
        ->type_name("FILE")
        ->excludes(count);
    handout->add_option("--seed", set->seed, "Picks the variants (default: as last time in this folder, or 1)")
        ->type_name("S");
    handout->add_flag("--moodle", set->moodle, "Write moodle.xml too");
    add_output_arguments(*handout, set->output);
    handout->footer("Examples:\n  longhand handout panel.toml -o hw1 --roster class.csv --seed 7 --format pdf\n"
                    "  longhand handout panel.toml -o quiz --count 20 --moodle");

    const auto [mark, marks] = add_command(app, action, "mark", "Mark a class's answer sheets", run_mark);
    mark->add_option("DIR", marks->class_set, "The folder that handout wrote")->required();
    mark->add_option("SUBMISSIONS", marks->submissions,
                     "The folder or zip of sheets, such as a course system's download")
        ->required();
    mark->add_option("-o,--output", marks->output, "The file of marks (default marks.csv)")->type_name("FILE");
    mark->add_option("--format", marks->formats,
                     "Of the feedback and the summary: a comma list of md, tex, pdf and html (default md)")
        ->type_name("LIST")
        ->delimiter(',')
        ->allow_extra_args(false);
    mark->add_flag("--no-plots", marks->no_plots, "Leave the summary's plot out");
    mark->add_flag("--reveal", marks->reveal, "Give the right values in the feedback");
    mark->footer("Examples:\n  longhand mark hw1 submissions -o marks.csv\n  longhand mark hw1 submissions.zip");
}

} // namespace longhand

/// \file
/// What every chapter of the course has: its opening, its common mistakes and its exercises.
#pragma once

#include "longhand/chapter.hpp"

namespace longhand {

/// The rows of a table.
using Rows = std::vector<std::vector<std::string>>;

/// Says what the reader needs and what they will gain, and lists the sections.
inline void open_lesson(Chapter& c, const std::string& assumes, const std::vector<std::string>& aims) {
    c.say("**This chapter assumes** " + assumes);
    c.say("**You will learn** how to:");
    c.list(aims);
    c.contents();
}

/// A slip that students often make at this step. Each `#` stands for the next of the values.
inline void common_mistake(Chapter& c, std::string_view prose, const std::vector<std::string>& values = {}) {
    c.box("Common mistake", prose, values);
}

/// One of the problems in `exercises/`.
struct ExerciseFolder {
    std::string name; ///< Such as "1a-conduction-matrix".
    std::string task; ///< A sentence that says what it asks.
};

/// The exercises, each with the command for its worked solution, and things to try on the chapter's own `problem`.
inline void close_lesson(Chapter& c, const std::vector<ExerciseFolder>& exercises, const std::string& problem,
                         const std::vector<std::string>& things_to_try) {
    c.section("Exercises");
    c.say("Each exercise has a folder in Longhand's `exercises/`, where `question.md` states it in full:");
    std::vector<std::string> tasks;
    std::string commands;
    for (const auto& [name, task] : exercises) {
        const std::string number = name.substr(0, name.find('-'));
        tasks.push_back("**" + number + ".** " + task);
        commands += "longhand solve exercises/" + name + "/problem.toml -o solution-" + number + "\n";
    }
    c.list(tasks);
    c.say("When you have tried them, these commands write their worked solutions:");
    c.listing("sh", commands);
    c.say(problem + " is saved beside this chapter as `problem.toml`. Copy that file, and try these:");
    c.list(things_to_try, true);
}

} // namespace longhand

/// \file
/// How a report is to look, as opposed to what it says.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// How much of the working is shown.
enum class Detail {
    full,   ///< Why, the formula, the numbers in it, the result and a check.
    brief,  ///< The results of the main steps.
    answers ///< The given data and the final results.
};

/// The `[page]` table.
struct Page {
    std::vector<Prose> statement; ///< The instructor's paragraphs, with the parameters' values filled in.
    std::vector<Prose> byline;    ///< Course, author and date, as far as they are given.
    Paper paper = Paper::a4;
    Detail detail = Detail::full;
    std::vector<std::string> blanks; ///< Ids, their beginnings, or single entries, to be left as boxes.
};

/// The page, and what the command line adds to it.
struct Style {
    Page page;
    int digits = 4;
    std::vector<int> traced;  ///< The elements to work in full, from 0; if empty, the narrator chooses.
    bool with_ids = true;     ///< Whether results carry their ids.
    bool in_browser = false;  ///< Whether the reader has the browser's page at hand, and not the command.
    bool is_question = false; ///< Whether only the data are printed, as typed, so that no closed form is sought.
};

} // namespace longhand

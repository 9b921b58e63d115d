/// \file
/// `longhand mark`: a folder or a zip of submissions, marked against a class set.
#pragma once

#include "longhand/app/output_options.hpp"

namespace longhand {

/// The arguments of `longhand mark`.
struct MarkRequest {
    std::string class_set;
    std::string submissions;
    std::string output = "marks.csv";
    std::vector<std::string> formats{"md"};
    bool no_plots = false;
    bool reveal = false;
};

/// Runs the command, and returns its exit status: 0 whatever the students did.
int run_mark(const MarkRequest& request);

} // namespace longhand

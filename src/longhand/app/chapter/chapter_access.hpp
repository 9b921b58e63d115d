/// \file
/// The way from the public Chapter to the narrator behind it, for lessons that draw figures of their own.
/// It is not installed, and may change.
#pragma once

#include "longhand/app/output_options.hpp"
#include "longhand/chapter.hpp"
#include "longhand/narrate/narrator.hpp"

#include <deque>

namespace longhand {

/// A solved example, and its narrator.
struct Example::State {
    /// Solves the problem; its steps will go into `document`.
    State(std::string_view problem_file, const Style& style, Document& document);

    std::string source;
    SolvedProblem solved;
    Narrator narrator;
    Narrator decimal_narrator = narrator.in_decimals();
};

/// A chapter's document and examples.
struct Chapter::State {
    OutputOptions options;
    Document document;
    std::deque<Example::State> examples;
};

/// Opens the two public classes.
struct ChapterAccess {
    /// An example's narrator.
    static const Narrator& narrator(const Example& example) {
        return example.is_decimal_ ? example.state_->decimal_narrator : example.state_->narrator;
    }
    /// A chapter that writes into this state.
    static Chapter open(Chapter::State& state) { return Chapter(state); }
};

/// An example's narrator.
inline const Narrator& narrator_of(const Example& example) { return ChapterAccess::narrator(example); }

} // namespace longhand

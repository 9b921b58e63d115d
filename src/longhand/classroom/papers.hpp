/// \file
/// What is printed for a class: question papers and keys. Their figures refer to the SolvedProblem, which must outlive
/// them.
#pragma once

#include "longhand/classroom/students.hpp"
#include "longhand/marking/sheets/questions.hpp"
#include "longhand/narrate/style.hpp"

namespace longhand {

/// A question(), and what to find. It holds no result. The student may be nameless.
Document question_paper(Document paper, const SolvedProblem& solved, const Exercise& exercise, const Student& student);

/// Adds a question paper to a document of many, on a new page.
void add_paper(Document& all, const Document& paper);

/// Adds a student's values and right answers to a document of many.
void add_key(Document& all, const SolvedProblem& solved, const Style& style, const Exercise& exercise,
             const Student& student);

/// Adds the right value of a quantity, with its labels, or of one entry.
void add_value(Document& document, const SolvedProblem& solved, const Style& style, const Target& target);

/// Adds a table, in pieces that each fit on a page.
void add_long_table(Document& document, const Table& table);

/// The document with the student's name, if they have one, at the head of its byline.
Document addressed(Document document, const Student& student);

/// "The matrix B at Gauss point 1 of element 1".
Prose wording_of(const Target& target, const SolvedProblem& solved);

} // namespace longhand

/// \file
/// Where the exact pass hands in its steps.
#pragma once

#include "longhand/algebra/exact_matrix.hpp"
#include "longhand/exact/conversation.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// Sends on each closed form whose id the decimal solve has too, once it has been found to give the same values.
class ExactRecorder {
public:
    /// Both must outlive it.
    ExactRecorder(const SolvedProblem& decimal, Conversation& out) : solved_(decimal), out_(out) {}

    void pass(const Id& id, const ExactMatrix& value);        ///< A quantity.
    void keep(const WorkingId& id, const ExactMatrix& value); ///< A working.
    /// Sends the terms of the stiffness sums, which pass() has held back: they are the dearest to write, and matter
    /// least.
    void finish();

private:
    void send_quantity(const Id& id, const ExactMatrix& value);
    const char* send(Message message, const ExactMatrix& value, const Matrix& decimal, double floor);

    const SolvedProblem& solved_;
    Conversation& out_;
    std::vector<std::pair<Id, ExactMatrix>> held_back_;
};

/// The twin of Tap, for one owner.
struct ExactTap {
    ExactRecorder* recorder = nullptr; ///< Null if nobody listens.
    int owner = -1;
    int own_part = -1;

    /// The same line, for one Gauss point, side or material.
    ExactTap part(int index) const { return {recorder, owner, index}; }
    /// Hands over a matrix, and returns it in lowest terms.
    ExactMatrix operator()(Step step, const ExactMatrix& value) const;
    /// Likewise for a number.
    Exact operator()(Step step, const Exact& value) const { return (*this)(step, ExactMatrix::column({value}))[0]; }
    /// Hands over a working.
    void keep(Working working, const ExactMatrix& value) const;
};

} // namespace longhand

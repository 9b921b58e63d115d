#include "longhand/marking/carry_forward.hpp"

#include "longhand/physics/physics.hpp"

#include <algorithm>
#include <bitset>

namespace longhand {
namespace {

class Carrier : public Recorder {
public:
    Carrier(const Problem& problem, std::span<const Attempt> attempts, Use use, const Rounding& rounding)
        : expected(attempts.size()), problem_(problem), attempts_(attempts), use_(use), rounding_(rounding),
          rounds_every_element_(rounding.digits > 0 && is_small(problem) && !precedes_assembly(attempts.back().step())),
          waiting_(count(attempts)) {
        for (const Attempt& attempt : attempts) {
            is_answered_.set(static_cast<std::size_t>(attempt.step()));
        }
    }

    bool follows(Scope scope, int owner) const override {
        return (scope == Scope::element && rounds_every_element_) ||
               std::ranges::any_of(attempts_, [&](const Attempt& attempt) {
                   return attempt.answer.id.owner == owner &&
                          scope == (belongs_to_element(attempt.step()) ? Scope::element : info(attempt.step()).scope);
               });
    }

    void pass(const Id& id, Value value) override {
        const bool is_answered = is_answered_[static_cast<std::size_t>(id.step)];
        for (int i = 0; is_answered && i < count(attempts_); ++i) {
            if (expected[i].size() == 0 && attempts_[i].answer.id == id) {
                expected[i] = value;
                --waiting_;
            }
        }
        if (waiting_ == 0) {
            throw ReplayFinished();
        }
        if (rounding_.digits > 0 && is_worked_out(id.step)) {
            std::for_each(value.data(), value.data() + value.size(), [&](double& x) { x = rounding_.of(x); });
        }
        for (int i = 0; is_answered && use_ != Use::nothing && i < count(attempts_); ++i) {
            if (stands_for(attempts_[i].answer.id, id)) {
                put_in(attempts_[i], expected[i], value);
            }
        }
    }

    std::vector<Matrix> expected;

private:
    /// A T3 has the same B at a probe as at its Gauss point.
    bool stands_for(const Id& answered, const Id& id) const {
        return answered == id ||
               (id.part == -1 && answered == Id{id.step, id.owner, 0} &&
                lies_between(id.step, Step::gp_dNdxi, Step::gp_B) && problem_.mesh.kind(id.owner) == Kind::T3);
    }

    /// Zeros are a way of leaving an answer blank: nobody goes on with them.
    void put_in(const Attempt& attempt, const Matrix& own, Value& value) const {
        const Answer& answer = attempt.answer;
        if (own.rows() != answer.value.rows() || own.cols() != answer.value.cols() ||
            (!attempt.is_right && !answer.entry && answer.evidence() == 0) ||
            (use_ == Use::departures && attempt.fits(own))) {
            return;
        }
        for (Index k = 0; k < own.size(); ++k) {
            if (!std::isnan(answer.value(k))) {
                value(k) = use_ == Use::departures ? departing(attempt, k, own(k)) : as_typed(attempt, k);
            }
        }
        if (answer.entry && is_symmetric(answer.id.step)) {
            value(answer.entry->second, answer.entry->first) = value(answer.entry->first, answer.entry->second);
        }
    }

    static double departing(const Attempt& attempt, Index k, double own) {
        const double typed = attempt.answer.value(k);
        const double hidden = std::min(attempt.answer.last_digit(k) / 2, 0.005 * std::abs(typed));
        return std::abs(typed - own) <= hidden ? own : attempt.is_right ? attempt.truth(k) : typed;
    }

    double as_typed(const Attempt& attempt, Index k) const {
        const double typed = attempt.answer.value(k);
        const bool is_exact = std::abs(typed - attempt.truth(k)) <= 1e-12 * std::abs(typed);
        return is_exact || !is_worked_out(attempt.step()) ? rounding_.of(typed) : rounding_.behind(typed);
    }

    const Problem& problem_;
    std::span<const Attempt> attempts_;
    Use use_;
    Rounding rounding_;
    bool rounds_every_element_;
    int waiting_; ///< How many attempts the replay has yet to come to.
    std::bitset<static_cast<std::size_t>(Step::end_of_list)> is_answered_;
};

/// In the rows of the unknowns K d − f is zero, and is given as such. A student who works it out there too is left
/// with a residual.
const Alteration& residual_kept() {
    static const Alteration form = rewriting(Step::r, [](Passing& s) {
        if (s[Step::K].rows() == s.value.rows()) {
            const Matrix residual = s[Step::K] * s[Step::d] - s[Step::f];
            for (const int dof : s.problem.free_dofs()) {
                s.value(dof) += residual(dof);
            }
        }
    });
    return form;
}

bool shows_residual(const Attempt& attempt, const Problem& problem) {
    const auto is_given = [&](int dof) { return std::abs(attempt.answer.value(dof)) > 0; };
    return attempt.step() == Step::r && !attempt.is_right && std::ranges::any_of(problem.free_dofs(), is_given);
}

} // namespace

std::vector<Matrix> carry_forward(const Problem& problem, const Alterations& alterations,
                                  std::span<const Attempt> attempts, Use use, const Rounding& rounding) {
    Carrier carrier(problem, attempts, use, rounding);
    Alterations all = alterations;
    if (std::ranges::any_of(attempts, [&](const Attempt& attempt) { return shows_residual(attempt, problem); })) {
        all.push_back(&residual_kept());
    }
    replay(problem, all, carrier, attempts.back().step());
    return std::move(carrier.expected);
}

} // namespace longhand

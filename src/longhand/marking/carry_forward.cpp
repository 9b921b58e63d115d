#include "longhand/marking/carry_forward.hpp"

#include "longhand/physics/physics.hpp"

#include <algorithm>
#include <bitset>

namespace longhand {
namespace {

/// The step in a member's own axes that this one is turned from; for any other step, itself.
Step local_twin_of(Step step) {
    return step == Step::e_K ? Step::e_K_local : step == Step::e_f ? Step::e_f_local : step;
}

class Carrier : public Recorder {
public:
    Carrier(const Problem& problem, std::span<const Attempt> attempts, Use use, const Rounding& rounding)
        : expected(attempts.size()), problem_(problem), attempts_(attempts), use_(use), rounding_(rounding),
          rounds_every_element_(rounding.digits > 0 && is_small(problem) && !precedes_assembly(attempts.back().step())),
          waiting_(count(attempts)) {
        for (const Attempt& attempt : attempts) {
            is_answered_.set(static_cast<std::size_t>(attempt.step()));
            is_answered_.set(static_cast<std::size_t>(local_twin_of(attempt.step())));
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
                take_nearer_route(attempts_[i], value);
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
        take_note(id, value);
    }

    std::vector<Matrix> expected;

private:
    void take_note(const Id& id, const Value& value) {
        if (id.step == Step::e_T) {
            is_unturned_ = value.rows() == value.cols() && (value.diagonal().array() == 1).all();
        } else if (id.step == Step::e_end_forces && problem_.physics().stretches) {
            const MasterElement& master = problem_.mesh.master(id.owner);
            tension_ = (value(master.sides[1][0] * value.size() / master.node_count()) - value(0)) / 2;
        }
    }

    /// A T3 has the same B at a probe as at its Gauss point. A member that runs along x has the same K and f in its
    /// own axes, so its end forces come of those that were answered.
    bool stands_for(const Id& answered, const Id& id) const {
        if (answered == id) {
            return true;
        }
        if (id == Id{local_twin_of(answered.step), answered.owner}) {
            const auto answers_it = [&](const Attempt& attempt) { return attempt.answer.id == id; };
            return is_unturned_ && std::ranges::none_of(attempts_, answers_it);
        }
        return id.part == -1 && answered == Id{id.step, id.owner, 0} &&
               lies_between(id.step, Step::gp_dNdxi, Step::gp_B) && problem_.mesh.kind(id.owner) == Kind::T3;
    }

    /// A bar's force and stress follow from its strain, or as well from its end forces. After a slip the two routes
    /// part, and the student may have taken either.
    void take_nearer_route(const Attempt& attempt, Value& value) const {
        const Id& id = attempt.answer.id;
        if (attempt.is_right || (id.step != Step::e_axial && id.step != Step::e_stress)) {
            return;
        }
        const Point middle = problem_.mesh.xy(id.owner).colwise().mean();
        const double other =
            id.step == Step::e_axial ? tension_ : tension_ / problem_.material_in(id.owner).A(middle.x(), middle.y());
        if (std::abs(attempt.answer.value(0) - other) < std::abs(attempt.answer.value(0) - value(0))) {
            value(0) = other;
        }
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
    bool is_unturned_ = false; ///< Whether the member that is passing has the global axes for its own.
    double tension_ = 0;       ///< The mean axial force at its ends.
    int waiting_;              ///< How many attempts the replay has yet to come to.
    std::bitset<static_cast<std::size_t>(Step::end_of_list)> is_answered_;
};

/// The rows in which no support acts. An inclined roller's reaction has a part along both x and y.
std::vector<int> rows_without_reaction(const Problem& problem) {
    std::vector<int> rows = problem.free_dofs();
    std::erase_if(rows, [&](int dof) {
        return problem.dofs.unknown_of(dof).axis && problem.constraints.inclined().contains(problem.dofs.node_of(dof));
    });
    return rows;
}

/// In the rows of the unknowns K d − f is zero, and is given as such. A student who works it out there too is left
/// with a residual.
const Alteration& residual_kept() {
    static const Alteration form = rewriting(Step::r, [](Passing& s) {
        if (s[Step::K].rows() == s.value.rows()) {
            const Matrix residual = s[Step::K] * s[Step::d] - s[Step::f];
            for (const int dof : rows_without_reaction(s.problem)) {
                s.value(dof) += residual(dof);
            }
        }
    });
    return form;
}

bool shows_residual(const Attempt& attempt, const Problem& problem) {
    const auto is_given = [&](int dof) { return std::abs(attempt.answer.value(dof)) > 0; };
    return attempt.step() == Step::r && !attempt.is_right &&
           std::ranges::any_of(rows_without_reaction(problem), is_given);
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

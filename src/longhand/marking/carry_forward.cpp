#include "longhand/marking/carry_forward.hpp"

#include <random>
#include <set>

namespace longhand {
namespace {

class Carrier : public Recorder {
public:
    Carrier(const Mesh& mesh, std::span<const Attempt> attempts, Use use, unsigned shake)
        : expected(attempts.size()), attempts_(attempts), use_(use), shakes_(shake != 0), random_(shake),
          handed_back_(attempts.size()) {
        for (int i = 0; i < count(attempts); ++i) {
            const Id& id = attempts[i].answer.id;
            const Scope scope = info(id.step).scope;
            owners_.emplace(belongs_to_element(id.step) ? Scope::element : scope, id.owner);
            index_[id] = i;
            if (scope == Scope::point && id.part == 0 && lies_between(id.step, Step::gp_dNdxi, Step::gp_B) &&
                mesh.kind(id.owner) == Kind::T3) { // A T3 has the same B at a probe.
                index_[{id.step, id.owner, -1}] = i;
            }
        }
    }

    bool follows(Scope scope, int owner) const override { return owners_.contains({scope, owner}); }

    void pass(const Id& id, Value value) override {
        const auto found = index_.find(id);
        if (found == index_.end()) {
            return;
        }
        const int i = found->second;
        if (expected[i].size() == 0) {
            expected[i] = value;
            handed_back_[i] = replacement(attempts_[i], expected[i]);
            if (i + 1 == count(attempts_)) {
                throw ReplayFinished();
            }
        }
        if (handed_back_[i].size() > 0) {
            value = handed_back_[i];
        }
    }

    std::vector<Matrix> expected;

private:
    /// What to go on with; empty to go on with the replay's own value.
    Matrix replacement(const Attempt& attempt, const Matrix& own) {
        const Answer& answer = attempt.answer;
        const bool same_shape = own.rows() == answer.value.rows() && own.cols() == answer.value.cols();
        if (use_ == Use::nothing || !same_shape || (!attempt.earns_credit && use_ != Use::even_worthless)) {
            return {};
        }
        if (use_ == Use::as_typed) {
            return answer.filled_from(own);
        }
        if (attempt.fits(own)) {
            return {};
        }
        Matrix result = own;
        for (Index k = 0; k < own.size(); ++k) {
            const double typed = answer.value(k);
            const double hidden = std::min(answer.last_digit(k) / 2, 0.005 * std::abs(typed));
            if (std::isnan(typed) || std::abs(typed - own(k)) <= hidden) {
                continue;
            }
            const double shift = shakes_ ? static_cast<double>(random_() % 2001) / 1000 - 1 : 0;
            result(k) = attempt.is_right ? attempt.truth(k) : typed + shift * hidden;
        }
        return result;
    }

    std::span<const Attempt> attempts_;
    Use use_;
    bool shakes_;
    std::mt19937 random_;
    std::map<Id, int> index_;
    std::set<std::pair<Scope, int>> owners_;
    std::vector<Matrix> handed_back_; ///< An element's steps pass twice, and must get the same value back.
};

} // namespace

std::vector<Matrix> carry_forward(const Problem& problem, const std::vector<const Alteration*>& alterations,
                                  std::span<const Attempt> attempts, Use use, unsigned shake) {
    Carrier carrier(problem.mesh, attempts, use, shake);
    replay(problem, alterations, carrier, attempts.back().answer.id.step);
    return std::move(carrier.expected);
}

} // namespace longhand

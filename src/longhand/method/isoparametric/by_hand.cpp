#include "longhand/method/isoparametric/by_hand.hpp"

namespace longhand {
namespace {

/// Whether a change to this step bears on a later one in a way that the formulas miss.
bool is_watched(Step step) {
    return step == Step::gp_xi || step == Step::gp_dNdxi || step == Step::e_b || step == Step::e_c ||
           step == Step::e_area;
}

} // namespace

void ByHand::pass(const Id& id, Value value) {
    follow_earlier_changes(id.step, value);
    if (id.step == Step::e_b || id.step == Step::e_c) {
        own_bc_.row(id.step == Step::e_b ? 0 : 1) = value.transpose();
    }
    const bool is_altered = id.part != unshown_point && show(id, value);
    note(id.step, value, is_altered);
}

void ByHand::follow_earlier_changes(Step step, Value& value) const {
    if (moved_ && step == Step::gp_N) {
        value = moved_->N;
    } else if (moved_ && step == Step::gp_dNdxi) {
        value = moved_->dNdxi;
    } else if (altered_dNdxi_ && step == Step::gp_J) {
        // The element measures from its first node, which drops out only if each row of derivatives sums to zero.
        value = jacobian(*altered_dNdxi_, xy_);
    } else if (takes_shortcut_ && step == Step::gp_detJ) {
        // A T3's second road is det J = 2A and ∂N/∂x = (b; c)/2A. Its changes add to any that are made on the first.
        value(0) *= 2 * area_ / (own_bc_(0, 0) * own_bc_(1, 1) - own_bc_(0, 1) * own_bc_(1, 0));
    } else if (takes_shortcut_ && step == Step::gp_dNdx) {
        value += (bc_ - own_bc_) / detJ_;
    }
}

/// Returns whether the listener has altered the value.
bool ByHand::show(const Id& id, Value& value) {
    const ElementMatrix before = is_watched(id.step) ? ElementMatrix(value) : ElementMatrix();
    const bool transposed = transposes_J_ && (id.step == Step::gp_J || id.step == Step::gp_invJ);
    if (transposed) {
        std::swap(value(0, 1), value(1, 0));
    }
    listener_.pass(id, value);
    if (transposed) {
        std::swap(value(0, 1), value(1, 0));
    }
    return before.size() > 0 && before != value;
}

void ByHand::note(Step step, const Value& value, bool is_altered) {
    if (step == Step::gp_xi) {
        moved_ = is_altered ? std::optional(sample_at(master_, value)) : std::nullopt;
    } else if (step == Step::gp_dNdxi) {
        altered_dNdxi_ = is_altered ? std::optional<Gradients>(value) : std::nullopt;
    } else if (step == Step::gp_detJ) {
        detJ_ = value(0);
    } else if (step == Step::e_b || step == Step::e_c) {
        bc_.row(step == Step::e_b ? 0 : 1) = value.transpose();
        takes_shortcut_ = takes_shortcut_ || is_altered;
    } else if (step == Step::e_area && master_.kind == Kind::T3) {
        area_ = value(0);
        takes_shortcut_ = takes_shortcut_ || is_altered;
    }
}

} // namespace longhand

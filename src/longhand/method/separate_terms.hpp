/// \file
/// Some courses keep the terms apart, and write (K + H) d = F + Q. This adds each term up as the elements pass it, so
/// that the assembly loop need know only K and f.
#pragma once

#include "longhand/method/setup.hpp"

namespace longhand {

/// Stands between the elements and the recorder, if that follows the global steps.
class SeparateTerms : public Recorder {
public:
    /// The Setup must outlive this object.
    explicit SeparateTerms(const Setup& setup) : setup_(setup) {}

    /// The line for the steps of an element.
    Tap line_of(int element);
    /// Passes `K_conduction`, `f_body`, `f_edge` or `f_thermal`, if the problem has it, and adds any change in it to
    /// the `whole`.
    void pass_term(Step term, Eigen::Ref<Matrix> whole) const;

    /// What has been added up of one term; zeros if nothing has.
    Vector load_term(Step term) const;

    bool follows(Scope /*scope*/, int /*owner*/) const override { return true; }
    void pass(const Id& id, Value value) override;
    bool keeps_workings() const override { return is_followed_ && setup_.recorder->keeps_workings(); }
    void keep(const WorkingId& id, const Matrix& value) override { setup_.recorder->keep(id, value); }

private:
    void add(Step term, int element, const Value& part);

    const Setup& setup_;
    bool is_followed_ = false; ///< Whether the recorder follows the element in hand.
    std::map<Step, Matrix> sums_;
};

/// The elements' shares of the point loads within them, assembled.
Vector inner_point_loads(const Setup& setup);

} // namespace longhand

/// \file
/// The solver hands each named step to a recorder, and goes on with whatever it gets back.
///
/// Keeping the value gives a trace. Handing back a student's value carries their error forward.
/// Handing back a known wrong formula diagnoses it. No recorder at all is the fast path.
#pragma once

#include "longhand/math/matrix.hpp"
#include "longhand/trace/ids.hpp"
#include "longhand/trace/workings.hpp"

namespace longhand {

/// A step's value, open to change. A vector is one column; a number is 1 × 1.
using Value = Eigen::Map<Matrix>;

/// Sees, and may alter, the steps of a solve.
class Recorder {
public:
    virtual ~Recorder() = default;
    /// Whether to be shown the steps of this element, node or probe, or the global ones. Two threads may ask at once.
    virtual bool follows(Scope scope, int owner) const = 0;
    /// Shows one step. An element's steps up to B are shown twice: for its stiffness, and for its strains.
    virtual void pass(const Id& id, Value value) = 0;
    /// Whether to be given the workings too.
    virtual bool keeps_workings() const { return false; }
    /// Gives one.
    virtual void keep(const WorkingId& /*id*/, const Matrix& /*value*/) {}
};

/// The solver's end of the line to a recorder, for one owner. It costs one comparison when nobody listens.
class Tap {
public:
    Tap() = default;
    /// Connects if the recorder exists and follows this owner.
    Tap(Recorder* recorder, Scope scope, int owner = -1)
        : recorder_(recorder != nullptr && recorder->follows(scope, owner) ? recorder : nullptr), owner_(owner) {}

    /// The same line, led through another recorder.
    Tap through(Recorder& filter) const {
        Tap tap = *this;
        tap.recorder_ = recorder_ == nullptr ? nullptr : &filter;
        return tap;
    }
    /// The recorder, if anybody listens.
    Recorder* recorder() const { return recorder_; }
    /// The same line, for one Gauss point, side or material of the owner.
    Tap part(int index) const {
        Tap tap = *this;
        tap.part_ = index;
        return tap;
    }
    /// Whether anybody listens.
    explicit operator bool() const { return recorder_ != nullptr; }

    /// Hands over a matrix or a vector, and returns what the solver is to go on with.
    template <typename Dense>
    typename Dense::PlainObject operator()(Step step, const Eigen::MatrixBase<Dense>& formula) const {
        static_assert(!Dense::PlainObject::IsRowMajor, "a Value is stored column by column");
        typename Dense::PlainObject value(formula.derived());
        in_place(step, value);
        return value;
    }
    /// Likewise for a number.
    double operator()(Step step, double value) const {
        Value as_matrix(&value, 1, 1);
        in_place(step, as_matrix);
        return value;
    }
    /// Hands over a matrix that is too large to copy. The recorder alters it where it lies.
    template <typename Dense> void in_place(Step step, Dense& value) const {
        if (recorder_ != nullptr) {
            recorder_->pass({step, owner_, part_}, Value(value.data(), value.rows(), value.cols()));
        }
    }

    /// Whether workings are wanted.
    bool keeps_workings() const { return recorder_ != nullptr && recorder_->keeps_workings(); }
    /// Gives a working to a recorder that keeps_workings().
    void keep(Working working, const Matrix& value) const { recorder_->keep({working, owner_, part_}, value); }

private:
    Recorder* recorder_ = nullptr;
    int owner_ = -1;
    int part_ = -1;
};

} // namespace longhand

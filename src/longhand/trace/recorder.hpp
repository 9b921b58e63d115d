/// \file
/// The solver hands each named step to a recorder, and goes on with whatever it gets back.
///
/// Keeping the value gives a trace. Handing back a student's value carries their error forward.
/// Handing back a known wrong formula diagnoses it. No recorder at all is the fast path.
#pragma once

#include "longhand/math/matrix.hpp"
#include "longhand/trace/ids.hpp"

namespace longhand {

/// A step's value, open to change. A vector is one column; a number is 1 × 1.
using Value = Eigen::Map<Matrix>;

/// Sees, and may alter, the steps of a solve.
class Recorder {
public:
    virtual ~Recorder() = default;
    /// Whether to be shown the steps of this element, node or probe, or the global ones.
    virtual bool follows(Scope scope, int owner) const = 0;
    /// Shows one step. An element's steps up to B are shown twice: for its stiffness, and for its strains.
    virtual void pass(const Id& id, Value value) = 0;
};

/// The solver's end of the line to a recorder, for one owner. It costs one comparison when nobody listens.
class Tap {
public:
    Tap() = default;
    /// Connects if the recorder exists and follows this owner.
    Tap(Recorder* recorder, Scope scope, int owner = -1)
        : recorder_(recorder != nullptr && recorder->follows(scope, owner) ? recorder : nullptr), owner_(owner) {}

    /// The same line, for one Gauss point, side or material of the owner.
    Tap part(int index) const {
        Tap tap = *this;
        tap.part_ = index;
        return tap;
    }
    /// Whether anybody listens.
    explicit operator bool() const { return recorder_ != nullptr; }

    /// Passes a matrix or a vector.
    template <typename Dense> void operator()(Step step, Dense& value) const {
        if (recorder_ != nullptr) {
            recorder_->pass({step, owner_, part_}, Value(value.data(), value.rows(), value.cols()));
        }
    }
    /// Passes a number.
    void operator()(Step step, double& value) const {
        Value as_matrix(&value, 1, 1);
        (*this)(step, as_matrix);
    }

private:
    Recorder* recorder_ = nullptr;
    int owner_ = -1;
    int part_ = -1;
};

} // namespace longhand

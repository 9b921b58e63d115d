/// \file
/// Stands between an element and its recorder, so that the element's own formulas can stay those of the textbook.
///
/// A recorder may alter any step. What would then follow by hand is not always what the next formula gives, and a
/// course may write J the other way round. Both are seen to here.
#pragma once

#include "longhand/element/mapping.hpp"
#include "longhand/trace/recorder.hpp"

namespace longhand {

/// The `part` of a point that is worked as the others are, but that the recorder is not shown.
inline constexpr int unshown_point = -2;

/// The go-between of one element.
class ByHand : public Recorder {
public:
    /// `xy` is where the element will keep its coordinates; like the others, it must outlive this object.
    ByHand(Recorder& listener, const MasterElement& master, const Coordinates& xy, bool transposes_J)
        : listener_(listener), master_(master), xy_(xy), transposes_J_(transposes_J) {}

    bool follows(Scope scope, int owner) const override { return listener_.follows(scope, owner); }
    void pass(const Id& id, Value value) override;
    bool keeps_workings() const override { return listener_.keeps_workings(); }
    void keep(const WorkingId& id, const Matrix& value) override { listener_.keep(id, value); }

private:
    void follow_earlier_changes(Step step, Value& value) const;
    bool show(const Id& id, Value& value);
    void note(Step step, const Value& value, bool is_altered);

    Recorder& listener_;
    const MasterElement& master_;
    const Coordinates& xy_;
    bool transposes_J_;

    std::optional<Sample> moved_;              ///< The shape functions at this point, if it has been moved.
    std::optional<Gradients> altered_dNdxi_;   ///< Their derivatives there, if they have been altered.
    bool takes_shortcut_ = false;              ///< Whether a T3's b, c or area has been.
    Gradients bc_ = Gradients::Zero(2, 3);     ///< Its bᵢ over its cᵢ.
    Gradients own_bc_ = Gradients::Zero(2, 3); ///< The same, before the listener has seen them.
    double area_ = 0;
    double detJ_ = 0;
};

} // namespace longhand

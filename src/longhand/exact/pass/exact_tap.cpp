#include "longhand/exact/pass/exact_tap.hpp"

#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

namespace longhand {
namespace {

constexpr const char* gap_of_disagreement = "what was found for them is not borne out by the decimal solve";

Message opening_words(const char* verb, int kind, int owner, int part) {
    return {verb, std::to_string(kind), std::to_string(owner), std::to_string(part)};
}

/// Whether the project's own reader of expressions can take a text: it works in doubles, which end at 10³⁰⁸.
bool is_readable_form(const std::string& text) {
    int digits = 0;
    for (const char c : text) {
        digits = is_digit(c) ? digits + 1 : 0;
        if (digits > 300) {
            return false;
        }
    }
    return count(text) <= limits::expression_length;
}

} // namespace

/// The value takes the shape of the decimal one, which may lack its zeros, such as y on a line. Returns why it is not
/// sent, if it is not.
const char* ExactRecorder::send(Message message, const ExactMatrix& value, const Matrix& decimal, double floor) {
    const double tolerance = std::max(1e-7, 1e-13 * solved_.solution.condition) * largest(decimal) + 10 * floor;
    message.push_back(std::to_string(decimal.cols()));
    for (Index i = 0; i < std::max(value.rows(), decimal.rows()); ++i) {
        for (Index j = 0; j < std::max(value.cols(), decimal.cols()); ++j) {
            const Exact entry = i < value.rows() && j < value.cols() ? value(i, j) : Exact();
            const bool is_sent = i < decimal.rows() && j < decimal.cols();
            if (entry.gap_reason() != nullptr) {
                return entry.gap_reason();
            }
            if (is_sent ? !(std::abs(entry.value() - decimal(i, j)) <= tolerance) : !entry.is_zero()) {
                return gap_of_disagreement;
            }
            if (is_sent && (message.emplace_back(entry.text()).empty() || !is_readable_form(message.back()))) {
                return message.back().empty() ? gaps::too_slow : gaps::too_long;
            }
        }
    }
    out_.send(message);
    return nullptr;
}

void ExactRecorder::pass(const Id& id, const ExactMatrix& value) {
    if (solved_.trace.has(id)) {
        id.step == Step::gp_K ? void(held_back_.emplace_back(id, value)) : send_quantity(id, value);
    }
}

void ExactRecorder::finish() {
    for (const auto& [id, value] : held_back_) {
        send_quantity(id, value);
    }
}

void ExactRecorder::send_quantity(const Id& id, const ExactMatrix& value) {
    const Message opening = opening_words(verbs::quantity, static_cast<int>(id.step), id.owner, id.part);
    if (const char* reason = send(opening, value, solved_[id], solved_.round_off.floor(id))) {
        out_.send({verbs::shortfall, reason});
    }
}

void ExactRecorder::keep(const WorkingId& id, const ExactMatrix& value) {
    const Message opening = opening_words(verbs::working, static_cast<int>(id.working), id.owner, id.part);
    if (solved_.trace.has_working(id)) {
        send(opening, value, solved_.working(id), 0);
    } else if (id.working >= Working::prescribed) { // These have been used in steps that are checked.
        Matrix own(value.rows(), value.cols());
        for (Index k = 0; k < value.size(); ++k) {
            own(k / own.cols(), k % own.cols()) = value[k].value();
        }
        send(opening, value, own, 0);
    }
}

ExactMatrix ExactTap::operator()(Step step, const ExactMatrix& value) const {
    ExactMatrix lowest = value.lowest_terms();
    if (recorder != nullptr) {
        recorder->pass({step, owner, own_part}, lowest);
    }
    return lowest;
}

void ExactTap::keep(Working working, const ExactMatrix& value) const {
    if (recorder != nullptr) {
        recorder->keep({working, owner, own_part}, value);
    }
}

} // namespace longhand

#include "longhand/io/results_json.hpp"

#include "longhand/analysis/labels.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

namespace longhand {
namespace {

class JsonStream {
public:
    explicit JsonStream(const Sink& sink) : sink_(sink) {}

    void text(std::string_view piece) { buffer_.append(piece); }

    /// The shortest digits that read back as the same double. Adding 0 turns −0 into 0.
    void number(double value) {
        std::array<char, 32> digits{};
        buffer_.append(digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), value + 0.0));
        if (buffer_.size() > 1 << 16) {
            flush();
        }
    }

    template <typename Write> void array(Index size, Write write_item) {
        text("[");
        for (Index i = 0; i < size; ++i) {
            text(i == 0 ? "" : ", ");
            write_item(i);
        }
        text("]");
    }

    void flush() {
        sink_({buffer_.data(), buffer_.size()});
        buffer_.clear();
    }

private:
    const Sink& sink_;
    fmt::memory_buffer buffer_;
};

} // namespace

void write_results(const Worked& worked, const std::vector<Id>& ids, const Sink& sink) {
    JsonStream json(sink);
    json.text(R"({"format": 1, "quantities": {)");
    for (const Id& id : ids) {
        json.text(fmt::format("{}\n \"{}\": ", &id == ids.data() ? "" : ",", name_of(id, worked.problem.mesh)));
        const Matrix& value = worked.trace[id];
        const auto [rows, columns] = axes_of(id.step, worked.problem);
        if (rows == Axis::none) {
            json.number(value(0, 0));
        } else if (columns == Axis::none) {
            json.array(value.rows(), [&](Index i) { json.number(value(i, 0)); });
        } else {
            json.array(value.rows(),
                       [&](Index i) { json.array(value.cols(), [&](Index j) { json.number(value(i, j)); }); });
        }
    }
    json.text("\n}}\n");
    json.flush();
}

void write_results(const Worked& worked, const Sink& sink) {
    std::vector<Id> ids;
    for (const Trace::Entry& entry : worked.trace.entries()) {
        ids.push_back(entry.id);
    }
    write_results(worked, ids, sink);
}

} // namespace longhand
